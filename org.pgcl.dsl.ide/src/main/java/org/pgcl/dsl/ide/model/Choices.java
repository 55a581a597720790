package org.pgcl.dsl.ide.model;

import java.util.List;
import java.util.stream.Stream;
import org.pgcl.dsl.pgcl.Arm;
import org.pgcl.dsl.pgcl.Expression;
import org.pgcl.dsl.pgcl.If;

/** The parts of a well-formed guarded choice. */
public final class Choices {
  private Choices() {}

  public static List<Expression> guards(If choice) {
    return Stream.concat(Stream.of(choice.getGuard()), choice.getArms().stream().map(Arm::getGuard))
        .toList();
  }
}
