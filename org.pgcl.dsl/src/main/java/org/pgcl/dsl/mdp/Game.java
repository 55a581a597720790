package org.pgcl.dsl.mdp;

import java.util.List;
import org.pgcl.dsl.program.Statement;

/** Numbered nodes, at each of which one player picks an action. */
public interface Game {
  int size();

  /** None where the play stops. */
  List<Mdp.Action> actions(int node);

  /** Who picks among the node's actions. */
  Statement.Owner owner(int node);
}
