package org.pgcl.dsl.ide.completion;

import com.google.inject.Inject;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.editor.contentassist.IFollowElementAcceptor;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElementComputer;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;
import org.pgcl.dsl.pgcl.PgclPackage;
import org.pgcl.dsl.services.PgclGrammarAccess;

/** Asks the content-assist parser what may come next. */
final class Lookahead {
  private final IContentAssistParser parser;
  private final FollowElementComputer computer;
  private final PgclGrammarAccess grammar;

  @Inject
  Lookahead(
      IContentAssistParser parser, FollowElementComputer computer, PgclGrammarAccess grammar) {
    this.parser = parser;
    this.computer = computer;
    this.grammar = grammar;
  }

  Expected after(String text) {
    Set<AbstractElement> next = new LinkedHashSet<>();
    IFollowElementAcceptor collect = next::add;
    computer.computeFollowElements(parser.getFollowElements(text, false), collect);
    Set<String> keywords = new TreeSet<>();
    for (AbstractElement element : next) {
      if (element instanceof Keyword keyword
          && !GrammarUtil.containingRule(keyword).equals(grammar.getNameRule())) {
        keywords.add(keyword.getValue());
      }
    }
    return new Expected(
        keywords,
        refersBy(next, PgclPackage.Literals.ASSIGN__TARGET.getName()),
        refersBy(next, PgclPackage.Literals.REFERENCE__SYMBOL.getName()));
  }

  private static boolean refersBy(Set<AbstractElement> elements, String feature) {
    return elements.stream()
        .filter(element -> element instanceof Assignment || element instanceof CrossReference)
        .anyMatch(
            element -> GrammarUtil.containingAssignment(element).getFeature().equals(feature));
  }
}
