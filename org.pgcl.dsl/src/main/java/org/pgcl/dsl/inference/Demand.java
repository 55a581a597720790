package org.pgcl.dsl.inference;

import org.pgcl.dsl.calculus.Facts;
import org.pgcl.dsl.logic.Formula;

/**
 * A condition, over the state and some unknowns, that must hold in all states that fit the facts.
 */
record Demand(Facts facts, Formula condition) {}
