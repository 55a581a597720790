package org.pgcl.dsl.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** A small program for each way that a run can end. */
enum Sample {
  VERIFIED("nat x;\nprove expected(x) <= x + 1;\n{ x := x + 2 } [1/2] { skip }\n"),
  REFUTED("nat x;\nrequires x = 3;\nprove expected(x) <= x;\nx := x + 1\n"),
  INVALID("nat x;\nx := y\n"),
  UNPROVED(
      """
      nat x, c;
      prove expected(x) <= x + 1;
      while (c = 1)
        invariant x + 0.9 * [c = 1]
      { { c := 0 } [1/2] { x := x + 1 } }
      """),
  CHOICE(
      """
      // Take the smaller: ≤
      nat x, y, z;
      minimize expected(z) <= min(x, y);
      if true -> { z := x }
      [] true -> { z := y }
      """),
  HOPELESS_CHOICE("nat z;\nminimize expected(z) <= 0;\n{ z := 1 } [] { z := 2 }\n");

  final String text;

  Sample(String text) {
    this.text = text;
  }

  Path in(Path folder) throws IOException {
    Files.createDirectories(folder);
    return Files.writeString(folder.resolve(name().toLowerCase(Locale.ROOT) + ".pgcl"), text);
  }
}
