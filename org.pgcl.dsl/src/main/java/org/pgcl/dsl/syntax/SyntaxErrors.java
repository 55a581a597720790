package org.pgcl.dsl.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.syntax.Token.Kind;
import org.pgcl.dsl.text.Lines;

/** Says in a user's words why the parser stopped. */
final class SyntaxErrors {
  private SyntaxErrors() {}

  static Finding explain(Stop stop) {
    Token found = stop.found();
    if (found.kind() == Kind.TOO_DEEP) {
      String message = "this is nested more than " + Nesting.LIMIT + " levels deep";
      return Finding.of(Code.LIMIT, new Span(found.offset(), 1), message);
    }
    if (found.kind() == Kind.OPEN_COMMENT) {
      return error(new Span(found.offset(), 2), "this comment is never closed")
          .withHelp("end it with `*/`");
    }
    return NearMisses.find(stop).orElseGet(() -> general(stop));
  }

  static Finding error(Span span, String message) {
    return Finding.of(Code.SYNTAX, span, message);
  }

  private static Finding general(Stop stop) {
    Token found = stop.found();
    Token last = stop.back(1);
    if (found.kind() == Kind.STRAY) {
      return error(found.span(), character(found) + " has no meaning here");
    }
    if (stop.wantsStatement()) {
      return noStatement(stop);
    }
    String after = last.kind() == Kind.END ? "" : " after " + stop.quote(last);
    String message = "expected " + wanted(stop) + after + ", but found " + stop.quote(found);
    // What is missing belongs to the line that stops short, not to the one that follows.
    Lines lines = new Lines(stop.source());
    boolean stopsShort =
        last.kind() != Kind.END
            && (found.kind() == Kind.END || lines.line(found.offset()) > lines.line(last.offset()));
    return error(stopsShort ? last.span() : found.span(), message).withHelp(help(stop));
  }

  private static String character(Token stray) {
    int point = stray.text().codePointAt(0);
    String number = String.format(Locale.ROOT, "U+%04X", point);
    if (Character.isISOControl(point) || Character.getType(point) == Character.FORMAT) {
      return "the invisible character " + number;
    }
    return "the character `" + stray.text() + "`" + (point < 0x80 ? "" : " (" + number + ")");
  }

  private static String wanted(Stop stop) {
    String wanted = stop.wanted();
    return switch (wanted) {
      case "Name" -> "a name";
      case "TypeName" -> "a type (`bool`, `nat`, `int` or `real`)";
      case "Measure" -> "`expected(...)`, `probability(...)`, `cost` or `terminates`";
      case "Range" -> "`]` or `)`";
      case "Uniform" -> "`(` or `{`";
      case "Command" -> "`if` or `{`";
      case "If" -> stop.back(1).is("else") ? "`{` or `if`" : "`{` or `->`";
      default -> wanted.startsWith("'") ? wanted.replace('\'', '`') : "an expression";
    };
  }

  private static @Nullable String help(Stop stop) {
    if (stop.back(1).is("[]")) {
      return "give every branch a guard, as in `if a -> { ... } [] b -> { ... }`,"
          + " or none, as in `{ ... } [] { ... }`";
    }
    if (stop.wants("{") || stop.wanted().equals("If")) {
      return "the body of a branch or a loop stands in braces, even if it is one statement";
    }
    return stop.wants(":=") ? "an assignment reads `x := 1`, a definition `const c := 1`" : null;
  }

  private static Finding noStatement(Stop stop) {
    Token found = stop.found();
    if (found.kind() == Kind.END) {
      return error(unclosedBrace(stop).orElse(found).span(), "this `{` is never closed")
          .withHelp("add the missing `}`");
    }
    if (found.is("}", ")", "]")) {
      return error(found.span(), "this " + stop.quote(found) + " closes nothing")
          .withHelp("remove it, or add the bracket that opens it");
    }
    if (Vocabulary.HEADER.contains(found.text())) {
      return error(found.span(), stop.quote(found) + " cannot stand inside a block")
          .withHelp("move this line to the header, before the first statement");
    }
    if (found.is("else")) {
      return error(found.span(), "this `else` belongs to no `if (...) { ... }`")
          .withHelp(
              stop.back(1).is(";")
                  ? "remove the `;` before it"
                  : "a guarded choice has no `else`: write a last branch `[] guard -> { ... }`");
    }
    Finding finding = error(found.span(), "expected a statement, but found " + stop.quote(found));
    if (found.is("[", "[]") && stop.back(1).is("}", ";")) {
      return finding.withHelp(
          stop.back(1).is(";")
              ? "remove the `;` before it"
              : "put what comes before it in braces of its own; if a choice starts right after"
                  + " an `if (...) { ... }`, separate the two with `;`");
    }
    return finding;
  }

  /**
   * The first brace whose partner stands further left than its own line, else the last open one.
   */
  private static Optional<Token> unclosedBrace(Stop stop) {
    Lines lines = new Lines(stop.source());
    Deque<Token> open = new ArrayDeque<>();
    for (Token token : stop.before()) {
      if (token.is("{")) {
        open.push(token);
      } else if (token.is("}") && !open.isEmpty()) {
        Token partner = open.pop();
        if (lines.isFirstOnLine(token.offset())
            && lines.indentation(token.offset()).length()
                < lines.indentation(partner.offset()).length()) {
          return Optional.of(partner);
        }
      }
    }
    return Optional.ofNullable(open.peek());
  }
}
