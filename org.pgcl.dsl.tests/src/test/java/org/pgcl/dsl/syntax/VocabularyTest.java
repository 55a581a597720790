package org.pgcl.dsl.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.stream.Stream;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.junit.jupiter.api.Test;
import org.pgcl.dsl.testing.Programs;

class VocabularyTest {
  @Test
  void theScannerKnowsExactlyTheKeywordsOfTheGrammar() {
    Stream<String> known =
        Stream.of(
                Vocabulary.HEADER,
                Vocabulary.STATEMENT,
                Vocabulary.OTHER_RESERVED,
                Vocabulary.CONTEXTUAL,
                Vocabulary.SYMBOLS)
            .flatMap(Collection::stream);
    assertThat(known)
        .containsExactlyInAnyOrderElementsOf(
            GrammarUtil.getAllKeywords(Programs.service(IGrammarAccess.class).getGrammar()));
  }

  @Test
  void everyContextualWordCanNameAVariable() {
    for (String word : Vocabulary.CONTEXTUAL) {
      String text = "nat # prove terminates # := # while # > 0 invariant # ranking # { # := 0 }";
      assertThat(Programs.lower(text.replace("#", word)).variables().get(0).name()).isEqualTo(word);
    }
  }
}
