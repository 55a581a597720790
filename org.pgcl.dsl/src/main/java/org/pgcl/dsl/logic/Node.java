package org.pgcl.dsl.logic;

import com.google.common.collect.ImmutableSortedSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A part of the shared graph of terms and formulas. Nodes are immutable and interned, so equal
 * nodes are one object and comparing them takes no walk.
 */
public abstract sealed class Node permits Term, Atom, Formula {
  private volatile @Nullable ImmutableSortedSet<Variable> variables;

  public abstract List<Node> children();

  /** The variable that this node is, if it is one. */
  abstract @Nullable Variable ownVariable();

  public final ImmutableSortedSet<Variable> variables() {
    ImmutableSortedSet<Variable> known = variables;
    if (known == null) {
      known = collectVariables();
      variables = known;
    }
    return known;
  }

  private ImmutableSortedSet<Variable> collectVariables() {
    Variable own = ownVariable();
    if (own != null) {
      return ImmutableSortedSet.of(own);
    }
    List<Node> children = children();
    if (children.size() == 1) {
      return children.get(0).variables();
    }
    Set<Variable> all = new HashSet<>();
    children.forEach(child -> all.addAll(child.variables()));
    return ImmutableSortedSet.copyOf(all);
  }

  public final boolean mentionsAny(Set<Variable> others) {
    return !Collections.disjoint(others, variables());
  }

  /** This node and all below it, each once, every node before its first child. */
  public final List<Node> descendants() {
    List<Node> found = new ArrayList<>();
    Set<Node> seen = new HashSet<>();
    Deque<Node> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      if (seen.add(node)) {
        found.add(node);
        List<Node> children = node.children();
        for (int i = children.size() - 1; i >= 0; i--) {
          pending.push(children.get(i));
        }
      }
    }
    return found;
  }

  /** The atoms of one kind anywhere below this node. */
  public final List<Atom> atoms(Atom.Kind kind) {
    List<Atom> atoms = new ArrayList<>();
    for (Node node : descendants()) {
      if (node instanceof Atom atom && atom.kind() == kind) {
        atoms.add(atom);
      }
    }
    return atoms;
  }

  /** Whether both hold the very same nodes, which for interned nodes is equality. */
  static boolean same(List<? extends Node> left, List<? extends Node> right) {
    if (left.size() != right.size()) {
      return false;
    }
    for (int i = 0; i < left.size(); i++) {
      if (!identical(left.get(i), right.get(i))) {
        return false;
      }
    }
    return true;
  }

  @SuppressWarnings("ReferenceEquality")
  static boolean identical(@Nullable Node left, @Nullable Node right) {
    return left == right;
  }

  /** Orders lists by their first difference, and a prefix first. */
  static <T extends Comparable<T>> int compare(Collection<T> left, Collection<T> right) {
    var others = right.iterator();
    for (T item : left) {
      int order = others.hasNext() ? item.compareTo(others.next()) : 1;
      if (order != 0) {
        return order;
      }
    }
    return others.hasNext() ? -1 : 0;
  }
}
