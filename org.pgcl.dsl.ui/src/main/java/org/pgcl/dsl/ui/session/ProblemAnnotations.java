package org.pgcl.dsl.ui.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.ide.api.Problem;

/** Shows the problems of a file outside the workspace, which cannot have markers. */
final class ProblemAnnotations {
  private final @Nullable IAnnotationModel model;
  private Annotation[] shown = {};

  ProblemAnnotations(@Nullable IAnnotationModel model) {
    this.model = model;
  }

  void show(List<Problem> problems) {
    if (model instanceof IAnnotationModelExtension batch) {
      Map<Annotation, Position> added = new HashMap<>();
      for (Problem problem : problems) {
        added.put(
            new Annotation(type(problem), false, Markers.message(problem)),
            new Position(problem.region().offset(), problem.region().length()));
      }
      batch.replaceAnnotations(shown, added);
      shown = added.keySet().toArray(Annotation[]::new);
    }
  }

  private static String type(Problem problem) {
    return switch (problem.severity()) {
      case ERROR -> "org.eclipse.ui.workbench.texteditor.error";
      case WARNING -> "org.eclipse.ui.workbench.texteditor.warning";
      case INFORMATION -> "org.eclipse.ui.workbench.texteditor.info";
    };
  }
}
