package org.pgcl.dsl.cli;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** Lets Ctrl-C wait for a file that is being written, and keeps the next from being started. */
final class Shutdown {
  static final Lock WRITING = new ReentrantLock();

  private Shutdown() {}

  /** Takes the lock for good. */
  static void begin() {
    WRITING.lock();
  }
}
