package org.pgcl.dsl.syntax;

import java.util.Optional;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;

/** Notes where the parser got stuck and what it wanted, and words the first such place. */
public class ParseFailures extends SyntaxErrorMessageProvider {
  private static final int AT_END = Integer.MAX_VALUE;

  @Override
  public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
    RecognitionException failure = context.getRecognitionException();
    int offset = context.getCurrentNode().getTotalEndOffset();
    if (failure != null && failure.token instanceof CommonToken token) {
      offset = token.getType() == CommonToken.EOF ? AT_END : token.getStartIndex();
    }
    String[] data = {Integer.toString(offset), wanted(context)};
    return new SyntaxErrorMessage("syntax error", Code.SYNTAX.id(), data);
  }

  /** A keyword in single quotes, or else the name of the rule that found no way on. */
  private static String wanted(IParserErrorContext context) {
    if (context.getRecognitionException() instanceof MismatchedTokenException mismatch) {
      return mismatch.expecting < 0 ? "Model" : context.getTokenNames()[mismatch.expecting];
    }
    EObject element = context.getCurrentNode().getGrammarElement();
    if (element instanceof CrossReference) {
      return "Name";
    }
    return element instanceof RuleCall call
        ? call.getRule().getName()
        : GrammarUtil.containingRule(element).getName();
  }

  /** The first syntax error. Later ones are left out, since most only follow from the first. */
  public static Optional<Finding> first(IParseResult result) {
    int offset = AT_END;
    String wanted = null;
    for (INode node : result.getSyntaxErrors()) {
      String[] data = node.getSyntaxErrorMessage().getIssueData();
      int at = data == null ? node.getOffset() : Integer.parseInt(data[0]);
      if (wanted == null || at < offset) {
        offset = at;
        wanted = data == null ? "Model" : data[1];
      }
    }
    return wanted == null
        ? Optional.empty()
        : Optional.of(
            SyntaxErrors.explain(new Stop(result.getRootNode().getText(), offset, wanted)));
  }
}
