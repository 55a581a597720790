package org.pgcl.dsl.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pgcl.dsl.api.Options;
import org.pgcl.dsl.api.Result;
import org.pgcl.dsl.api.Source;
import org.pgcl.dsl.testing.Exports;

/** The page as it is written, before any script runs. */
class PageTest {
  private static final Pattern DATA = Pattern.compile("<script id=\"data\"[^>]*>(.*?)</script>");

  @Test
  void nimHasItsOpenChoiceMappedAndItsExactValuesPlotted() {
    JsonObject data = data(page(Exports.example("nim"), "N=14,x=0,turn=1"));

    assertThat(data.getAsJsonArray("maps")).hasSize(1);
    JsonObject map = first(data, "maps");
    List<JsonElement> cells = map.getAsJsonArray("cells").asList();
    assertThat(cells).hasSize(20 * 21 / 2);
    for (JsonElement cell : cells) {
      // Whoever leaves one token more than a multiple of four wins.
      int winning = (coordinate(map, cell, 0) - coordinate(map, cell, 1) - 1) % 4;
      assertThat(cell.getAsJsonArray().get(1))
          .hasToString(winning == 0 ? "[1,2,3]" : "[" + winning + "]");
    }
    JsonObject point = first(data, "plots").getAsJsonArray("points").get(14).getAsJsonObject();
    assertThat(Stream.of("bound", "optimum", "strategy"))
        .map(key -> point.getAsJsonObject(key).get("text").getAsString())
        .containsExactly("2/3", "80/81", "80/81");
  }

  @Test
  void aValueFromPartOfAnInfiniteProcessIsMarkedAsALowerBound() {
    String text =
        "nat x; bool go; prove expected(x) <= x + 1; go := true;"
            + " while (go) invariant x + [go] { { go := false } [1/2] { x := x + 1 } }";

    JsonObject plot = first(data(page(Exports.source(text), null)), "plots");

    JsonObject value = first(plot, "points").getAsJsonObject("optimum");
    assertThat(value.get("exact").getAsBoolean()).isFalse();
    assertThat(value.get("value").getAsDouble()).isBetween(0.99, 1.0);
  }

  @Test
  void picturesStartOnlyWhereTheRequirementsHold() {
    String text = "nat x; requires x % 7 = 1; prove expected(x) <= x";

    assertThat(first(data(page(Exports.source(text), null)), "plots").getAsJsonArray("points"))
        .map(point -> point.getAsJsonObject().get("label").getAsString())
        .containsExactly("1", "8", "15");
    Source far = Exports.source("nat x; requires x > 1000; prove expected(x) <= x");
    assertThat(page(far, null)).contains("--at").doesNotContainPattern(DATA);
    assertThat(first(data(page(far, "x=2000")), "plots").getAsJsonArray("points")).hasSize(21);
  }

  @ParameterizedTest
  @CsvSource({
    "'nat x; minimize expected(x) <= 0; { x := 1 } [] { x := 2 }', refuted, bound-not-met",
    "'nat x; x := := 1', invalid, syntax",
    "'real r; r := 1 / r', invalid, division-by-zero",
  })
  void aFailureHasAPageWithItsCauseAndNoStrategy(String text, String verdict, String code) {
    assertThat(page(Exports.source(text), null))
        .contains("class=\"verdict " + verdict + "\"", "error[" + code + "]")
        .doesNotContain("id=\"strategy\"", "\"cells\": ");
  }

  @Test
  void aCancelledReportStillComesBack() {
    Options cancelled = Options.DEFAULT.withCancellation(() -> true);

    Result result = Exports.PGCL.report(Exports.example("nim"), cancelled, null);

    assertThat(result.program()).contains("class=\"verdict unproved\"");
  }

  private static String page(Source source, String at) {
    Result result = Exports.PGCL.report(source, Options.DEFAULT, at);
    assertThat(result.program()).as("with %s", result.diagnostics()).isNotNull();
    return result.program();
  }

  private static JsonObject data(String page) {
    return JsonParser.parseString(DATA.matcher(page).results().findFirst().orElseThrow().group(1))
        .getAsJsonObject();
  }

  private static JsonObject first(JsonObject owner, String key) {
    return owner.getAsJsonArray(key).get(0).getAsJsonObject();
  }

  private static int coordinate(JsonObject map, JsonElement cell, int axis) {
    int index = cell.getAsJsonArray().get(0).getAsJsonArray().get(axis).getAsInt();
    JsonObject variable = map.getAsJsonArray("variables").get(axis).getAsJsonObject();
    return variable.getAsJsonArray("values").get(index).getAsInt();
  }
}
