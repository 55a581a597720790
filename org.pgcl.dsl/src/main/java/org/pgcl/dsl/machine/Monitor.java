package org.pgcl.dsl.machine;

/** Hears how long work is going, from any thread. It ends that work by throwing. */
@FunctionalInterface
public interface Monitor {
  Monitor NONE = (activity, done, total) -> {};

  /**
   * Called many times a second.
   *
   * @param total 0 where it is not known
   */
  void report(String activity, long done, long total);
}
