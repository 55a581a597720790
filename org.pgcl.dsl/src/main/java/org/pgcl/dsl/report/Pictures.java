package org.pgcl.dsl.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.analysis.Verdict;
import org.pgcl.dsl.export.Subject;
import org.pgcl.dsl.logic.Interrupted;
import org.pgcl.dsl.logic.LimitExceeded;
import org.pgcl.dsl.mdp.InitialState;
import org.pgcl.dsl.program.Goal;

/** The data for a report's maps and plots, with a note wherever some are missing. */
final class Pictures {
  private final List<Object> maps = new ArrayList<>();
  private final List<Object> plots = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /** Keeps what is done by the time its thread is interrupted. */
  static Pictures of(Content content, @Nullable InitialState centre) {
    Pictures pictures = new Pictures();
    Subject input = content.input();
    if (input != null && content.analysis().verdict() != Verdict.INVALID) {
      try {
        pictures.draw(content, input, centre);
      } catch (Interrupted outOfTime) {
        pictures.notes.add("Some pictures are missing, since their time ran out.");
      }
    }
    return pictures;
  }

  private void draw(Content content, Subject input, @Nullable InitialState centre) {
    Starts starts = Starts.of(input.program(), centre).orElse(null);
    if (starts == null) {
      notes.add("No initial state was found for the pictures. Name one with --at.");
      return;
    }
    Subject strategy = content.strategy();
    if (content.analysis().verdict() == Verdict.VERIFIED && !input.controllerChoices().isEmpty()) {
      try {
        new BranchMaps(starts, input, strategy == null ? input : strategy).draw(maps::add);
      } catch (LimitExceeded tooLarge) {
        notes.add("Some maps are missing, since " + tooLarge.getMessage() + ".");
      }
    }
    if (input.program().goal() instanceof Goal.Bound goal) {
      new Curves(starts, input.program(), goal, strategy == null ? null : strategy.program())
          .draw(plots::add);
    }
  }

  List<Object> maps() {
    return maps;
  }

  List<Object> plots() {
    return plots;
  }

  List<String> notes() {
    return notes;
  }
}
