package org.pgcl.dsl.value;

import java.util.Arrays;

/** Numbers distinct sequences of words from 0, and stores a small word in a byte. */
final class WordTable {
  private static final int LONGEST_WORD = 10;

  private final IntList starts = new IntList();
  private byte[] bytes = new byte[256];

  /** A hash in the upper half and a number plus 1 in the lower; 0 where free. */
  private long[] buckets = new long[64];

  private int end;
  private long hash;
  private int cursor;

  WordTable() {
    starts.add(0);
  }

  int size() {
    return starts.size() - 1;
  }

  int bytes() {
    return end;
  }

  /** Appends a word to the sequence that {@link #intern} will look up. */
  void write(long word) {
    if (end + LONGEST_WORD > bytes.length) {
      bytes = Arrays.copyOf(bytes, end + end / 2);
    }
    hash = (Long.rotateLeft(hash, 29) + word) * 0x9E3779B97F4A7C15L;
    long rest = (word << 1) ^ (word >> 63);
    while (rest >>> 7 != 0) {
      bytes[end++] = (byte) (rest | 0x80);
      rest >>>= 7;
    }
    bytes[end++] = (byte) rest;
  }

  /** The number of the sequence just written. */
  int intern() {
    int start = starts.get(size());
    int code = (int) (hash >>> 32);
    hash = 0;
    int index = home(code);
    for (; buckets[index] != 0; index = (index + 1) & (buckets.length - 1)) {
      int known = (int) buckets[index] - 1;
      if ((int) (buckets[index] >>> 32) == code
          && Arrays.equals(bytes, starts.get(known), starts.get(known + 1), bytes, start, end)) {
        end = start;
        return known;
      }
    }
    starts.add(end);
    buckets[index] = (long) code << 32 | size();
    if (size() > buckets.length / 2) {
      grow();
    }
    return size() - 1;
  }

  private int home(int code) {
    return code >>> Integer.numberOfLeadingZeros(buckets.length - 1);
  }

  private void grow() {
    long[] old = buckets;
    buckets = new long[2 * old.length];
    for (long bucket : old) {
      if (bucket != 0) {
        int index = home((int) (bucket >>> 32));
        while (buckets[index] != 0) {
          index = (index + 1) & (buckets.length - 1);
        }
        buckets[index] = bucket;
      }
    }
  }

  /** Makes {@link #read} give the words of this sequence. */
  void open(int number) {
    cursor = starts.get(number);
  }

  long read() {
    long folded = 0;
    int shift = 0;
    byte next;
    do {
      next = bytes[cursor++];
      folded |= (long) (next & 0x7F) << shift;
      shift += 7;
    } while (next < 0);
    return (folded >>> 1) ^ -(folded & 1);
  }
}
