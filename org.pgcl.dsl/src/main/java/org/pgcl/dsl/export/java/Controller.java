package org.pgcl.dsl.export.java;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pgcl.dsl.export.Expressions;
import org.pgcl.dsl.export.Inexpressible;
import org.pgcl.dsl.export.Names;
import org.pgcl.dsl.export.Resources;
import org.pgcl.dsl.export.Subject;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.mdp.ControlFlow;
import org.pgcl.dsl.mdp.Reads;
import org.pgcl.dsl.program.Definition;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Operator;
import org.pgcl.dsl.program.Printer;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.program.Statement;

/** A proved strategy as a Java class that depends on nothing, with one method for each choice. */
public final class Controller {
  private static final String FORMAT = "Java";

  /** Keeps a method below 64 KB of bytecode, and within the stack of the compiler. */
  private static final int MOST_NODES = 2000;

  private static final List<String> KEYWORDS =
      Names.words(
          """
          _ abstract assert boolean break byte case catch char class const continue default do
          double else enum extends false final finally float for goto if implements import
          instanceof int interface long native new null package private protected public return
          short static strictfp super switch synchronized this throw throws transient true try void
          volatile while
          """);

  /** What the written class uses, which a name of the user's would hide. */
  private static final List<String> USED =
      Names.words(
          """
          ArithmeticException BigDecimal BigInteger Boolean Comparable IllegalArgumentException
          IllegalStateException Object Override Rational State String Supplier clone equals
          finalize getClass given hashCode notify notifyAll num permits record sealed toString var
          wait yield
          """);

  private final Subject subject;
  private final Map<Variable, String> variables;
  private final Names methodNames = names();
  private final Map<Definition, String> methods = new HashMap<>();
  private final Deque<Definition> unwritten = new ArrayDeque<>();
  private final ControlFlow flow;
  private final Reads reads;
  private final StringBuilder text = new StringBuilder();

  private Controller(Subject subject) {
    this.subject = subject;
    this.variables = names().of(subject.program().variables());
    this.flow = new ControlFlow(subject.program());
    this.reads = new Reads(flow);
  }

  private static Names names() {
    return new Names(
        Stream.concat(KEYWORDS.stream(), USED.stream()).toList(), Character::isJavaIdentifierStart);
  }

  /**
   * {@code NimController} for {@code nim.pgcl}, {@code MyGameController} for {@code my-game.pgcl}.
   */
  public static String defaultName(Subject subject) {
    String words =
        Stream.of(subject.stem().split("[^A-Za-z0-9]+"))
            .filter(word -> !word.isEmpty())
            .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
            .collect(Collectors.joining());
    return names().fresh(words + "Controller");
  }

  /** The source of the class with this name, which may start with a package. It is all ASCII. */
  public static String write(Subject subject, String qualifiedName) {
    int dot = qualifiedName.lastIndexOf('.');
    String name = qualifiedName.substring(dot + 1);
    if (USED.contains(name)
        || !Stream.of(qualifiedName.split("\\.", -1)).allMatch(Controller::isIdentifier)) {
      throw Inexpressible.of(
          FORMAT,
          Span.NONE,
          "a controller with the class name `" + qualifiedName + "`",
          "choose one such as com.example." + defaultName(subject));
    }
    if (subject.controllerChoices().isEmpty()) {
      throw Inexpressible.of(
          FORMAT, Span.NONE, "a controller for a program that leaves it no choice", null);
    }
    String source =
        new Controller(subject).file(qualifiedName.substring(0, Math.max(dot, 0)), name);
    // Before Java 18, the compiler reads a file in the encoding of the platform.
    StringBuilder ascii = new StringBuilder();
    source.chars().forEach(c -> ascii.append(c < 128 ? (char) c : String.format("\\u%04x", c)));
    return ascii.toString();
  }

  private static boolean isIdentifier(String word) {
    return !KEYWORDS.contains(word) && word.matches("[\\p{L}_$][\\p{L}_$0-9]*");
  }

