package org.pgcl.dsl.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pgcl.dsl.api.Export;
import org.pgcl.dsl.api.Source;
import org.pgcl.dsl.testing.Exports;
import org.pgcl.dsl.testing.Tools;

class DotTest {
  private static final Export DOT = Export.to(Export.Format.DOT);

  @Test
  void graphvizReadsTheProcess(@TempDir Path folder) throws Exception {
    String text =
        """
        nat größe';
        minimize expected(größe');
        if false -> { } [] true -> { tick(2); größe' := 4 } [] true -> { größe' := 4 : 1/3 + 5 : 2/3 }
        """;
    String graph =
        Exports.text(Source.of("\"a\" &amp; \\N.pgcl", text), DOT.withInitialState("größe'=0"));
    Path file = Files.writeString(folder.resolve("graph.dot"), graph);

    String layout = Tools.run(folder, List.of(Tools.find("dot"), "-Tdot_json", file.toString()));

    JsonObject drawn = JsonParser.parseString(layout).getAsJsonObject();
    Function<JsonElement, String> label = each -> each.getAsJsonObject().get("label").getAsString();
    JsonArray nodes = drawn.getAsJsonArray("objects");
    assertThat(drawn.getAsJsonArray("edges"))
        .map(
            edge ->
                label.apply(edge)
                    + " > "
                    + label.apply(nodes.get(edge.getAsJsonObject().get("head").getAsInt())))
        .containsExactlyInAnyOrder(
            " > line 3: choice\\ngröße' = 0",
            "branch 2\\ncost 2 > end, worth 4\\ngröße' = 4",
            "branch 3 > \\N",
            "1/3 > end, worth 4\\ngröße' = 4",
            "2/3 > end, worth 5\\ngröße' = 5");
    assertThat(Tools.run(folder, List.of(Tools.find("dot"), "-Tsvg", file.toString())))
        .contains(">&quot;a&quot; &amp;amp; \\N.pgcl from größe&#39; = 0</text>");
  }

  @ParameterizedTest
  @CsvSource({
    "'nat x; x := 0; while (true) { x := x + 1 }', limit",
    "'real r; r := 0; r := 1 / r', inexpressible",
    "'nat x; x := x + 1', initial-state"
  })
  void aProcessThatCannotBeDrawnWholeIsRefused(String text, String code) {
    assertThat(Exports.refusal(text, DOT).code()).isEqualTo(code);
  }
}
