package org.pgcl.dsl.syntax;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.pgcl.dsl.pgcl.Expression;
import org.pgcl.dsl.pgcl.Parentheses;
import org.pgcl.dsl.program.Span;

/** Where the parts of a parsed model stand in its text, without the blanks around them. */
public final class Spans {
  private Spans() {}

  public static Span of(EObject element) {
    INode node = NodeModelUtils.getNode(element);
    int offset = node.getOffset();
    return new Span(offset, node.getTotalEndOffset() - offset);
  }

  /** From the start of one element to the end of another. */
  public static Span of(EObject first, EObject last) {
    return join(of(first), of(last));
  }

  public static Span join(Span first, Span last) {
    return new Span(first.offset(), last.end() - first.offset());
  }

  /** The token at this position among an element's own and its children's, from 0. */
  public static Token token(EObject element, int index) {
    Scanner scanner = new Scanner(source(element), of(element).offset());
    for (int skipped = 0; skipped < index; skipped++) {
      scanner.nextVisible();
    }
    return scanner.nextVisible();
  }

  /** The first token after an element. */
  public static Token tokenAfter(EObject element) {
    return new Scanner(source(element), of(element).end()).nextVisible();
  }

  /** The whole text that an element is part of. */
  public static String source(EObject element) {
    return NodeModelUtils.getNode(element).getRootNode().getText();
  }

  public static String text(EObject element, Span span) {
    return source(element).substring(span.offset(), span.end());
  }

  /** The expression inside any parentheses. */
  public static Expression bare(Expression expression) {
    return expression instanceof Parentheses outer ? bare(outer.getInner()) : expression;
  }
}
