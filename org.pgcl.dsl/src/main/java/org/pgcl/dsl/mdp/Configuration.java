package org.pgcl.dsl.mdp;

/** A place in the program together with a state. */
public record Configuration(int place, State state) {
  @Override
  public boolean equals(Object other) {
    return other instanceof Configuration that && place == that.place && state.equals(that.state);
  }

  @Override
  public int hashCode() {
    return state.hashCode() * 31 + place;
  }
}
