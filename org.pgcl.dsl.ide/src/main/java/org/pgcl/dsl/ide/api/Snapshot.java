package org.pgcl.dsl.ide.api;

import java.util.List;
import java.util.Optional;
import org.pgcl.dsl.api.Edit;
import org.pgcl.dsl.api.Verdict;

/**
 * One version of a text, with all that was known of it at one moment. Immutable and thread-safe. A
 * call may wait for the parser, but never for a proof. Any text and any offset is allowed: where a
 * feature has nothing to say, its answer is empty.
 */
public interface Snapshot {
  /** How far the work on a text has come. One with syntax or type errors stays at the first. */
  enum Stage {
    /** Syntax, names and types are checked. */
    CHECKED,
    /** The verdict and the problems are known. */
    DECIDED,
    /** So are the hints, the strategies and their fixes. */
    COMPLETE
  }

  /** Grows with each change of a document's text. */
  long version();

  String text();

  Stage stage();

  /** Empty until a well-formed text is decided. */
  Optional<Verdict> verdict();

  /** All of them, in the order of the text. */
  List<Problem> problems();

  /** {@link Lexical#highlights}, with names told apart by what they stand for. */
  List<Highlight> highlights();

  /** What may be typed here and starts like the word before the offset, the best first. */
  List<Completion> completions(int offset);

  List<OutlineItem> outline();

  /** The name in the declaration of what is named here. */
  Optional<Region> definition(int offset);

  /** Each occurrence of the name that is here, its declaration included, in order. */
  List<Region> references(int offset);

  /** The name here, if it is one that {@link #rename} can change. */
  Optional<Region> renameTarget(int offset);

  /**
   * Changes the name that is here wherever it occurs.
   *
   * @throws Refusal if the new name is malformed, reserved or taken, or there is nothing to rename
   */
  List<Edit> rename(int offset, String newName) throws Refusal;

  /** Lays the whole text out. With a syntax error there are no edits. */
  List<Edit> format();

  Optional<Hover> hover(int offset);

  /** In order; only those that the settings ask for. */
  List<Hint> hints();

  /** The fixes for the problems, goals and loops that the region touches, the best first. */
  List<Fix> fixes(Region region);

  /** The text with its choices resolved, if it has a verified goal that asks for a strategy. */
  Optional<String> strategy(boolean deterministic);
}
