package org.pgcl.dsl.ui;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;

/** The images in {@code icons/}. */
public enum Icon {
  VARIABLE,
  CONSTANT,
  FUNCTION,
  KEYWORD,
  SNIPPET,
  GOAL,
  LOOP,
  CHOICE,
  FIX;

  /** Shared, so never dispose it. Call this on the UI thread. */
  public Image image() {
    String key = PgclPlugin.ID + "." + name();
    ImageRegistry registry = JFaceResources.getImageRegistry();
    if (registry.getDescriptor(key) == null) {
      String path = "/icons/" + name().toLowerCase(Locale.ROOT) + ".svg";
      registry.put(key, ImageDescriptor.createFromFile(Icon.class, path));
    }
    return registry.get(key);
  }
}
