package org.pgcl.dsl.lowering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.pgcl.Model;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.scoping.NameRules;
import org.pgcl.dsl.syntax.PgclResource;
import org.pgcl.dsl.syntax.StructureRules;
import org.pgcl.dsl.typing.TypeRules;

/**
 * The outcome of every check that needs no solver: a core program, or else the faults.
 *
 * @param faults in the order of the text; empty exactly when there is a program
 */
public record Lowered(@Nullable Program program, List<Finding> faults) {
  /** For input that nests so deeply that the stack runs out. */
  public static final Finding TOO_DEEP =
      Finding.of(Code.LIMIT, Span.NONE, "this file's expressions or definitions nest too deeply");

  private static final int MOST_FAULTS = 100;

  public Lowered {
    faults = List.copyOf(faults);
  }

  /** Worked out once for each content of the resource. */
  public static Lowered of(PgclResource resource) {
    return resource.getCache().get(Lowered.class, resource, () -> compute(resource));
  }

  private static Lowered compute(PgclResource resource) {
    Optional<Finding> syntaxError = resource.syntaxError();
    if (syntaxError.isPresent()) {
      return new Lowered(null, List.of(syntaxError.get()));
    }
    try {
      List<Finding> faults = faults(resource.model());
      return new Lowered(
          faults.isEmpty() ? new ProgramLowering().lower(resource.model()) : null, faults);
    } catch (Refusal refusal) {
      return new Lowered(null, List.of(refusal.finding()));
    } catch (StackOverflowError tooDeep) {
      return new Lowered(null, List.of(TOO_DEEP));
    }
  }

  private static List<Finding> faults(Model model) {
    List<Finding> faults = new ArrayList<>(StructureRules.check(model));
    faults.addAll(NameRules.check(model));
    faults.addAll(TypeRules.check(model));
    faults.sort(Comparator.comparingInt(fault -> fault.span().offset()));
    return faults.subList(0, Math.min(faults.size(), MOST_FAULTS));
  }
}
