package org.pgcl.dsl.api;

import java.util.List;
import java.util.Optional;
import org.pgcl.dsl.pgcl.GoalLine;
import org.pgcl.dsl.pgcl.Model;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.syntax.PgclResource;
import org.pgcl.dsl.syntax.Scanner;
import org.pgcl.dsl.syntax.Spans;
import org.pgcl.dsl.syntax.StructureRules;
import org.pgcl.dsl.syntax.Token;
import org.pgcl.dsl.text.Lines;
import org.pgcl.dsl.text.TextEdit;

/** Puts the goal that the options give into a file's text. */
final class GoalOption {
  private GoalOption() {}

  /** What keeps the parsed option from being one goal and nothing else. */
  static Optional<Finding> fault(PgclResource option) {
    Token first = new Scanner(option.text(), 0).nextVisible();
    boolean startsRight = first.is("prove", "minimize", "maximize");
    if (startsRight && option.syntaxError().isPresent()) {
      return option.syntaxError();
    }
    if (startsRight && option.model().eContents().size() == 1) {
      return Optional.empty();
    }
    Span all = new Span(0, option.text().length());
    return Optional.of(
        Finding.of(Code.SYNTAX, all, "expected one goal and nothing else")
            .withHelp(
                "a goal starts with `prove`, `minimize` or `maximize`,"
                    + " as in `prove expected(x) <= x + 1`"));
  }

  /** In the place of the file's goal, or else at the end of its header. Both must parse. */
  static Input.Splice splice(PgclResource file, PgclResource option) {
    Span given = Spans.of(option.model().getHeader().get(0));
    String goal = option.text().substring(given.offset(), given.end());
    Lines lines = new Lines(file.text());
    List<GoalLine> goals = StructureRules.goals(file.model());
    Span place;
    StringBuilder before = new StringBuilder();
    String after;
    if (goals.isEmpty()) {
      place = new Span(endOfHeader(file, lines), 0);
      before.append(place.offset() == 0 ? "" : lines.ending());
      boolean endsLine = lines.end(place.offset()) == place.offset() && place.offset() > 0;
      after = ";" + (endsLine ? "" : lines.ending());
    } else {
      place = Spans.of(goals.get(0));
      for (Token comment : Scanner.comments(file.text(), place.offset(), place.end())) {
        before.append(comment.text()).append(lines.ending());
      }
      after = Spans.tokenAfter(goals.get(0)).is(";") ? "" : ";";
    }
    return new Input.Splice(
        new TextEdit(place.offset(), place.length(), before + goal + after),
        new Span(place.offset() + before.length(), goal.length()),
        option.text(),
        given.offset(),
        null);
  }

  /** After the header's last line, with the semicolon and the comments on that line. */
  private static int endOfHeader(PgclResource file, Lines lines) {
    Model model = file.model();
    if (model.getHeader().isEmpty()) {
      return 0;
    }
    int end = Spans.of(model.getHeader().get(model.getHeader().size() - 1)).end();
    if (!model.getCommands().isEmpty() && Spans.of(model.getCommands().get(0)).offset() < end) {
      return 0; // The header is misplaced; the goal must not share the blame.
    }
    Scanner scanner = new Scanner(file.text(), end);
    for (Token token = scanner.next(); token.isHidden() || token.is(";"); token = scanner.next()) {
      if (token.is(";") || (token.isComment() && lines.line(token.offset()) == lines.line(end))) {
        end = token.end();
      }
    }
    return end;
  }
}
