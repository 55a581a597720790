package org.pgcl.dsl.ide.features;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.pgcl.dsl.analysis.Explanation;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.ide.model.ParsedText;
import org.pgcl.dsl.pgcl.Braces;
import org.pgcl.dsl.pgcl.Command;
import org.pgcl.dsl.pgcl.Model;
import org.pgcl.dsl.pgcl.Skip;
import org.pgcl.dsl.pgcl.While;

/** Finds a statement's expectations in the explanation of a proof. */
final class Expectations {
  private final ParsedText file;
  private final Map<Region, Explanation.Step> steps = new HashMap<>();

  Expectations(ParsedText file, Explanation explanation) {
    this.file = file;
    explanation.steps().forEach(step -> steps.put(ParsedText.region(step.statement()), step));
  }

  /** The statements beside and including this one. */
  static List<Command> siblings(EObject statement) {
    if (statement.eContainer() instanceof Braces block) {
      return block.getCommands();
    }
    return statement.eContainer() instanceof Model model ? model.getCommands() : List.of();
  }

  /** Empty for blocks and {@code skip}, which the explanation passes over. */
  Optional<Explanation.Step> step(EObject statement) {
    return Optional.ofNullable(steps.get(file.region(statement)));
  }

  /** What holds both before and after a {@code skip}: that which comes next. */
  Optional<String> around(Skip skip) {
    return steps.isEmpty() ? Optional.empty() : after(skip);
  }

  private Optional<String> after(EObject part) {
    Optional<String> known = step(part).map(Explanation.Step::after);
    if (known.isPresent()) {
      return known;
    }
    List<Command> siblings = siblings(part);
    int index = siblings.indexOf(part);
    for (Command next : siblings.subList(index + 1, siblings.size())) {
      if (!(next instanceof Skip)) {
        return step(next).map(Explanation.Step::before);
      }
    }
    for (int i = index - 1; i >= 0; i--) {
      if (!(siblings.get(i) instanceof Skip)) {
        return step(siblings.get(i)).map(Explanation.Step::after);
      }
    }
    EObject parent = part.eContainer();
    // What a loop shows before it may hold only on entry, and so says nothing of later rounds.
    return parent instanceof Model || parent instanceof While ? Optional.empty() : after(parent);
  }
}
