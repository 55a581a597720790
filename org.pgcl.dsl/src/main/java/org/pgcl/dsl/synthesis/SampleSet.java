package org.pgcl.dsl.synthesis;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Some of a list of samples. Unlike a BitSet it is immutable, and counts overlaps without a copy.
 */
final class SampleSet {
  private final long[] words;

  private SampleSet(long[] words) {
    this.words = words;
  }

  /** Only sets that are drawn from equally many samples may be combined. */
  static SampleSet of(int samples, IntPredicate isMember) {
    long[] words = new long[samples / Long.SIZE + 1];
    for (int sample = 0; sample < samples; sample++) {
      words[sample / Long.SIZE] |= isMember.test(sample) ? 1L << sample : 0;
    }
    return new SampleSet(words);
  }

  /** More than the number of any member. */
  int capacity() {
    return words.length * Long.SIZE;
  }

  boolean contains(int sample) {
    return (words[sample / Long.SIZE] & (1L << sample)) != 0;
  }

  int overlap(SampleSet other) {
    int count = 0;
    for (int i = 0; i < words.length; i++) {
      count += Long.bitCount(words[i] & other.words[i]);
    }
    return count;
  }

  boolean meets(SampleSet other) {
    for (int i = 0; i < words.length; i++) {
      if ((words[i] & other.words[i]) != 0) {
        return true;
      }
    }
    return false;
  }

  boolean isEmpty() {
    return !meets(this);
  }

  SampleSet and(SampleSet other) {
    long[] both = new long[words.length];
    for (int i = 0; i < words.length; i++) {
      both[i] = words[i] & other.words[i];
    }
    return new SampleSet(both);
  }

  SampleSet complement(int samples) {
    long[] others = new long[words.length];
    for (int i = 0; i < words.length; i++) {
      others[i] = ~words[i];
    }
    others[samples / Long.SIZE] &= (1L << samples) - 1;
    return new SampleSet(others);
  }

  SampleSet without(SampleSet other) {
    long[] left = new long[words.length];
    for (int i = 0; i < words.length; i++) {
      left[i] = words[i] & ~other.words[i];
    }
    return new SampleSet(left);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SampleSet that && Arrays.equals(words, that.words);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(words);
  }
}
