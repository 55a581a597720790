package org.pgcl.dsl.ide.session;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.api.Edit;
import org.pgcl.dsl.api.Verdict;
import org.pgcl.dsl.formatting.Formatting;
import org.pgcl.dsl.ide.api.Completion;
import org.pgcl.dsl.ide.api.Fix;
import org.pgcl.dsl.ide.api.Highlight;
import org.pgcl.dsl.ide.api.Hint;
import org.pgcl.dsl.ide.api.Hover;
import org.pgcl.dsl.ide.api.OutlineItem;
import org.pgcl.dsl.ide.api.Problem;
import org.pgcl.dsl.ide.api.Refusal;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.ide.api.Settings;
import org.pgcl.dsl.ide.api.Snapshot;
import org.pgcl.dsl.ide.completion.Completions;
import org.pgcl.dsl.ide.features.Highlights;
import org.pgcl.dsl.ide.features.Hints;
import org.pgcl.dsl.ide.features.Hovers;
import org.pgcl.dsl.ide.features.Outline;
import org.pgcl.dsl.ide.features.Problems;
import org.pgcl.dsl.ide.features.Renaming;
import org.pgcl.dsl.ide.fixes.Fixes;
import org.pgcl.dsl.ide.model.Outcome;
import org.pgcl.dsl.ide.model.ParsedText;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.syntax.StructureRules;
import org.pgcl.dsl.text.TextEdit;

/** Hands each request to its feature, with the offsets kept within the text. */
final class RevisionSnapshot implements Snapshot {
  private static final Problem UNCHECKED =
      Problems.of(
          Finding.of(Code.INTERNAL, Span.NONE, "pgcl failed on this file")
              .withHelp("this is a fault in pgcl; please report it, with the file"));

  private final Revision revision;
  private final @Nullable Outcome outcome;
  private final @Nullable String step;
  private final Settings settings;

  RevisionSnapshot(
      Revision revision, @Nullable Outcome outcome, @Nullable String step, Settings settings) {
    this.step = step;
    this.revision = revision;
    this.outcome = outcome;
    this.settings = settings;
  }

  @Override
  public long version() {
    return revision.version();
  }

  @Override
  public String text() {
    return revision.text();
  }

  @Override
  public Stage stage() {
    if (outcome == null) {
      return Stage.CHECKED;
    }
    return outcome.isComplete() ? Stage.COMPLETE : Stage.DECIDED;
  }

  @Override
  public Optional<Verdict> verdict() {
    return Optional.ofNullable(outcome).map(Outcome::verdict);
  }

  @Override
  public List<Problem> problems() {
    String current = step;
    return revision.read(
        file ->
            outcome == null && current != null
                ? Problems.searching(file, current)
                : Problems.of(file, outcome),
        List.of(UNCHECKED));
  }

  @Override
  public List<Highlight> highlights() {
    return revision.read(Highlights::of, List.of());
  }

  @Override
  public List<Completion> completions(int offset) {
    return revision.read(
        file -> revision.service(Completions.class).at(file, within(file, offset)), List.of());
  }

  @Override
  public List<OutlineItem> outline() {
    return revision.read(Outline::of, List.of());
  }

  @Override
  public Optional<Region> definition(int offset) {
    return revision.read(
        file -> file.names().symbolAt(offset).flatMap(file.names()::declaration), Optional.empty());
  }

  @Override
  public List<Region> references(int offset) {
    return revision.read(
        file -> file.names().symbolAt(offset).map(file.names()::regionsOf).orElse(List.of()),
        List.of());
  }

  @Override
  public Optional<Region> renameTarget(int offset) {
    return revision.read(file -> Renaming.target(file, offset), Optional.empty());
  }

  @Override
  public List<Edit> rename(int offset, String newName) throws Refusal {
    AtomicReference<String> reason = new AtomicReference<>("pgcl failed on this file");
    List<Edit> edits =
        revision.read(
            file -> {
              try {
                return Renaming.rename(file, offset, newName);
              } catch (Refusal refusal) {
                reason.set(refusal.getMessage());
                return List.of();
              }
            },
            List.of());
    if (edits.isEmpty()) {
      throw new Refusal(String.valueOf(reason.get()));
    }
    return edits;
  }

  @Override
  public List<Edit> format() {
    return revision.read(
        file ->
            file.syntaxError().isPresent()
                    || !StructureRules.check(file.model()).isEmpty()
                    || file.text().length() < text().length()
                ? List.of()
                : ParsedText.edits(revision.service(Formatting.class).edits(file.resource())),
        List.of());
  }

  @Override
  public Optional<Hover> hover(int offset) {
    return revision.read(file -> Hovers.at(file, outcome, within(file, offset)), Optional.empty());
  }

  @Override
  public List<Hint> hints() {
    Outcome known = outcome;
    return known == null || !known.isComplete()
        ? List.of()
        : revision.read(file -> Hints.of(file, known, settings), List.of());
  }

  @Override
  public List<Fix> fixes(Region region) {
    return revision.read(
        file -> {
          int start = within(file, region.offset());
          Region inside = Region.between(start, Math.max(start, within(file, region.end())));
          return Fixes.of(file, outcome, revision.fileName(), inside);
        },
        List.of());
  }

  @Override
  public Optional<String> strategy(boolean deterministic) {
    return Optional.ofNullable(outcome)
        .flatMap(known -> known.strategy(deterministic))
        .map(edits -> TextEdit.apply(text(), edits));
  }

  private static int within(ParsedText file, int offset) {
    return Math.max(0, Math.min(offset, file.text().length()));
  }
}
