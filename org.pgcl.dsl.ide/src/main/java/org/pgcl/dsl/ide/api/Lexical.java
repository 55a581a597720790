package org.pgcl.dsl.ide.api;

import java.util.List;
import java.util.OptionalInt;
import org.pgcl.dsl.api.Edit;
import org.pgcl.dsl.ide.lexical.Brackets;
import org.pgcl.dsl.ide.lexical.Comments;
import org.pgcl.dsl.ide.lexical.TokenStyles;

/** Features that read tokens only, and are fast enough for the thread that handles keys. */
public final class Lexical {
  private Lexical() {}

  /** In order. Blanks, brackets and separators are left out. */
  public static List<Highlight> highlights(String text) {
    return TokenStyles.of(text);
  }

  /** The bracket that pairs with the one at this offset. Those in comments pair with none. */
  public static OptionalInt matchingBracket(String text, int offset) {
    return Brackets.partner(text, offset);
  }

  /** Comments out the selected lines or, if each of them is a comment, brings them back. */
  public static List<Edit> toggleComment(String text, Region selection) {
    return Comments.toggle(text, selection);
  }
}
