package org.pgcl.dsl.ui.tests;

import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;

/** Makes the plug-in's extensions whose pop-ups would need a window manager. */
final class Extensions {
  private Extensions() {}

  static <T> T create(String genericEditorPoint, Class<T> type) throws CoreException {
    IConfigurationElement element =
        Stream.of(
                Platform.getExtensionRegistry()
                    .getConfigurationElementsFor(
                        "org.eclipse.ui.genericeditor", genericEditorPoint))
            .filter(found -> (Ui.PLUGIN + ".program").equals(found.getAttribute("contentType")))
            .findAny()
            .orElseThrow();
    return type.cast(element.createExecutableExtension("class"));
  }
}
