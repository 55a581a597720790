package org.pgcl.dsl.ide.fixes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.analysis.InferredAnnotation;
import org.pgcl.dsl.api.Edit;
import org.pgcl.dsl.generator.AnnotationEdit;
import org.pgcl.dsl.generator.StrategyEdits;
import org.pgcl.dsl.ide.api.Fix;
import org.pgcl.dsl.ide.api.Problem;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.ide.features.Problems;
import org.pgcl.dsl.ide.model.Labels;
import org.pgcl.dsl.ide.model.Loops;
import org.pgcl.dsl.ide.model.Outcome;
import org.pgcl.dsl.ide.model.ParsedText;
import org.pgcl.dsl.pgcl.Reference;
import org.pgcl.dsl.pgcl.While;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.text.TextEdit;

/** Collects the fixes for some lines of a text. */
public final class Fixes {
  /** Finding a name's type parses the text several times. */
  private static final int MOST_DECLARATIONS = 5;

  private final ParsedText file;
  private final Region lines;
  private final List<Fix> fixes = new ArrayList<>();
  private final Set<String> declared = new HashSet<>();

  private Fixes(ParsedText file, Region region) {
    this.file = file;
    this.lines =
        Region.between(file.lines().start(region.offset()), file.lines().end(region.end()));
  }

  /** For all on the lines that the region touches. */
  public static List<Fix> of(
      ParsedText file, @Nullable Outcome outcome, String fileName, Region region) {
    Fixes result = new Fixes(file, region);
    List<Finding> findings = new ArrayList<>(Problems.findings(file, outcome));
    findings.removeIf(finding -> !result.lines.touches(ParsedText.region(finding.span())));
    findings.sort(
        Comparator.comparing(finding -> !region.touches(ParsedText.region(finding.span()))));
    findings.forEach(result::mend);
    if (outcome != null) {
      Problems.verified(file, outcome)
          .filter(goal -> result.lines.touches(goal.region()))
          .ifPresent(goal -> result.finish(goal, outcome, fileName));
      outcome.analysis().inferred().forEach(result::annotate);
    }
    return List.copyOf(result.fixes);
  }

  private void mend(Finding finding) {
    Problem problem = Problems.of(finding);
    Region region = problem.region();
    String replacement = finding.replacement();
    if (replacement != null) {
      Edit edit = new Edit(region.offset(), region.length(), replacement);
      add(title(finding, replacement), problem, List.of(edit));
    }
    if (finding.code() == Code.GUARDS_INCOMPLETE) {
      MissingBranch.edit(file, region)
          .ifPresent(edit -> add("Add the missing branch", problem, List.of(edit)));
    } else if (finding.code() == Code.UNKNOWN_NAME && declared.size() < MOST_DECLARATIONS) {
      String name = file.source(region);
      boolean isCall =
          file.elementAt(region.offset()) instanceof Reference use && !use.getArguments().isEmpty();
      if (!isCall && declared.add(name)) {
        NewVariable variable = NewVariable.fitting(file, name);
        add("Declare `" + variable.declaration() + "`", problem, List.of(variable.edit()));
      }
    }
  }

  private String title(Finding finding, String replacement) {
    if (finding.code() == Code.NOT_INDUCTIVE) {
      return "Make the invariant agree with the post on exit";
    } else if (replacement.isBlank()) {
      return "Remove `" + Labels.shorten(file.source(ParsedText.region(finding.span()))) + "`";
    }
    String verb = finding.span().length() == 0 ? "Insert" : "Change to";
    return verb + " `" + Labels.shorten(replacement.strip()) + "`";
  }

  /** What can be done with a verified goal. */
  private void finish(Problem goal, Outcome outcome, String fileName) {
    outcome
        .strategy(false)
        .ifPresent(
            edits ->
                add("Resolve choices (all optimal strategies)", goal, ParsedText.edits(edits)));
    outcome
        .strategy(true)
        .ifPresent(edits -> add("Resolve choices (one strategy)", goal, ParsedText.edits(edits)));
    String name = fileName.replaceFirst("\\.pgcl$", "") + ".strategy.pgcl";
    outcome
        .strategy(false)
        .map(edits -> new Fix.NewFile(name, TextEdit.apply(file.text(), edits)))
        .ifPresent(
            created ->
                fixes.add(new Fix("Write the strategy to a new file", goal, List.of(), created)));
    if (!outcome.analysis().inferred().isEmpty()) {
      List<TextEdit> edits = StrategyEdits.of(file.resource(), outcome.analysis(), null);
      add("Insert all inferred annotations", goal, ParsedText.edits(edits));
    }
  }

  private void annotate(InferredAnnotation inferred) {
    While loop = file.startingAt(inferred.loop().offset(), While.class).orElseThrow();
    if (lines.touches(Loops.head(file, loop))) {
      String text = inferred.keyword() + " " + inferred.expression();
      TextEdit edit = AnnotationEdit.of(loop, List.of(text), file.lines());
      add(
          "Insert the inferred `" + Labels.shorten(text) + "`",
          null,
          ParsedText.edits(List.of(edit)));
    }
  }

  private void add(String title, @Nullable Problem problem, List<Edit> edits) {
    fixes.add(new Fix(title, problem, edits, null));
  }
}
