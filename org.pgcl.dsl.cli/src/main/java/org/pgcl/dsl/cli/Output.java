package org.pgcl.dsl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** A stream of UTF-8 text. Unlike a {@code PrintStream}, it fails aloud, with a {@link Failure}. */
record Output(String name, OutputStream stream, boolean coloured) {

  /** An ANSI text style. */
  enum Style {
    BOLD("1"),
    RED("1;31"),
    GREEN("1;32"),
    YELLOW("1;33"),
    BLUE("1;34"),
    CYAN("36");

    private final String code;

    Style(String code) {
      this.code = code;
    }
  }

  String paint(Style style, String text) {
    return coloured ? "\033[" + style.code + "m" + text + "\033[0m" : text;
  }

  void print(String text) {
    try {
      stream.write(text.getBytes(UTF_8));
      stream.flush();
    } catch (IOException cause) {
      throw new Failure(name, cause);
    }
  }

  void println(String line) {
    print(line + "\n");
  }

  /** Reports a fault that belongs to no place in a program. */
  void error(String message) {
    println("pgcl: " + paint(Style.RED, "error") + ": " + Excerpt.printable(message));
  }
}
