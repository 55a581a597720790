import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Manifest;

/**
 * Removes the signatures from the jars in a folder. The JVM verifies a signed jar at every start,
 * and keeps its classes out of the class-data archive.
 */
final class RemoveSignatures {
  private RemoveSignatures() {}

  public static void main(String[] arguments) throws IOException {
    for (Path jar : list(Path.of(arguments[0]), "*.jar")) {
      try (FileSystem contents = FileSystems.newFileSystem(jar)) {
        List<Path> signatures = list(contents.getPath("META-INF"), "*.{SF,RSA,DSA,EC}");
        for (Path signature : signatures) {
          Files.delete(signature);
        }
        if (!signatures.isEmpty()) {
          removeDigests(contents.getPath("META-INF", "MANIFEST.MF"));
        }
      }
    }
  }

  private static void removeDigests(Path file) throws IOException {
    Manifest manifest;
    try (InputStream in = Files.newInputStream(file)) {
      manifest = new Manifest(in);
    }
    manifest.getEntries().clear();
    try (OutputStream out = Files.newOutputStream(file)) {
      manifest.write(out);
    }
  }

  private static List<Path> list(Path folder, String glob) throws IOException {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, glob)) {
      entries.forEach(found::add);
    }
    return found;
  }
}
