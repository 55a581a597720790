package org.pgcl.dsl.ui.session;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.ILock;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.pgcl.dsl.ide.api.Fix;
import org.pgcl.dsl.ide.api.Problem;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.ide.api.Snapshot;
import org.pgcl.dsl.ui.PgclPlugin;
import org.pgcl.dsl.ui.Texts;

/** A file's problems as markers. They are its editor's to write while it has one. */
public final class Markers {
  public static final String TYPE = PgclPlugin.ID + ".problem";
  public static final String CODE = "code";

  /** The titles of the quick fixes, one on each line. */
  public static final String FIXES = "fixes";

  /** An edit moves a marker's annotation, so the same attributes do not make it right again. */
  private static final String VERSION = "version";

  /** The workspace refuses a longer attribute. */
  private static final int MESSAGE_LIMIT = 4000;

  private static final Pattern LONG_LINE = Pattern.compile("(?=.{81})(.{1,80}) ");

  private static final ILock WRITING = Job.getJobManager().newLock();

  private Markers() {}

  /**
   * Does nothing unless {@code isWanted} still holds once the workspace is free.
   *
   * @param isTransient whether the markers must not be there at the next start
   */
  public static void replace(
      IFile file, Snapshot snapshot, boolean isTransient, BooleanSupplier isWanted) {
    IDocument lines = new org.eclipse.jface.text.Document(snapshot.text());
    Set<Map<String, Object>> markers = new LinkedHashSet<>();
    for (Problem problem : snapshot.problems()) {
      markers.add(attributes(problem, snapshot, lines, isTransient));
    }
    write(file, markers, isWanted);
  }

  public static void remove(IFile file, BooleanSupplier isWanted) {
    write(file, Set.of(), isWanted);
  }

  private static void write(
      IFile file, Set<Map<String, Object>> markers, BooleanSupplier isWanted) {
    ICoreRunnable change =
        monitor -> {
          if (isWanted.getAsBoolean()) {
            Set<Map<String, Object>> missing = new LinkedHashSet<>(markers);
            for (IMarker old : file.findMarkers(TYPE, false, IResource.DEPTH_ZERO)) {
              if (!missing.remove(old.getAttributes())) {
                old.delete();
              }
            }
            for (Map<String, Object> attributes : missing) {
              file.createMarker(TYPE, attributes);
            }
          }
        };
    // No scheduling rule, or a running build would hold up the editor. This lock orders the
    // writers.
    WRITING.acquire();
    try {
      file.getWorkspace().run(change, null, IWorkspace.AVOID_UPDATE, null);
    } catch (CoreException failure) {
      if (file.isAccessible()) {
        PgclPlugin.log("Could not mark " + file.getFullPath(), failure);
      }
    } finally {
      WRITING.release();
    }
  }

  private static Map<String, Object> attributes(
      Problem problem, Snapshot snapshot, IDocument lines, boolean isTransient) {

    Region region = problem.region();
    return Map.of(
        IMarker.MESSAGE,
        message(problem),
        IMarker.SEVERITY,
        severity(problem),
        IMarker.CHAR_START,
        region.offset(),
        IMarker.CHAR_END,
        region.end(),
        IMarker.LINE_NUMBER,
        Texts.line(lines, region.offset()) + 1,
        IMarker.TRANSIENT,
        isTransient,
        CODE,
        problem.code(),
        FIXES,
        titles(snapshot, problem),
        VERSION,
        Long.toString(snapshot.version()));
  }

  /** In short lines, since a hover cuts long ones off. */
  static String message(Problem problem) {
    String text = problem.describe("\n");
    String kept = text.length() > MESSAGE_LIMIT ? text.substring(0, MESSAGE_LIMIT) + "…" : text;
    return LONG_LINE.matcher(kept).replaceAll("$1\n");
  }

  private static String titles(Snapshot snapshot, Problem problem) {
    return snapshot.fixes(problem.region()).stream()
        .filter(fix -> problem.equals(fix.problem()))
        .map(Fix::title)
        .collect(Collectors.joining("\n"));
  }

  private static int severity(Problem problem) {
    return switch (problem.severity()) {
      case ERROR -> IMarker.SEVERITY_ERROR;
      case WARNING -> IMarker.SEVERITY_WARNING;
      case INFORMATION -> IMarker.SEVERITY_INFO;
    };
  }
}
