package org.pgcl.dsl.ide.completion;

import java.util.List;

/** The forms that completion can write out. */
final class Snippets {
  /** Each is offered where the keyword that starts its label may stand. */
  static final List<Template> ALL =
      List.of(
          new Template("while loop", "a loop", "while («true») {\n  «skip»\n}"),
          new Template(
              "while loop with invariant",
              "a loop and its invariant",
              "while («true»)\n  invariant «0»\n{\n  «skip»\n}"),
          new Template(
              "if choice",
              "a choice among guarded branches",
              "if «true» -> { «skip» }\n[] «true» -> { «skip» }"),
          new Template("if else", "a conditional", "if («true») { «skip» } else { «skip» }"),
          new Template(
              "adversary choice",
              "a choice that is not ours",
              "adversary { «skip» } [] { «skip» }"),
          new Template("tick(amount)", "adds to the cost", "tick(«1»)"),
          new Template("unif(low, high)", "a random integer", "unif(«1», «6»)"),
          new Template("unif{values}", "a random one of the values", "unif{«0», «1»}"),
          new Template("const definition", "an abbreviation", "const «name» := «0»;"),
          new Template("fun definition", "a function", "fun «name»(«nat a») := «0»;"),
          new Template("minimize expected", "a goal", "minimize expected(«0») <= «1»;"),
          new Template("minimize cost", "a goal", "minimize cost <= «1»;"),
          new Template("maximize expected", "a goal", "maximize expected(«1») >= «0»;"),
          new Template("maximize probability", "a goal", "maximize probability(«true») >= «1/2»;"),
          new Template("prove expected", "a goal", "prove expected(«0») <= «1»;"),
          new Template("prove terminates", "a goal", "prove terminates;"));

  /** These start with no keyword, and are offered where a statement may start. */
  static final List<Template> STATEMENTS =
      List.of(
          new Template("flip", "a coin flip", "{ «skip» } [«1/2»] { «skip» }"),
          new Template("choice", "an open choice", "{ «skip» } [] { «skip» }"));

  private Snippets() {}
}
