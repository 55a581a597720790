package org.pgcl.dsl.syntax;

import static java.util.Map.entry;
import static org.pgcl.dsl.syntax.SyntaxErrors.error;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.syntax.Token.Kind;
import org.pgcl.dsl.text.Spelling;

/** Recognises habits from mathematics and from other languages, and names the fix. */
final class NearMisses {
  /** From what other notations write to what this one does. */
  private static final Map<String, String> FOREIGN =
      Map.ofEntries(
          entry("and", "&"),
          entry("or", "||"),
          entry("mod", "%"),
          entry("elif", "else if"),
          entry("elsif", "else if"),
          entry("elseif", "else if"),
          entry("boolean", "bool"),
          entry("integer", "int"),
          entry("float", "real"),
          entry("double", "real"),
          entry("assume", "requires"),
          entry("|", "||"),
          entry("**", "^"),
          entry("=<", "<="),
          entry("=>", ">="),
          entry("<>", "!="),
          entry("×", "*"),
          entry("⋅", "*"),
          entry("÷", "/"),
          entry("–", "-"),
          entry("≔", ":="),
          entry("←", ":="),
          entry("’", "'"),
          entry("′", "'"));

  private static final List<String> KEYWORDS =
      Stream.of(Vocabulary.STATEMENT, Vocabulary.HEADER, List.of("else"), Vocabulary.CONTEXTUAL)
          .flatMap(List::stream)
          .toList();

  private static final List<Function<Stop, Optional<Finding>>> DETECTORS =
      List.of(
          NearMisses::number,
          NearMisses::superscript,
          NearMisses::foreignSymbol,
          NearMisses::missingTimes,
          NearMisses::reservedName,
          NearMisses::assignment,
          NearMisses::misplacedWord,
          NearMisses::misplacedStatement,
          NearMisses::wrongWord);

  private NearMisses() {}

  static Optional<Finding> find(Stop stop) {
    return DETECTORS.stream().flatMap(detector -> detector.apply(stop).stream()).findFirst();
  }

  private static Optional<Finding> fix(Span span, String message, String replacement) {
    return Optional.of(
        error(span, message).withHelp("write `" + replacement + "`").withReplacement(replacement));
  }

  private static Optional<Finding> advise(Span span, String message, String help) {
    return Optional.of(error(span, message).withHelp(help));
  }

  private static Optional<Finding> number(Stop stop) {
    Token found = stop.found();
    Token whole = stop.back(1);
    Token fraction = stop.next();
    boolean hasWhole = whole.kind() == Kind.NUMBER && whole.touches(found);
    boolean hasFraction = fraction.kind() == Kind.NUMBER && found.touches(fraction);
    if (found.is(",") && hasWhole && hasFraction) {
      String mended = whole.text() + "." + fraction.text();
      return fix(whole.through(fraction), "a decimal number takes a point, not a comma", mended);
    }
    if (found.is(".") && hasWhole != hasFraction && !fraction.is(".")) {
      String message = "a decimal point needs a digit on each side";
      return hasWhole
          ? fix(whole.through(found), message, whole.text() + ".0")
          : fix(found.through(fraction), message, "0." + fraction.text());
    }
    return Optional.empty();
  }

  private static Optional<Finding> superscript(Stop stop) {
    Token found = stop.found();
    if (found.kind() != Kind.STRAY || !"⁰¹²³⁴⁵⁶⁷⁸⁹".contains(found.text())) {
      return Optional.empty();
    }
    String digit = Normalizer.normalize(found.text(), Normalizer.Form.NFKC);
    return fix(found.span(), "a power is written with `^`", "^ " + digit);
  }

  private static Optional<Finding> foreignSymbol(Stop stop) {
    Token found = stop.found();
    Token last = stop.back(1);
    if (found.is("]") && last.is("[") && stop.back(2).is("}")) {
      return fix(last.through(found), "the sign for a choice has no space in it", "[]");
    }
    if (last.touches(found) && last.kind() == Kind.KEYWORD && found.kind() == Kind.KEYWORD) {
      String pair = last.text() + found.text();
      if (pair.equals("=>") && stop.next().is("{")) {
        return fix(last.through(found), "`=>` is not part of this language", "->");
      }
      return foreign(pair, last.through(found));
    }
    return found.kind() == Kind.STRAY ? foreign(found.text(), found.span()) : Optional.empty();
  }

  private static Optional<Finding> foreign(String written, Span span) {
    return Optional.ofNullable(FOREIGN.get(written))
        .flatMap(ours -> fix(span, "`" + written + "` is not part of this language", ours));
  }

  /** In {@code y := 2x} the parser takes {@code x} for the start of the next statement. */
  private static Optional<Finding> missingTimes(Stop stop) {
    int steps = stop.wants(":=") ? 1 : 0;
    Token left = stop.back(steps + 1);
    Token right = steps == 0 ? stop.found() : stop.back(steps);
    boolean isProduct =
        (left.kind() == Kind.NUMBER || left.is(")", "]"))
            && (right.kind() == Kind.NAME || right.is("(", "["))
            && left.touches(right);
    if (!isProduct) {
      return Optional.empty();
    }
    if (left.kind() == Kind.NUMBER && right.text().matches("[eE][0-9]*")) {
      return advise(
          left.through(right),
          "a number cannot have an exponent part",
          "write its digits out, or use a power, as in `1 / 10 ^ 6`");
    }
    return Optional.of(
        error(right.span(), "an operator is missing before " + stop.quote(right))
            .withHelp("write `*` for a product")
            .withReplacement(" * " + right.text()));
  }

