package org.pgcl.dsl.ide.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.api.Edit;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.ide.lexical.Tokens;
import org.pgcl.dsl.lowering.Documents;
import org.pgcl.dsl.lowering.Lowered;
import org.pgcl.dsl.pgcl.GoalLine;
import org.pgcl.dsl.pgcl.Model;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.syntax.PgclResource;
import org.pgcl.dsl.syntax.StructureRules;
import org.pgcl.dsl.syntax.Token;
import org.pgcl.dsl.text.Encoding;
import org.pgcl.dsl.text.Lines;
import org.pgcl.dsl.text.TextEdit;

/**
 * One text, parsed and checked. After a syntax error the model has holes: any part of it may be
 * null. Xtext links lazily, so this belongs to one thread.
 */
public final class ParsedText {
  private final Documents documents;
  private final PgclResource resource;
  private final Lowered lowered;
  private final String text;
  private final Lines lines;
  private final List<Token> tokens;
  private @Nullable Names names;

  /** A text that is too large counts as an empty one with a fault. */
  public ParsedText(Documents documents, String given) {
    boolean fits = given.length() <= Encoding.MAX_BYTES;
    this.documents = documents;
    this.text = fits ? given : "";
    this.resource = documents.parse(text);
    this.lowered =
        fits
            ? documents.lower(resource)
            : new Lowered(null, List.of(Finding.of(Code.LIMIT, Span.NONE, Encoding.TOO_LARGE)));
    this.lines = new Lines(text);
    this.tokens = Tokens.of(text);
  }

  /** The text that these edits would give. */
  public ParsedText edited(List<Edit> edits) {
    List<TextEdit> changes =
        edits.stream()
            .map(edit -> new TextEdit(edit.offset(), edit.length(), edit.text()))
            .toList();
    return new ParsedText(documents, TextEdit.apply(text, changes));
  }

  public static List<Edit> edits(List<TextEdit> edits) {
    return edits.stream().map(edit -> new Edit(edit.offset(), edit.length(), edit.text())).toList();
  }

  public String text() {
    return text;
  }

  public Lines lines() {
    return lines;
  }

  public PgclResource resource() {
    return resource;
  }

  public Model model() {
    return resource.model();
  }

  public Lowered lowered() {
    return lowered;
  }

  public Optional<Finding> syntaxError() {
    return resource.syntaxError();
  }

  public Optional<GoalLine> goal() {
    return StructureRules.goals(model()).stream().findFirst();
  }

  public Names names() {
    if (names == null) {
      names = new Names(this);
    }
    return names;
  }

  /** All but the blanks. */
  public List<Token> tokens() {
    return tokens;
  }

  /** The token or comment that holds the character at this offset. */
  public Optional<Token> tokenAt(int offset) {
    int index = firstEndingAfter(offset);
    return index < tokens.size() && tokens.get(index).offset() <= offset
        ? Optional.of(tokens.get(index))
        : Optional.empty();
  }

  private int firstEndingAfter(int offset) {
    Token probe = new Token(Token.Kind.END, "", offset + 1, offset + 1);
    int found = Collections.binarySearch(tokens, probe, Comparator.comparingInt(Token::end));
    return found >= 0 ? found : -found - 1;
  }

  /** The innermost element that the character at this offset belongs to. */
  public EObject elementAt(int offset) {
    INode root = NodeModelUtils.getNode(model()).getRootNode();
    EObject element =
        NodeModelUtils.findActualSemanticObjectFor(
            NodeModelUtils.findLeafNodeAtOffset(root, offset));
    return element == null ? model() : element;
  }

  public <T extends EObject> List<T> all(Class<T> kind) {
    return EcoreUtil2.getAllContentsOfType(model(), kind);
  }

  /** The element of this kind that starts at the offset. */
  public <T extends EObject> Optional<T> startingAt(int offset, Class<T> kind) {
    for (EObject part = elementAt(offset); part != null; part = part.eContainer()) {
      if (kind.isInstance(part) && region(part).offset() == offset) {
        return Optional.of(kind.cast(part));
      }
    }
    return Optional.empty();
  }

  /** Without the blanks and comments around it. */
  public Region region(EObject element) {
    INode node = NodeModelUtils.findActualNodeFor(element);
    return new Region(node.getOffset(), node.getLength());
  }

  public static Region region(Span span) {
    return new Region(span.offset(), span.length());
  }

  /** An element as written, but on one line and without comments; empty for a missing one. */
  public String source(@Nullable EObject element) {
    return element == null ? "" : source(region(element));
  }

  /** The tokens of a region, on one line and without comments. */
  public String source(Region region) {
    StringBuilder line = new StringBuilder();
    int copied = -1;
    for (Token token : tokens.subList(firstEndingAfter(region.offset()), tokens.size())) {
      if (token.offset() >= region.end()) {
        break;
      }
      if (!token.isHidden()) {
        line.append(copied < 0 || copied == token.offset() ? "" : " ");
        line.append(text, token.offset(), token.end());
        copied = token.end();
      }
    }
    return line.toString();
  }
}
