package org.pgcl.dsl.logic;

/** A program variable, or a symbol of a proof. */
public record Variable(String name, Sort sort) implements Comparable<Variable> {
  private static final char SYMBOL_MARK = '#';

  /** A symbol that no variable of a program can equal. */
  public static Variable symbol(String stem, int number, Sort sort) {
    return new Variable(stem + SYMBOL_MARK + number, sort);
  }

  @Override
  public int compareTo(Variable other) {
    int byName = name.compareTo(other.name);
    return byName != 0 ? byName : sort.compareTo(other.sort);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Variable that && sort == that.sort && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
