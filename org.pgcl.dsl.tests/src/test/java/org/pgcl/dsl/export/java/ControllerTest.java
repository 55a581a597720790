package org.pgcl.dsl.export.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pgcl.dsl.api.Export;
import org.pgcl.dsl.api.Source;
import org.pgcl.dsl.export.Names;
import org.pgcl.dsl.export.Subject;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.logic.Sort;
import org.pgcl.dsl.logic.Variable;
import org.pgcl.dsl.mdp.Configuration;
import org.pgcl.dsl.mdp.InitialState;
import org.pgcl.dsl.mdp.Mdp;
import org.pgcl.dsl.mdp.Measure;
import org.pgcl.dsl.mdp.State;
import org.pgcl.dsl.program.Evaluator;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.testing.Exports;
import org.pgcl.dsl.testing.Programs;

class ControllerTest {
  private static final Export JAVA = Export.to(Export.Format.JAVA).withClassName("game.Player");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "nim, 'N=14,x=0,turn=1'",
    "nim_against_an_adversary, 'N=12,x=0,turn=2'",
    "gamble_tokens, 'N=5,p=3/5,q=1/2,c=0,a=0'",
    "choice_of_channel, 'p=1/3,price=2.99,packets=4'",
    "selling_a_house, 'offer=2,selling=true'",
    "waiting_is_a_tie, s=0",
  })
  void playingTheControllerReachesTheOptimum(String name, String at) throws Exception {
    Source source = Exports.example(name);
    Program program = Programs.lower(source.text());

    try (CompiledController controller = compile(Exports.text(source, JAVA))) {
      assertThat(play(controller, program, at))
          .isCloseTo(Exports.exactValue(program, at), within(1e-9));
    }
  }

  /** The value of the input's own process when the controller makes our choices. */
  private static double play(CompiledController controller, Program program, String at)
      throws Exception {
    InitialState initial = InitialState.parse(program, at);
    Mdp mdp = new Mdp(initial.flow());
    Mdp.Action start = mdp.start(initial.state());
    mdp.explore(100_000);
    Measure measure = Measure.of((Goal.Bound) program.goal());
    double[] values = new double[mdp.size()];
    Map<Integer, List<Mdp.Action>> open = new HashMap<>();
    for (int node = 0; node < mdp.size(); node++) {
      if (mdp.isFinal(node)) {
        State state = mdp.configuration(node).state();
        values[node] = number(mdp.flow().evaluator(state).finite(measure.post()));
      } else {
        open.put(node, taken(controller, program, mdp, node));
      }
    }
    BinaryOperator<Double> worst = measure.adversaryMaximizes() ? Math::max : Math::min;
    for (int round = 0; round < 400; round++) {
      open.forEach(
          (node, actions) ->
              values[node] =
                  actions.stream().map(a -> mean(a, values)).reduce(worst).orElseThrow());
    }
    return mean(start, values);
  }

  private static List<Mdp.Action> taken(
      CompiledController controller, Program program, Mdp mdp, int node) throws Exception {
    Configuration at = mdp.configuration(node);
    if (!(mdp.flow().place(at.place()).statement() instanceof Statement.Choice choice)
        || choice.owner() == Statement.Owner.ADVERSARY) {
      return mdp.actions(node);
    }
    Map<Variable, Rational> values = new HashMap<>();
    program.variables().forEach(each -> values.put(each, at.state().get(mdp.flow().slot(each))));
    int number = new Subject("", "", program, span -> 1).controllerChoices().indexOf(choice) + 1;
    Statement.Branch branch = choice.branches().get(controller.choose(number, values) - 1);
    Evaluator evaluator = mdp.flow().evaluator(at.state());
    List<Statement.Branch> enabled =
        choice.branches().stream().filter(each -> evaluator.holds(each.guard())).toList();
    assertThat(enabled).contains(branch);
    return List.of(mdp.actions(node).get(enabled.indexOf(branch)));
  }

  private static double mean(Mdp.Action action, double[] values) {
    return number(action.cost())
        + IntStream.range(0, action.targets().size())
            .mapToDouble(
                i -> number(action.probabilities().get(i)) * values[action.targets().get(i)])
            .sum();
  }

  private static double number(Rational value) {
    return value.numerator().doubleValue() / value.denominator().doubleValue();
  }

  @Test
  void namesAndCommentsCannotBreakTheClass() throws Exception {
    String text =
        """
        nat class, c', c_prime, größe, value, state, Rational, hashCode, num, BigInteger, java, _;
        fun choice1(nat state, nat new) := state + /* \\user */ new + given;
        const given := class + c' + c_prime + größe + value + state + Rational + hashCode + num;
        if choice1(BigInteger, java) + _ > 10 ^ 30 -> { /* \\u000a @code {@link <b> & */ skip }
        [] true -> { // */ 日本 \\
        }
        """;
    Source source = Source.of("\\u */\n.pgcl", text);
    Map<Variable, Rational> values = new HashMap<>();
    Names.words(
            "class_1 c_prime_1 c_prime größe value state Rational_1 hashCode_1 num_1 BigInteger_1 java __1")
        .forEach(name -> values.put(new Variable(name, Sort.NAT), Rational.ZERO));

    try (CompiledController controller = compile(Exports.text(source, JAVA))) {
      Rational limit = Rational.of(BigInteger.TEN.pow(30));
      values.put(new Variable("größe", Sort.NAT), limit);
      assertThat(controller.choose(1, values)).isEqualTo(2);
      values.put(new Variable("c_prime_1", Sort.NAT), Rational.ONE);
      assertThat(controller.choose(1, values)).isEqualTo(1);
    }
  }

  @Test
  void aStateThatCannotOccurIsAnError() throws Exception {
    Variable turn = new Variable("turn", Sort.NAT);

    try (CompiledController nim = compile(Exports.text(Exports.example("nim"), JAVA))) {
      assertThatThrownBy(() -> nim.choose(1, Map.of())).cause().hasMessageContaining("turn");
      assertThatThrownBy(() -> nim.choose(1, Map.of(turn, Rational.of(3))))
          .hasCauseInstanceOf(IllegalStateException.class);
      assertThatThrownBy(() -> nim.choose(1, Map.of(turn, Rational.MINUS_ONE)))
          .hasCauseInstanceOf(IllegalArgumentException.class);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "my-game.pgcl, MyGameController",
    "2048.pgcl, _2048Controller",
    "日本.pgcl, Controller"
  })
  void theClassIsNamedAfterTheFile(String file, String name) {
    assertThat(Exports.text(Source.of(file, "{ } [] { }"), JAVA.withClassName(null)))
        .contains("public final class " + name + " {");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a..B", "class.B", "State", "a b", "1st"})
  void aClassNameThatWouldNotCompileIsRefused(String name) {
    assertThat(Exports.refusal("{ } [] { }", JAVA.withClassName(name)).code())
        .isEqualTo("inexpressible");
  }

  @Test
  void aProgramWithNoChoiceHasNoController() {
    assertThat(Exports.refusal("adversary { } [] { }", JAVA).code()).isEqualTo("inexpressible");
  }

  private CompiledController compile(String source) throws Exception {
    return new CompiledController(folder, JAVA.className(), source);
  }
}