  private String file(String packageName, String name) {
    text.append("// Written by pgcl from " + comment(subject.file()) + ". Do not edit.\n")
        .append(packageName.isEmpty() ? "" : "package " + packageName + ";\n")
        .append("\nimport java.math.BigDecimal;\nimport java.math.BigInteger;\n")
        .append("import java.util.function.Supplier;\n\n/**\n")
        .append(
            " * Says which branch to take at each choice of the program, in exact arithmetic.\n");
    Goal goal = subject.program().goal();
    if (goal != null) {
      text.append(" *\n * <p>Runs that follow it meet the goal: ")
          .append(javadoc(subject.excerpt(goal.span())) + "\n");
    }
    text.append(" */\npublic final class " + name + " {\n  private " + name + "() {}\n");
    List<Statement.Choice> choices = subject.controllerChoices();
    List<String> choiceNames =
        IntStream.rangeClosed(1, choices.size())
            .mapToObj(number -> methodNames.fresh("choice" + number))
            .toList();
    for (int i = 0; i < choices.size(); i++) {
      describe(choices.get(i));
      choice(choiceNames.get(i), choices.get(i));
    }
    while (!unwritten.isEmpty()) {
      definition(unwritten.remove());
    }
    return text.append('\n')
        .append(StateClass.write(subject.program().variables(), variables))
        .append('\n')
        .append(Resources.read(Controller.class, "Rational.txt"))
        .append("}\n")
        .toString();
  }

  private void describe(Statement.Choice choice) {
    String read =
        reads.of(choice.branches().stream().map(Statement.Branch::guard).toList()).stream()
            .mapToObj(slot -> variables.get(flow.variables().get(slot)))
            .collect(Collectors.joining(", "));
    text.append("\n  /**\n   * The branch to take at the choice on line ")
        .append(subject.line().applyAsInt(choice.span()) + ", counted from 1. Reads ")
        .append((read.isEmpty() ? "no variable" : read) + ".\n   *\n   * <ol>\n");
    for (Statement.Branch branch : choice.branches()) {
      text.append("   *   <li>" + javadoc(subject.excerpt(branch.body().span())) + "\n");
    }
    text.append("   * </ol>\n   */\n");
  }

  private void choice(String name, Statement.Choice choice) {
    List<Expr> guards = choice.branches().stream().map(Statement.Branch::guard).toList();
    requireSmall(Expr.apply(Operator.OR, guards, choice.span()));
    JavaExpressions java = new JavaExpressions(variables, this::method, List.of());
    text.append("  public static int " + name + "(State state) {\n");
    for (int i = 0; i < guards.size(); i++) {
      Expr guard = guards.get(i);
      if (Expressions.isTrue(guard)) {
        text.append("    return " + (i + 1) + ";\n  }\n");
        return;
      } else if (!(guard instanceof Expr.Truth)) {
        text.append("    // " + comment(Printer.abbreviate(guard, 200)) + "\n")
            .append("    if (" + java.print(guard) + ") {\n      return " + (i + 1) + ";\n    }\n");
      }
    }
    text.append("    throw new IllegalStateException(\"no run reaches " + name)
        .append(" in this state\");\n  }\n");
  }

  private String method(Definition definition) {
    return methods.computeIfAbsent(
        definition,
        key -> {
          unwritten.add(key);
          return methodNames.fresh(key.name());
        });
  }

  private void definition(Definition definition) {
    Expr body = definition.body();
    requireSmall(body);
    Names local = names();
    StringBuilder parameters = new StringBuilder("State " + local.fresh("state"));
    List<String> formals = new ArrayList<>();
    for (Variable formal : definition.formals()) {
      String name = local.fresh(formal.name());
      formals.add(name);
      parameters.append(", " + JavaExpressions.type(formal.sort()) + " " + name);
    }
    text.append("\n  // " + comment(subject.excerpt(body.span())) + "\n  private static ")
        .append(JavaExpressions.type(body.sort()) + " " + method(definition))
        .append("(" + parameters + ") {\n    return ")
        .append(new JavaExpressions(variables, this::method, formals).print(body) + ";\n  }\n");
  }

  private static void requireSmall(Expr expr) {
    if (Expressions.isLarger(expr, MOST_NODES)) {
      throw Inexpressible.of(
          FORMAT,
          expr.span(),
          "more than " + MOST_NODES + " operators and operands in one method",
          "give parts of this a name with `const`");
    }
  }

  /** The compiler reads a backslash before a u as an escape, even in a comment. */
  private static String comment(String text) {
    return Subject.oneLine(text).replace("\\u", "\\ u");
  }

  private static String javadoc(String text) {
    return comment(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("@", "&#64;")
        .replace("*/", "*&#47;");
  }
}
