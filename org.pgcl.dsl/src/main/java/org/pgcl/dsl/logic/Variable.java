package org.pgcl.dsl.logic;

/** A program variable, or a symbol of a proof. A symbol's name holds a character that no user's can. */
public record Variable(String name, Sort sort) implements Comparable<Variable> {
  @Override
  public int compareTo(Variable other) {
    int byName = name.compareTo(other.name);
    return byName != 0 ? byName : sort.compareTo(other.sort);
  }

  @Override
  public String toString() {
    return name;
  }
}