  private static Optional<Finding> reservedName(Stop stop) {
    Token word = stop.found();
    boolean isMeantAsName =
        stop.next().is(":=") || (stop.wanted().equals("Name") && !stop.next().isName());
    if (word.is(":=")) {
      word = stop.back(1);
      isMeantAsName = true;
    }
    return isMeantAsName && Vocabulary.isReserved(word.text())
        ? advise(word.span(), stop.quote(word) + " is a reserved word", "choose another name")
        : Optional.empty();
  }

  private static Optional<Finding> assignment(Stop stop) {
    Token found = stop.found();
    Token name = stop.back(1);
    Token next = stop.next();
    if (found.is(":=", "=") && name.isName() && stop.back(2).is("bool", "nat", "int", "real")) {
      return advise(
          found.span(),
          "a declaration takes no value",
          "assign it after the header, or write `requires " + name.text() + " = ...;`");
    }
    if (!stop.wants(":=")) {
      return Optional.empty();
    }
    if (found.is("=")) {
      return fix(found.span(), stop.quote(found) + " compares; it does not assign", ":=");
    }
    if ((found.is(":") && next.is("=")) || (found.is("<") && next.is("-"))) {
      return fix(found.through(next), "this is not the sign for an assignment", ":=");
    }
    if (found.is("+", "-", "*", "/") && found.touches(next) && next.is("=", found.text())) {
      String operand = next.is("=") ? "..." : "1";
      return advise(
          found.through(next),
          "`" + found.text() + next.text() + "` is not part of this language",
          "write `"
              + name.text()
              + " := "
              + name.text()
              + " "
              + found.text()
              + " "
              + operand
              + "`");
    }
    return Optional.empty();
  }

  private static Optional<Finding> misplacedWord(Stop stop) {
    Token found = stop.found();
    Token last = stop.back(1);
    if (stop.wants(":=")
        && stop.back(2).isName()
        && stop.back(3).is("bool", "nat", "int", "real")
        && found.is(";", ",", "[")) {
      return advise(
          last.span(), "a comma is missing before " + stop.quote(last), "write `nat x, y;`");
    }
    if (stop.wants("{") && found.is(";") && (stop.next().is("{") || stop.next().isName())) {
      return advise(found.span(), "there is no `;` in the head of a loop", "remove it");
    }
    if (found.is("unif") || (found.is("+", "-", "*", "/", "%") && stop.followsUniform())) {
      return advise(
          found.span(),
          "`unif` can only be the whole right-hand side of an assignment",
          "draw into a variable first, as in `d := unif(1, 6)`, and then use that");
    }
    return Optional.empty();
  }

  private static Optional<Finding> misplacedStatement(Stop stop) {
    Token found = stop.found();
    if (found.is(":=") && !stop.wanted().equals("Name") && !stop.wantsStatement()) {
      return Optional.of(
          error(found.span(), "`:=` assigns, and cannot stand inside an expression")
              .withHelp("write `=` to compare, or close what comes before this assignment"));
    }
    if (found.is(":=") && stop.back(1).isName() && !stop.back(2).endsOperand()) {
      return advise(
          stop.back(2).span(),
          "expected an expression after " + stop.quote(stop.back(2)) + ", but found an assignment",
          "finish this statement first");
    }
    Token word = stop.back(1);
    if (stop.wants(":=") && word.is("invariant", "maintains", "ranking", "variant", "induction")) {
      return advise(
          word.span(),
          stop.quote(word) + " belongs to the head of a loop",
          "put it between the loop's guard and its `{`, with no `;` in between");
    }
    return Optional.empty();
  }

  /**
   * A word that is no keyword reads as the start of an assignment, so the parser stops after it.
   */
  private static Optional<Finding> wrongWord(Stop stop) {
    Token word = stop.wants(":=") ? stop.back(1) : stop.found();
    if (word.kind() != Kind.NAME || (stop.wants(":=") && stop.back(2).is("const", "fun"))) {
      return Optional.empty();
    }
    if (word.is("then", "do") && !stop.wants(":=")) {
      return advise(word.span(), stop.quote(word) + " is not part of this language", "remove it");
    }
    if (word.is("var", "let", "for", "do", "repeat", "return", "break", "assert", "observe")) {
      return advise(
          word.span(),
          stop.quote(word) + " is not part of this language",
          "a declaration starts with `bool`, `nat`, `int` or `real`, and a statement is an"
              + " assignment, a block, `skip`, `tick`, `if` or `while`");
    }
    return foreign(word.text(), word.span())
        .or(
            () ->
                Spelling.nearest(word.text(), KEYWORDS)
                    .flatMap(ours -> fix(word.span(), stop.quote(word) + " is no keyword", ours)));
  }
}
