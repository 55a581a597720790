package org.pgcl.dsl.ide.fixes;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pgcl.dsl.api.Edit;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.ide.model.ParsedText;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.pgcl.Assign;
import org.pgcl.dsl.pgcl.Command;
import org.pgcl.dsl.pgcl.DeclaredVariable;
import org.pgcl.dsl.pgcl.Expression;
import org.pgcl.dsl.pgcl.VariableList;
import org.pgcl.dsl.pgcl.Weighted;
import org.pgcl.dsl.syntax.NameConverters;
import org.pgcl.dsl.syntax.Scanner;
import org.pgcl.dsl.syntax.Token;
import org.pgcl.dsl.text.Lines;
import org.pgcl.dsl.typing.ExpressionTyper;
import org.pgcl.dsl.typing.Outcomes;
import org.pgcl.dsl.typing.Type;

/** The declaration of an unknown name, and the edit that adds it to the header. */
record NewVariable(String declaration, Edit edit) {
  /** With the first type, from the narrowest on, that leaves the fewest faults. */
  static NewVariable fitting(ParsedText file, String name) {
    return Stream.of("nat", "int", "real", "bool")
        .map(type -> of(file, type + " " + name))
        .map(variable -> Map.entry(variable, faults(file.edited(List.of(variable.edit)), name)))
        .min(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }

  /** Storing an int in a nat passes the type check, but would likely fail in the proof. */
  private static long faults(ParsedText trial, String name) {
    ExpressionTyper typer = new ExpressionTyper(fault -> {});
    long narrowings =
        trial.all(Assign.class).stream()
            .filter(
                assignment ->
                    assignment.getTarget() instanceof DeclaredVariable target
                        && target.getName().equals(NameConverters.normalize(name))
                        && ExpressionTyper.sortOf(target) == Sort.NAT)
            .flatMap(NewVariable::values)
            .filter(value -> typer.typeOf(value).map(Type::sort).equals(Optional.of(Sort.INT)))
            .count();
    return trial.lowered().faults().size() + narrowings;
  }

  private static Stream<Expression> values(Assign assignment) {
    if (assignment.getUniform() != null) {
      return assignment.getUniform().getValues().stream();
    }
    List<Weighted> outcomes = Outcomes.of(assignment.getValue());
    return outcomes.isEmpty()
        ? Stream.of(assignment.getValue())
        : outcomes.stream().map(Weighted::getValue);
  }

  private static NewVariable of(ParsedText file, String declaration) {
    return new NewVariable(declaration, insertion(file, declaration + ";"));
  }

  /** After the last declaration before the statements, or else before everything but comments. */
  private static Edit insertion(ParsedText file, String line) {
    Lines lines = file.lines();
    List<Command> commands = file.model().getCommands();
    int body = commands.isEmpty() ? file.text().length() : file.region(commands.get(0)).offset();
    Optional<Region> last =
        file.all(VariableList.class).stream()
            .map(file::region)
            .filter(list -> list.end() <= body)
            .max(Comparator.comparingInt(Region::offset));
    if (last.isEmpty()) {
      int first = new Scanner(file.text(), 0).nextVisible().offset();
      return new Edit(first, 0, line + lines.ending() + lines.indentation(first));
    }
    Token next = new Scanner(file.text(), last.get().end()).nextVisible();
    int end = next.is(";") ? next.end() : last.get().end();
    Scanner rest = new Scanner(file.text(), end);
    Token following = rest.next();
    following = following.kind() == Token.Kind.BLANK ? rest.next() : following;
    if (following.kind() == Token.Kind.LINE_COMMENT || following.offset() >= lines.end(end)) {
      String indentation = lines.indentation(last.get().offset());
      return new Edit(lines.end(end), 0, lines.ending() + indentation + line);
    }
    return new Edit(end, 0, (next.is(";") ? " " : "; ") + line);
  }
}
