package org.pgcl.dsl.export.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pgcl.dsl.api.Export.Format.JANI;
import static org.pgcl.dsl.api.Export.Format.PRISM;
import static org.pgcl.dsl.api.Export.Format.PROPS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.pgcl.dsl.api.Diagnostic;
import org.pgcl.dsl.api.Export;
import org.pgcl.dsl.api.Source;
import org.pgcl.dsl.testing.Exports;
import org.pgcl.dsl.testing.Programs;

class ModelExportTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/export/prism-values.csv", delimiter = '|')
  void bothModelsAndTheProgramHaveTheValueThatPrismFound(Path file, String at, double value)
      throws IOException {
    Source source = Source.read(file);
    String name = file.getFileName().toString().replace(".pgcl", ".prism");

    String model = Exports.text(source, Export.to(PRISM).withInitialState(at));

    assertThat(
            model
                .lines()
                .map(line -> line.replaceFirst(" *//.*", ""))
                .filter(line -> !line.isEmpty()))
        .containsExactlyElementsOf(Files.readAllLines(Path.of("src/test/resources/export", name)));
    assertThat(Exports.exactValue(Programs.lower(source.text()), at))
        .isCloseTo(value, within(1e-9));
    assertThat(jani(source, Export.to(JANI).withInitialState(at))).isCloseTo(value, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          maximize probability(x = 1) | Pmax=? [ F "target" ]
          minimize probability(x = 1) | Pmin=? [ F "target" ]
          prove probability(x = 1) >= 0 | Pmin=? [ F "target" ]
          prove expected(x) <= 9 | Rmax=? [ C ]
          minimize cost | Rmin=? [ F !(P>0 [ F "earns" ]) ]
          prove terminates | Pmin=? [ F "target" ]
          prove terminates positively | Rmax=? [ C ]
          """)
  void thePropertyFollowsTheGoal(String goal, String property) {
    Source source = Exports.source("nat x; " + goal + "; { x := 1 } [] { x := 2 }");

    assertThat(Exports.text(source, Export.to(PROPS))).endsWith("\"value\": " + property + ";\n");
    assertThat(Exports.text(source, Export.to(PRISM))).contains("-pf '" + property + "'\n");
  }

  @ParameterizedTest
  @CsvSource({
    "nim, 'N=14,x=0,turn=1', 80, 81",
    "nim_against_an_adversary, 'N=9,x=0,turn=1', 1, 1",
    "choice_of_channel, 'p=1/4,price=7/2,packets=3', 21, 2",
  })
  void aStrategyIsExportedWithItsWorstValue(String name, String at, double top, double bottom) {
    Export export = Export.to(JANI).withInitialState(at).withStrategy(true);

    assertThat(jani(Exports.example(name), export)).isCloseTo(top / bottom, within(1e-9));
  }

  @Test
  void anAdversaryAloneWorksAgainstTheGoal() {
    String text = "nat x; maximize expected(x); adversary { x := 1 } [] { x := 2 }";

    assertThat(jani(Exports.source(text), Export.to(JANI))).isEqualTo(1);
  }

  @Test
  void janiHoldsFractionsAndPrismARealThatStaysWhole() {
    String halved = "real r; maximize expected(r); r := 3; r := r / 2";
    String doubled = "real r; maximize expected(r); r := 3; r := r * 2";

    assertThat(jani(Exports.source(halved), Export.to(JANI))).isEqualTo(1.5);
    assertThat(Exports.text(Exports.source(doubled), Export.to(PRISM))).contains("r : int");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          PRISM | real r; r := 3; r := r / 2 | r := r / 2
          PRISM | nat x; x := 3000000000 | ''
          PROPS | nat x; x := 1 | ''
          JANI | nat x; maximize expected(ite(x = 1, inf, 0)); x := 1 | inf
          JANI | nat x; maximize cost; { } [] { }; adversary { } [] { } | adversary { } [] { }
          """)
  void whatAFormatLacksIsRefusedWhereItStands(Export.Format format, String text, String place) {
    Diagnostic refusal = Exports.refusal(text, Export.to(format));

    assertThat(refusal.code()).isEqualTo("inexpressible");
    assertThat(Exports.excerpt(text, refusal)).isEqualTo(place);
  }

  @Test
  void aRefusalOfAStrategyPointsIntoTheInput() {
    String text = "real r; minimize expected(abs(r)); { r := 4 } [] { r := 3 }; r := r / 2";

    Diagnostic refusal = Exports.refusal(text, Export.to(PRISM).withStrategy(true));

    assertThat(Exports.excerpt(text, refusal)).isEqualTo("r := r / 2");
  }

  @Test
  void definitionsThatDoubleAtEachLevelMeetALimit() {
    String levels =
        IntStream.range(0, 60)
            .mapToObj(i -> "fun f%d(nat a) := f%d(a + a);".formatted(i + 1, i))
            .collect(Collectors.joining());
    String text = "nat x; fun f0(nat a) := a;" + levels + "x := 1; x := f60(x)";

    assertThat(Exports.refusal(text, Export.to(PRISM)).code()).isEqualTo("limit");
  }

  private static double jani(Source source, Export export) {
    return JaniInterpreter.value(Exports.text(source, export));
  }
}
