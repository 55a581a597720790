package org.pgcl.dsl.ide.features;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pgcl.dsl.analysis.Analysis;
import org.pgcl.dsl.analysis.Explanation;
import org.pgcl.dsl.analysis.InferredAnnotation;
import org.pgcl.dsl.analysis.Strategy;
import org.pgcl.dsl.ide.api.Hint;
import org.pgcl.dsl.ide.api.Hint.Kind;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.ide.api.Settings;
import org.pgcl.dsl.ide.model.Choices;
import org.pgcl.dsl.ide.model.Labels;
import org.pgcl.dsl.ide.model.Loops;
import org.pgcl.dsl.ide.model.Outcome;
import org.pgcl.dsl.ide.model.ParsedText;
import org.pgcl.dsl.pgcl.Command;
import org.pgcl.dsl.pgcl.If;
import org.pgcl.dsl.pgcl.OpenChoice;
import org.pgcl.dsl.pgcl.While;
import org.pgcl.dsl.syntax.Scanner;
import org.pgcl.dsl.syntax.Token;

/** Annotates a program as the paper does, and previews its strategy. */
public final class Hints {
  private final ParsedText file;
  private final Analysis analysis;
  private final List<Hint> hints = new ArrayList<>();

  private Hints(ParsedText file, Analysis analysis) {
    this.file = file;
    this.analysis = analysis;
  }

  public static List<Hint> of(ParsedText file, Outcome outcome, Settings settings) {
    Hints result = new Hints(file, outcome.analysis());
    if (settings.expectationHints()) {
      result.addExpectations();
      outcome.analysis().inferred().forEach(result::addAnnotation);
    }
    Strategy strategy = outcome.analysis().permissive();
    if (settings.guardHints() && strategy != null && outcome.permissive() != null) {
      strategy.resolutions().forEach(result::addGuards);
    }
    result.hints.sort(Comparator.comparingInt(Hint::offset));
    return List.copyOf(result.hints);
  }

  /** One for each line that a statement starts, and one at the end of each sequence of such. */
  private void addExpectations() {
    Expectations expectations = new Expectations(file, analysis.explanation());
    for (Command statement : file.all(Command.class)) {
      List<Command> siblings = Expectations.siblings(statement);
      Optional<Explanation.Step> step = expectations.step(statement);
      if (siblings.isEmpty() || step.isEmpty()) {
        continue;
      }
      Region region = file.region(statement);
      if (file.lines().isFirstOnLine(region.offset())) {
        add(region.offset(), Kind.BEFORE, "/// ", step.get().before(), "expectation before");
      }
      Token next = new Scanner(file.text(), region.end()).nextVisible();
      int end = next.is(";") ? next.end() : region.end();
      if (statement.equals(siblings.get(siblings.size() - 1)) && endsLine(end)) {
        add(end, Kind.AFTER, "/// ", step.get().after(), "expectation after");
      }
    }
  }

  private boolean endsLine(int offset) {
    Token next = new Scanner(file.text(), offset).nextVisible();
    return next.offset() >= file.lines().end(offset);
  }

  private void addAnnotation(InferredAnnotation inferred) {
    While loop = file.startingAt(inferred.loop().offset(), While.class).orElseThrow();
    String text = inferred.keyword() + " " + inferred.expression();
    add(Loops.head(file, loop).end(), Kind.ANNOTATION, "", text, "inferred");
  }

  private void addGuards(Strategy.Resolution resolution) {
    int start = resolution.choice().offset();
    Optional<If> guarded = file.startingAt(start, If.class);
    String meaning = "the guard that synthesis would write";
    resolution
        .guards()
        .forEach(
            (branch, guard) -> {
              if (guarded.isPresent()) {
                int end = file.region(Choices.guards(guarded.get()).get(branch)).end();
                add(end, Kind.GUARD, "⇒ ", guard, meaning);
              } else {
                OpenChoice open = file.startingAt(start, OpenChoice.class).orElseThrow();
                int block = file.region(open.getBlocks().get(branch)).offset();
                String label = Labels.shorten(guard) + " ->";
                hints.add(new Hint(block, Kind.GUARD, label, meaning + ": " + guard));
              }
            });
  }

  private void add(int offset, Kind kind, String mark, String text, String meaning) {
    hints.add(new Hint(offset, kind, mark + Labels.shorten(text), meaning + ": " + text));
  }
}
