package org.pgcl.dsl.ide.model;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.pgcl.dsl.ide.api.Region;
import org.pgcl.dsl.pgcl.Annotation;
import org.pgcl.dsl.pgcl.While;

/** The parts of a well-formed loop. */
public final class Loops {
  private Loops() {}

  /** From {@code while} to the end of the last annotation, or else of the guard. */
  public static Region head(ParsedText file, While loop) {
    List<Annotation> annotations = loop.getAnnotations();
    EObject last =
        annotations.isEmpty() ? loop.getGuard() : annotations.get(annotations.size() - 1);
    return Region.between(file.region(loop).offset(), file.region(last).end());
  }
}
