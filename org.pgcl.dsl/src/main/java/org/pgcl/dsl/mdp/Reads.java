package org.pgcl.dsl.mdp;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pgcl.dsl.program.Definition;
import org.pgcl.dsl.program.Expr;

/** The variables that expressions read, also through definitions, as sets of slots. */
public final class Reads {
  private final ControlFlow flow;
  private final Map<Definition, BitSet> bodies = new HashMap<>();

  public Reads(ControlFlow flow) {
    this.flow = flow;
  }

  public BitSet of(List<Expr> exprs) {
    BitSet slots = new BitSet();
    exprs.forEach(expr -> collect(expr, slots));
    return slots;
  }

  private void collect(Expr expr, BitSet slots) {
    if (expr instanceof Expr.Read read) {
      slots.set(flow.slot(read.variable()));
    } else if (expr instanceof Expr.Apply apply) {
      apply.operands().forEach(operand -> collect(operand, slots));
    } else if (expr instanceof Expr.Call call) {
      call.arguments().forEach(argument -> collect(argument, slots));
      BitSet body = bodies.get(call.definition());
      if (body == null) {
        body = of(List.of(call.definition().body()));
        bodies.put(call.definition(), body);
      }
      slots.or(body);
    }
  }
}
