package org.pgcl.dsl.lowering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pgcl.dsl.testing.Programs.excerpt;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pgcl.dsl.logic.Rational;
import org.pgcl.dsl.program.Declaration;
import org.pgcl.dsl.program.Declaration.End;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Goal;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Statement;
import org.pgcl.dsl.testing.Programs;
import org.pgcl.dsl.testing.Shapes;

class LoweringTest {
  private static final String HEADER = "bool a, b; int x, y, max, é, x'; const two := 2;\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      quoteCharacter = '"',
      value = {
        "x - y - 1 + 2           $ (+ (- (- x y) 1) 2)",
        "x + y * 2 % 3           $ (+ x (% (* y 2) 3))",
        "-x ^ 2                  $ (- (^ x 2))",
        "2 ^ -x ^ y * 3          $ (* (^ 2 (- (^ x y))) 3)",
        "not x = 1 & a || b      $ (|| (& (not (= x 1)) a) b)",
        "0 < x <= y != 3         $ (& (& (< 0 x) (<= x y)) (!= y 3))",
        "(x < y) = a             $ (= (< x y) a)",
        "0.10                    $ 1/10",
        "max(max, x', two)       $ (max max x' @two)",
        "e\u0301 +\u00A0é        $ (+ é é)",
        "¬a ∧ x ≤ y ∨ x ≠ −y·2   $ (|| (& (not a) (<= x y)) (!= x (* (- y) 2)))",
        "!a && x == 1 & x ≥ 0    $ (& (& (not a) (= x 1)) (>= x 0))",
        "∞ + \\infty * [a]       $ (+ inf (* inf ([] a)))",
        "x /* a */ + /**/ y      $ (+ x y)",
      })
  void expressionsGroupByPrecedence(String text, String shape) {
    assertThat(Shapes.of(Programs.expression(HEADER, text))).isEqualTo(shape);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      value = {
        "skip;; x := 1 y := x          $ {{} (x:= 1:1) (y:= x:1)}",
        "{ tick x } {}                 $ {{(tick x)} {}}",
        "x := unif(-1, two - 2)        $ {(x:= (- 1):(/ 1 2) 0:(/ 1 2))}",
        "x := unif{y, y}               $ {(x:= y:(/ 1 2) y:(/ 1 2))}",
        "x := 2 * y : 1/3 + (1 : 2/3)  $ {(x:= (* 2 y):(/ 1 3) 1:(/ 2 3))}",
        "{} [1/2] {skip}               $ {(flip (/ 1 2) {} {{}})}",
        "{} [] {} □ {}                 $ {(CONTROLLER true->{} true->{} true->{})}",
        "adversary {} [] {}            $ {(ADVERSARY true->{} true->{})}",
        "adversary if a → {} [] b -> {} $ {(ADVERSARY a->{} b->{})}",
        "if a -> {} {skip}             $ {(CONTROLLER a->{}) {{}}}",
        "if (a) {} {skip}              $ {(if a {} {{}})}",
        "if (a) {}; {skip}             $ {(if a {} {}) {{}}}",
        "if a {} else if b {} {skip}   $ {(if a {} (if b {} {{}}))}",
        "while a -> {} {skip}          $ {(while a {}) {{}}}",
      })
  void statementsHaveTheirCoreForm(String text, String shape) {
    assertThat(Shapes.of(Programs.lower(HEADER + text).body())).isEqualTo(shape);
  }

  @ParameterizedTest
  @CsvSource({
    "minimize expected(x), true, UPPER, x, false, false",
    "maximize probability(a) >= 1, true, LOWER, ([] a), false, true",
    "prove cost <= 1, false, UPPER, 0, true, true",
    "prove expected x >= 1, false, LOWER, x, false, true",
  })
  void goalsKeepTheirMeaning(
      String text, boolean synthesizes, Goal.Side side, String post, boolean cost, boolean bound) {
    Goal.Bound goal = (Goal.Bound) Programs.lower(HEADER + text).goal();
    assertThat(List.of(goal.synthesizes(), goal.side(), Shapes.of(goal.post()), goal.countsCost()))
        .isEqualTo(List.of(synthesizes, side, post, cost));
    assertThat(goal.threshold() != null).isEqualTo(bound);
  }

  @Test
  void terminationMayBePositive() {
    assertThat(((Goal.Termination) Programs.lower("prove terminates").goal()).positively())
        .isFalse();
    assertThat(
            ((Goal.Termination) Programs.lower("prove terminates positively").goal()).positively())
        .isTrue();
  }

  @Test
  void rangesHaveConstantEnds() {
    List<Declaration> declared =
        Programs.lower("param real p, q (-half, 1]; const half := 1/2; int z (-inf, 2 * inf)")
            .declarations();
    assertThat(declared).extracting(Declaration::isParameter).containsExactly(true, true, false);
    End low = new End(Rational.of(-1, 2), true);
    End high = new End(Rational.ONE, false);
    assertThat(declared).extracting(Declaration::low).containsExactly(low, low, null);
    assertThat(declared).extracting(Declaration::high).containsExactly(high, high, null);
  }

  @Test
  void usesShareTheirDefinitionAndParametersHideVariables() {
    Program program =
        Programs.lower("const c := abs(1, 2) + abs(x, y); fun abs(nat y, nat x) := x; nat x, y");
    Expr.Apply sum = (Expr.Apply) program.definitions().get(0).body();
    assertThat(sum.operands())
        .allMatch(use -> ((Expr.Call) use).definition() == program.definitions().get(1));
    assertThat(Shapes.of(program.definitions().get(1).body())).isEqualTo("#1");
  }

  @Test
  void annotationsAndSpansAreExact() {
    String text =
        "nat x ; /* a */ prove cost <= ( x ) ; // b\n"
            + " while ( x > 0 ) ranking 1 maintains true invariant (x + 1) * 2 + 3 /* c */\n"
            + " induction 1 + 1 variant 2 maintains false { x := 0 ; } // d\n";
    Program program = Programs.lower(text);
    Statement.Loop loop = (Statement.Loop) ((Statement.Block) program.body()).statements().get(0);
    Statement.Annotations notes = loop.annotations();
    assertThat(excerpt(text, program.goal().span())).isEqualTo("prove cost <= ( x )");
    assertThat(excerpt(text, loop.span())).startsWith("while").endsWith("; }");
    assertThat(excerpt(text, loop.head())).isEqualTo("while ( x > 0 )");
    assertThat(excerpt(text, loop.guard().span())).isEqualTo("x > 0");
    assertThat(excerpt(text, notes.invariant().span())).isEqualTo("(x + 1) * 2 + 3");
    assertThat(excerpt(text, ((Expr.Apply) notes.invariant()).operand(0).span()))
        .isEqualTo("(x + 1) * 2");
    assertThat(List.of(notes.ranking(), notes.variant())).map(Shapes::of).containsExactly("1", "2");
    assertThat(notes.maintains()).map(Shapes::of).containsExactly("true", "false");
    assertThat(notes.induction().depth()).isEqualTo(2);
  }
}
