package org.pgcl.dsl.ui.editor;

import java.util.OptionalInt;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.ide.api.Lexical;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.ui.Texts;

/** Pairs the bracket before the caret, or else the one after it. */
public final class BracketMatcher extends DefaultCharacterPairMatcher {
  private static final String BRACKETS = "(){}[]";

  private int anchor = -1;

  public BracketMatcher() {
    super(BRACKETS.toCharArray());
  }

  @Override
  public @Nullable IRegion match(IDocument document, int caret) {
    String text = document.get();
    for (int offset = caret - 1; offset <= caret; offset++) {
      OptionalInt partner =
          offset >= 0 && offset < text.length() && BRACKETS.indexOf(text.charAt(offset)) >= 0
              ? Lexical.matchingBracket(text, offset)
              : OptionalInt.empty();
      if (partner.isPresent()) {
        int other = partner.getAsInt();
        anchor = offset < other ? LEFT : RIGHT;
        return Texts.toJface(Region.between(Math.min(offset, other), Math.max(offset, other) + 1));
      }
    }
    return null;
  }

  @Override
  public @Nullable IRegion match(IDocument document, int offset, int length) {
    return Math.abs(length) > 1 ? null : match(document, Math.max(offset, offset + length));
  }

  @Override
  public @Nullable IRegion findEnclosingPeerCharacters(IDocument document, int offset, int length) {
    anchor = RIGHT;
    return super.findEnclosingPeerCharacters(document, offset, length);
  }

  @Override
  public int getAnchor() {
    return anchor;
  }
}
