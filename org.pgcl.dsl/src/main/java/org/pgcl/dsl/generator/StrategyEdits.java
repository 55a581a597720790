package org.pgcl.dsl.generator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.analysis.Analysis;
import org.pgcl.dsl.analysis.InferredAnnotation;
import org.pgcl.dsl.analysis.Strategy;
import org.pgcl.dsl.pgcl.AnnotationKind;
import org.pgcl.dsl.pgcl.Command;
import org.pgcl.dsl.pgcl.Expression;
import org.pgcl.dsl.pgcl.GoalLine;
import org.pgcl.dsl.pgcl.If;
import org.pgcl.dsl.pgcl.OpenChoice;
import org.pgcl.dsl.pgcl.Verb;
import org.pgcl.dsl.pgcl.While;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.syntax.PgclResource;
import org.pgcl.dsl.syntax.Scanner;
import org.pgcl.dsl.syntax.Spans;
import org.pgcl.dsl.syntax.StructureRules;
import org.pgcl.dsl.syntax.Token;
import org.pgcl.dsl.text.Lines;
import org.pgcl.dsl.text.TextEdit;

/** The fewest changes that turn a verified file into its strategy. */
public final class StrategyEdits {
  private final String text;
  private final Lines lines;
  private final Map<Integer, Command> choicesAndLoops = new HashMap<>();
  private final List<TextEdit> edits = new ArrayList<>();

  private StrategyEdits(PgclResource resource) {
    this.text = resource.text();
    this.lines = new Lines(text);
    resource
        .model()
        .eAllContents()
        .forEachRemaining(
            part -> {
              if (part instanceof If || part instanceof OpenChoice || part instanceof While) {
                choicesAndLoops.put(Spans.of(part).offset(), (Command) part);
              }
            });
  }

  /**
   * The edits, in order. Without a strategy, guards and goal stay as they are and only the inferred
   * annotations are written in.
   */
  public static List<TextEdit> of(
      PgclResource resource, Analysis analysis, @Nullable Strategy strategy) {
    StrategyEdits result = new StrategyEdits(resource);
    if (strategy != null) {
      StructureRules.goals(resource.model()).forEach(goal -> result.goal(goal, analysis.bound()));
      strategy.resolutions().forEach(result::resolve);
      strategy.sharpened().forEach(result::sharpen);
    }
    result.annotate(analysis.inferred());
    result.edits.sort(Comparator.comparingInt(TextEdit::offset));
    return List.copyOf(result.edits);
  }

  private Command at(Span span) {
    return Objects.requireNonNull(choicesAndLoops.get(span.offset()), "no choice or loop there");
  }

  private void goal(GoalLine goal, @Nullable String bound) {
    Span verb = Spans.token(goal, 0).span();
    edits.add(new TextEdit(verb.offset(), verb.length(), Verb.PROVE.getLiteral()));
    if (goal.getThreshold() == null) {
      String relation = goal.getVerb() == Verb.MINIMIZE ? " <= " : " >= ";
      int end = Spans.of(goal).end();
      String threshold = Objects.requireNonNull(bound, "a verified goal has a bound");
      edits.add(TextEdit.insert(end, relation + threshold + gapBefore(end)));
    }
  }

  private void resolve(Strategy.Resolution resolution) {
    Map<Integer, String> guards = resolution.guards();
    Command choice = at(resolution.choice());
    if (choice instanceof If guarded) {
      guards.forEach(
          (branch, guard) ->
              replace(
                  branch == 0 ? guarded.getGuard() : guarded.getArms().get(branch - 1).getGuard(),
                  guard));
    } else if (!guards.values().stream().allMatch("true"::equals)) {
      List<? extends Command> blocks = ((OpenChoice) choice).getBlocks();
      for (int branch = 0; branch < blocks.size(); branch++) {
        int start = Spans.of(blocks.get(branch)).offset();
        String head = (branch == 0 ? "if " : "") + guards.getOrDefault(branch, "true") + " -> ";
        edits.add(TextEdit.insert(start, gapAfter(start) + head));
      }
    }
  }

  /** Comments inside the old guard follow the new one. */
  private void replace(Expression guard, String replacement) {
    Span span = Spans.of(guard);
    StringBuilder written = new StringBuilder(gapAfter(span.offset())).append(replacement);
    for (Token comment : Scanner.comments(text, span.offset(), span.end())) {
      written.append(' ').append(comment.text());
      if (comment.kind() == Token.Kind.LINE_COMMENT) {
        written.append(lines.ending()).append(lines.indentation(span.offset())).append(' ');
      }
    }
    edits.add(new TextEdit(span.offset(), span.length(), written.toString()));
  }

  private void sharpen(Span loop, String invariant) {
    ((While) at(loop))
        .getAnnotations().stream()
            .filter(annotation -> annotation.getKind() == AnnotationKind.INVARIANT)
            .forEach(annotation -> replace(annotation.getValue(), invariant));
  }

  private void annotate(List<InferredAnnotation> inferred) {
    Map<While, List<String>> byLoop = new HashMap<>();
    for (InferredAnnotation annotation : inferred) {
      byLoop
          .computeIfAbsent((While) at(annotation.loop()), loop -> new ArrayList<>())
          .add(annotation.keyword() + " " + annotation.expression());
    }
    byLoop.forEach((loop, added) -> edits.add(AnnotationEdit.of(loop, added, lines)));
  }

  /** A space, if what is put at this offset would otherwise touch the text before it. */
  private String gapAfter(int offset) {
    return offset == 0 || Lines.isBlank(text.charAt(offset - 1)) ? "" : " ";
  }

  /** A space, if what is put at this offset would otherwise run into a word after it. */
  private String gapBefore(int offset) {
    return offset == text.length()
            || Lines.isBlank(text.charAt(offset))
            || text.charAt(offset) == ';'
        ? ""
        : " ";
  }
}
