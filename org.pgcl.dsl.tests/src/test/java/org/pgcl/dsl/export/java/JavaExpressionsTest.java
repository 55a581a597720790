package org.pgcl.dsl.export.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.RandomGenerator;
import org.pgcl.dsl.export.Subject;
import org.pgcl.dsl.logic.ExtendedRational;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Valuation;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Printer;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.testing.Programs;
import org.pgcl.dsl.testing.RandomExpressions;

class JavaExpressionsTest {
  @Example
  void everyOperatorMeansInJavaWhatItMeansInAProgram() throws Exception {
    Random random = new Random(1);
    RandomGenerator<Expr> conditions = RandomExpressions.conditions(3).generator(100, false);
    RandomGenerator<Valuation> states = RandomExpressions.states().generator(100, false);
    List<Expr> guards = Stream.generate(() -> conditions.next(random).value()).limit(300).toList();
    String choices =
        guards.stream()
            .map(guard -> "if " + Printer.print(guard) + " -> { } [] true -> { };")
            .collect(Collectors.joining("\n"));
    String text = RandomExpressions.HEADER + choices;
    Program program = Programs.lower(text);
    String source = Controller.write(new Subject("", text, program, span -> 1), "Guards");
    Path folder = Files.createDirectories(Path.of("target/random-guards"));
    int compared = 0;

    try (CompiledController controller = new CompiledController(folder, "Guards", source)) {
      for (int trial = 0; trial < 20 * guards.size(); trial++) {
        Expr guard = guards.get(trial % guards.size());
        Valuation state = states.next(random).value();
        Optional<ExtendedRational> truth = RandomExpressions.value(guard, state);
        if (truth.isPresent()) {
          Map<Variable, Rational> values = new HashMap<>();
          program.variables().forEach(each -> values.put(each, state.value(each)));
          assertThat(controller.choose(trial % guards.size() + 1, values))
              .as("%s at %s", Printer.print(guard), values)
              .isEqualTo(truth.get().isZero() ? 2 : 1);
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThan(10 * guards.size());
  }
}
