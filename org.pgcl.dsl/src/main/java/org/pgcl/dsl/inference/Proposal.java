package org.pgcl.dsl.inference;

import org.pgcl.dsl.logic.Quantity;
import org.pgcl.dsl.program.Statement;

/** An invariant for a loop that has none. Nothing rests on it until the rules have checked it. */
public record Proposal(Statement.Loop loop, Quantity running, Quantity onExit, int depth) {}
