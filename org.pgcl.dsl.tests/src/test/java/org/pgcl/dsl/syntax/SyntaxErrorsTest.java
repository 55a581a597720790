package org.pgcl.dsl.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.testing.Programs;
import org.pgcl.dsl.text.TextEdit;

/** In each text, « and » enclose what is at fault. */
class SyntaxErrorsTest {
  private static final String HEADER = "real x; bool b;\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x := «*» 1",
        "x := (1 + «2»",
        "x := (1 + «2»\nx := 3",
        "x «:=»\nx := 3",
        "x := 1 «}»",
        "x := 1 «$» 2",
        "x := unif{1, «2»",
        "x := unif «1»",
        "x := 1 + «unif»(1, 2)",
        "x := unif(1, 2) «+» 1",
        "x := «1e»-3",
        "x«++»",
        "x «+=» 2",
        "«/*» never closed",
        "while (b) {\n  if (b) «{»\n    skip\n}",
        "while (b) «{»\n  if (b) {\n    skip\n  }\n",
        "while (x «:=» 0) { skip }",
        "while (b) invariant x«;» { skip }",
        "while (b) { «invariant» x; skip }",
        "while (b) invariant x «invariant 1» { skip }",
        "if (b) «skip»",
        "if (b) «then» { skip }",
        "if (b) { skip }; «else» { skip }",
        "if b -> { skip } [] «{» skip }",
        "{ skip } [] «b» -> { skip }",
        "adversary «skip»",
        "nat «if»;",
        "«real» := 1",
        "nat y «:=» 0;",
        "nat y «z»;",
        "nat y [0, 5«;»",
        "fun f(«a») := a;",
        "«var» y := 1",
        "skip; «nat y»",
        "{ «nat» y; }",
        "prove «x» <= 1",
        "«prove expected(x)»",
        "prove expected(x) «<» 1",
        "minimize expected(x) «>=» 1",
        "maximize cost «≤» 1",
        "«minimize terminates»",
        "«prove terminates <= 1»",
        "prove terminates; «prove cost <= 1»",
        "unknown := b + 1; x := «)»; x := * 1; unknown := 2",
      })
  void oneErrorStandsOnTheFault(String marked) {
    Finding finding = onlyFault(marked);
    assertThat(finding.code()).isEqualTo(Code.SYNTAX);
    assertThat(finding.message()).doesNotContain("RULE_", "EOF", "viable", "mismatched", "'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      value = {
        "x := «0,5»                       @ 0.5",
        "{ skip } [«0,5»] { skip }        @ 0.5",
        "x := «.5»                        @ 0.5",
        "x «=» 1                          @ :=",
        "x «<-» 1                         @ :=",
        "const c «=» 1                    @ :=",
        "«While» (b) { skip }             @ while",
        "«whlie» b { skip }               @ while",
        "«float» y                        @ real",
        "«minimise» cost                  @ minimize",
        "prove «expectd»(x) <= 1          @ expected",
        "while b «invarant» x { skip }    @ invariant",
        "if b { skip } «elif» b { skip }  @ else if",
        "if b «=>» { skip }               @ ->",
        "requires b «and» b               @ &",
        "while b «or» b { skip }          @ ||",
        "requires b «|» b                 @ ||",
        "requires x «=<» 1                @ <=",
        "x := x «**» 2                    @ ^",
        "x := 2«x»                        @ \" * x\"",
        "x := «x²»                        @ x ^ 2",
        "x := (x + 1)«²»                  @ ^ 2",
        "x := «unif(1, 2, x)»             @ unif{1, 2, x}",
        "x := «uniform»(1, 2)             @ unif",
        "x := «flor»(x)                   @ floor",
        "b := «True»                      @ true",
        "nat count; «cuont» := 1          @ count",
        "fun f(nat size) := «sise»        @ size",
        "{ skip } «[ ]» { skip }          @ []",
      })
  void nearMissNamesAFixThatWorks(String marked, String fix) {
    Finding finding = onlyFault(marked);
    assertThat(finding.replacement()).isEqualTo(fix);
    TextEdit edit = new TextEdit(finding.span().offset(), finding.span().length(), fix);
    assertThat(Programs.faults(TextEdit.apply(plain(marked), List.of(edit)))).isEmpty();
  }

  private static Finding onlyFault(String marked) {
    List<Finding> faults = Programs.faults(plain(marked));
    int start = marked.indexOf('«');
    Span expected = new Span(HEADER.length() + start, marked.indexOf('»') - start - 1);
    assertThat(faults).extracting(Finding::span).as(faults.toString()).containsExactly(expected);
    return faults.get(0);
  }

  private static String plain(String marked) {
    return HEADER + marked.replaceAll("[«»]", "");
  }
}
