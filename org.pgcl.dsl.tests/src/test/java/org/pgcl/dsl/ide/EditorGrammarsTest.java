package org.pgcl.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pgcl.dsl.ide.api.Lexical;
import org.pgcl.dsl.ide.model.BuiltinFunction;
import org.pgcl.dsl.syntax.Vocabulary;

/** Keeps the grammars in editors/ in step with the language's words and symbols. */
class EditorGrammarsTest {
  private static final Path EDITORS = Path.of("..", "editors");

  private static List<String> words() {
    return Stream.of(
            Vocabulary.HEADER,
            Vocabulary.STATEMENT,
            Vocabulary.OTHER_RESERVED,
            Vocabulary.CONTEXTUAL)
        .flatMap(List::stream)
        .toList();
  }

  /**
   * The scope of the first TextMate rule that matches at the start, if it takes the whole token.
   */
  private static String scope(String token, String rest) throws IOException {
    String grammar = Files.readString(EDITORS.resolve("vscode/syntaxes/pgcl.tmLanguage.json"));
    for (JsonElement entry :
        JsonParser.parseString(grammar).getAsJsonObject().getAsJsonArray("patterns")) {
      JsonObject rule = entry.getAsJsonObject();
      String pattern = rule.get(rule.has("match") ? "match" : "begin").getAsString();
      Matcher matcher = Pattern.compile(pattern).matcher(token + rest);
      if (matcher.lookingAt()) {
        return matcher.group().equals(token) ? rule.get("name").getAsString() : "split";
      }
    }
    return "none";
  }

  @Test
  void textMateKnowsEveryWordAndTellsItFromAName() throws IOException {
    for (String word : words()) {
      assertThat(scope(word, " ")).as(word).matches("(keyword|storage|constant)\\..*");
      assertThat(scope(word + "'", " ")).as(word).startsWith("variable");
      assertThat(scope(word + "ä", " ")).as(word).startsWith("variable");
    }
    for (BuiltinFunction builtin : BuiltinFunction.ALL) {
      assertThat(scope(builtin.name(), "(")).startsWith("support.function");
    }
  }

  @Test
  void textMateKnowsEveryOperator() throws IOException {
    Set<String> symbols = new HashSet<>(Vocabulary.SYMBOLS);
    symbols.addAll(Vocabulary.SPELLINGS.keySet());
    symbols.removeIf(symbol -> Lexical.highlights(symbol).isEmpty());
    for (String symbol : symbols) {
      assertThat(scope(symbol, " ")).as(symbol).matches("(keyword|constant)\\..*");
    }
  }

  @Test
  void vimKnowsExactlyTheWords() throws IOException {
    assertThat(Files.readAllLines(EDITORS.resolve("neovim/syntax/pgcl.vim")))
        .filteredOn(line -> line.startsWith("syntax keyword"))
        .<String>flatExtracting(line -> Arrays.stream(line.split(" ")).skip(3).toList())
        .containsExactlyInAnyOrderElementsOf(words());
  }
}
