package org.pgcl.dsl.value;

import java.util.Arrays;

/** A list of ints without boxes. */
final class IntList {
  private int[] items = new int[8];
  private int size;

  void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size + size / 2);
    }
    items[size++] = item;
  }

  int get(int index) {
    return items[index];
  }

  int size() {
    return size;
  }

  void truncate(int length) {
    size = length;
  }

  /** Hands the items over, after which the list is not to be used. */
  int[] finish() {
    int[] all = Arrays.copyOf(items, size);
    items = new int[0];
    return all;
  }
}
