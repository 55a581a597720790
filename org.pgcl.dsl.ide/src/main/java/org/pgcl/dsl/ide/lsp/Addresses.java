package org.pgcl.dsl.ide.lsp;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Works on documents' addresses as text, since the client must recognise its own spelling. */
final class Addresses {
  private Addresses() {}

  private static int nameStart(String uri) {
    return Math.max(uri.lastIndexOf('/'), uri.indexOf(':')) + 1;
  }

  /** The last part, still escaped. */
  static String fileName(String uri) {
    return uri.substring(nameStart(uri));
  }

  static String sibling(String uri, String fileName) {
    return uri.substring(0, nameStart(uri)) + fileName;
  }

  /** Whether a new document can be put beside this one. */
  static boolean hasSiblings(String uri) {
    return uri.startsWith("untitled:") || path(uri).isPresent();
  }

  static boolean exists(String uri) {
    return path(uri).filter(Files::exists).isPresent();
  }

  private static Optional<Path> path(String uri) {
    try {
      return uri.startsWith("file:") && !fileName(uri).isEmpty()
          ? Optional.of(Path.of(new URI(new URI(uri).toASCIIString())))
          : Optional.empty();
    } catch (URISyntaxException | IllegalArgumentException notLocal) {
      return Optional.empty();
    }
  }
}
