package org.pgcl.dsl.api;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What to export. Start from {@link #to}.
 *
 * @param strategy whether to prove the goal and export the strategy, rather than the input; a Java
 *     controller is always of the strategy
 * @param at an initial state such as {@code N=10,x=0}, for the formats that need one
 * @param className of a Java controller, with its package; null for one made from the source's name
 */
public record Export(Format format, boolean strategy, String at, @Nullable String className) {
  /** A language to export to. */
  public enum Format {
    /** A controller class. */
    JAVA,
    /** A PRISM model. */
    PRISM,
    /** The properties file for the PRISM model. */
    PROPS,
    /** A JANI model with its property. */
    JANI,
    /** A procedure for Caesar. */
    HEYVL,
    /** The decision process, for Graphviz. */
    DOT;

    /** As on the command line, such as {@code prism}. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** The other formats cover all initial states at once. */
    public boolean needsInitialState() {
      return this != JAVA && this != HEYVL;
    }
  }

  /** Of the input, with no values given. */
  public static Export to(Format format) {
    return new Export(format, false, "", null);
  }

  public Export withStrategy(boolean ofStrategy) {
    return new Export(format, ofStrategy, at, className);
  }

  public Export withInitialState(String state) {
    return new Export(format, strategy, state, className);
  }

  public Export withClassName(@Nullable String name) {
    return new Export(format, strategy, at, name);
  }
}
