package org.pgcl.dsl.report;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.syntax.Scanner;
import org.pgcl.dsl.syntax.Token;

/** The only way by which a user's text gets into the page's markup. */
final class Html {
  private Html() {}

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\p{Cc}&&[^\\t\\n]]", "\uFFFD");
  }

  /** An element that holds this text. */
  static String element(String tag, String style, String text) {
    String attribute = style.isEmpty() ? "" : " class=\"" + style + "\"";
    return "<" + tag + attribute + ">" + escape(text) + "</" + tag + ">";
  }

  /** Numbered lines with coloured tokens. Those in a marked span get the style {@code mark}. */
  static String listing(String text, List<Span> marked, String mark) {
    BitSet isMarked = new BitSet();
    marked.forEach(span -> isMarked.set(span.offset(), span.end()));
    StringBuilder html = new StringBuilder("<ol class=\"listing\"><li>");
    Scanner scanner = new Scanner(text.stripTrailing(), 0);
    for (Token token = scanner.next(); token.kind() != Token.Kind.END; token = scanner.next()) {
      String style = (style(token) + (isMarked.get(token.offset()) ? " " + mark : "")).strip();
      html.append(
          Stream.of(text.substring(token.offset(), token.end()).split("\r\n|\r|\n", -1))
              .map(part -> style.isEmpty() ? escape(part) : element("span", style, part))
              .collect(Collectors.joining("</li>\n<li>")));
    }
    return html.append("</li></ol>").toString();
  }

  private static String style(Token token) {
    return switch (token.kind()) {
      case LINE_COMMENT, BLOCK_COMMENT, OPEN_COMMENT -> "comment";
      case NUMBER -> "number";
      case KEYWORD -> Character.isLetter(token.text().charAt(0)) ? "keyword" : "";
      default -> "";
    };
  }
}
