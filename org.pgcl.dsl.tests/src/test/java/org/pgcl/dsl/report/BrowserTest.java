package org.pgcl.dsl.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pgcl.dsl.api.Options;
import org.pgcl.dsl.api.Source;
import org.pgcl.dsl.testing.Exports;
import org.pgcl.dsl.testing.Tools;

/** The page as headless Chromium shows it. */
class BrowserTest {
  /** Added to a page: does what the test asks, then writes what there is to see into the title. */
  private static final String PROBE =
      """
      <script>
      const texts = selector => [...document.querySelectorAll(selector)].map(each => each.textContent);
      const pick = (selector, value) => {
        const list = document.querySelector(selector);
        list.value = value;
        list.dispatchEvent(new Event('change'));
      };
      %s
      document.title = 'seen ' + encodeURIComponent(JSON.stringify({
        map: texts('.map svg text'), plot: texts('.plot svg text'), headings: texts('h1, h2'),
        source: texts('#source li'), changed: texts('.changed').join(''), key: texts('.branch code'),
        cells: document.querySelectorAll('.map svg path[stroke="#fff"]').length,
        outcomes: texts('td:first-child'), foreign: texts('img, b').length,
        fetched: performance.getEntriesByType('resource').length,
      }));
      </script>
      """;

  @TempDir Path folder;

  @Test
  void nimShowsItsMapItsPlotItsStrategyAndItsProof() throws Exception {
    JsonObject seen = look(Exports.example("nim"), "pick('.plot select', 'x');");

    assertThat(texts(seen, "map")).contains("N", "x", "branch 1", "branch 3", "any of 1, 2, 3");
    assertThat(seen.get("cells").getAsInt()).isEqualTo(20 * 21 / 2);
    assertThat(texts(seen, "plot"))
        .contains("x", "proved bound", "best strategy")
        .doesNotContain("N");
    assertThat(seen.get("changed").getAsString()).startsWith("prove").contains("% 4");
    assertThat(texts(seen, "outcomes")).isNotEmpty().containsOnly("proved");
    assertThat(seen.get("fetched").getAsInt()).isZero();
  }

  @Test
  void aThirdVariableCanBePutOnAnAxisAndUsersTextStaysText() throws Exception {
    String markup = "</script><img src=x><b>&amp; <!--";
    String text =
        """
        // %s
        nat a, b', größe [0, 3]; nat x;

        minimize expected(x);
        { x := a + b' /* %1$s */ } [] { x := größe }
        """
            .formatted(markup);

    JsonObject seen = look(Source.of("<b>&lt;.pgcl", text), "pick('.map select', 'größe');");

    assertThat(texts(seen, "map")).contains("größe");
    assertThat(seen.get("cells").getAsInt()).isEqualTo(16);
    assertThat(texts(seen, "source")).containsExactlyElementsOf(text.lines().toList());
    assertThat(texts(seen, "headings")).contains("<b>&lt;.pgcl");
    assertThat(texts(seen, "key").get(0)).contains(markup);
    assertThat(seen.get("foreign").getAsInt()).isZero();
  }

  private JsonObject look(Source source, String actions) throws Exception {
    List<String> command = new ArrayList<>(List.of(Tools.find("chromium", "chromium-browser")));
    String page = Exports.PGCL.report(source, Options.DEFAULT, null).program();
    Path file = Files.writeString(folder.resolve("report.html"), page + PROBE.formatted(actions));
    command.addAll(List.of("--headless", "--disable-gpu", "--disable-quic", "--no-first-run"));
    command.addAll(List.of("--disable-background-networking", "--disable-component-update"));
    command.addAll(List.of("--disable-sync", "--user-data-dir=" + folder.resolve("profile")));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox"); // Chromium does not start as root otherwise.
    }
    command.addAll(List.of("--window-size=1280,900", "--dump-dom", file.toUri().toString()));
    Matcher title = Pattern.compile("<title>seen (.*)</title>").matcher(Tools.run(folder, command));
    assertThat(title.find()).as("the probe ran to its end").isTrue();
    return JsonParser.parseString(URLDecoder.decode(title.group(1), UTF_8)).getAsJsonObject();
  }

  private static List<String> texts(JsonObject seen, String key) {
    return seen.getAsJsonArray(key).asList().stream().map(JsonElement::getAsString).toList();
  }
}
