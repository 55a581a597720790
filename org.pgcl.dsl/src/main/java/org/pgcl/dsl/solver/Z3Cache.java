package org.pgcl.dsl.solver;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Keeps Z3's native libraries in the user's cache, since its own loader unpacks them each time. */
final class Z3Cache {
  private static final String INDEX = "turnkey.xml";

  private Z3Cache() {}

  /** The user's cache folder for pgcl, which need not exist. */
  static Path folder() throws IOException {
    for (String variable : List.of("XDG_CACHE_HOME", "LOCALAPPDATA", "HOME")) {
      String value = System.getenv(variable);
      if (value != null && Path.of(value).isAbsolute()) {
        return Path.of(value, variable.equals("HOME") ? ".cache" : "", "pgcl");
      }
    }
    throw new IOException("there is no cache folder");
  }

  /**
   * Loads the cached libraries, and leaves Z3's loader an empty list of libraries in {@code
   * scratch}, which heads the class path. False if the cache is of no use; then that loader works.
   */
  static boolean load(Path scratch) {
    String prefix = "com/microsoft/z3/" + platform() + "/";
    URL index = Z3Cache.class.getResource("/" + prefix + INDEX);
    try {
      if (index == null || !(index.openConnection() instanceof JarURLConnection connection)) {
        return false;
      }
      Properties libraries = new Properties();
      try (InputStream stream = connection.getInputStream()) {
        libraries.loadFromXML(stream);
      }
      List<String> bundled = list(libraries, "bundled-libraries.");
      Path copy = unpack(connection.getJarFile(), prefix, bundled, folder());
      Path override = Files.createDirectories(scratch.resolve(prefix)).resolve(INDEX);
      Path unfinished = scratch.resolve(INDEX);
      try (OutputStream stream = Files.newOutputStream(unfinished)) {
        new Properties().storeToXML(stream, null);
      }
      for (String library : list(libraries, "load-commands.")) {
        System.load(copy.resolve(library).toString());
      }
      Files.move(unfinished, override);
      return true;
    } catch (IOException | UnsatisfiedLinkError | IllegalArgumentException unusable) {
      return false;
    }
  }

  /** A folder in the cache with intact copies of the entries; missing or damaged ones are made. */
  static Path unpack(ZipFile jar, String prefix, List<String> names, Path cache)
      throws IOException {
    long key = 0;
    for (String name : names) {
      key = key * 31 + entry(jar, prefix + name).getCrc();
    }
    Path copy = Files.createDirectories(cache.resolve("z3-".concat(Long.toHexString(key))));
    for (String name : names) {
      ZipEntry entry = entry(jar, prefix + name);
      if (!isIntact(copy.resolve(name), entry)) {
        replace(copy.resolve(name), jar, entry);
      }
    }
    return copy;
  }

  /** The lock ends with its process, and the next writer takes over what a killed one left. */
  private static void replace(Path file, ZipFile jar, ZipEntry entry) throws IOException {
    Path unfinished = file.resolveSibling("unfinished");
    try (FileChannel lock = FileChannel.open(file.resolveSibling("lock"), CREATE, WRITE)) {
      lock.lock();
      if (!isIntact(file, entry)) {
        try (InputStream stream = jar.getInputStream(entry)) {
          Files.copy(stream, unfinished, REPLACE_EXISTING);
          Files.move(unfinished, file, ATOMIC_MOVE);
        } finally {
          Files.deleteIfExists(unfinished);
        }
      }
    }
  }

  private static boolean isIntact(Path file, ZipEntry entry) throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) != entry.getSize()) {
      return false;
    }
    CRC32 sum = new CRC32();
    ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 18);
    try (FileChannel channel = FileChannel.open(file)) {
      while (channel.read(buffer.clear()) >= 0) {
        sum.update(buffer.flip());
      }
    }
    return sum.getValue() == entry.getCrc();
  }

  private static ZipEntry entry(ZipFile jar, String name) throws IOException {
    ZipEntry entry = jar.getEntry(name);
    if (entry == null) {
      throw new IOException(name + " is missing");
    }
    return entry;
  }

  private static List<String> list(Properties properties, String prefix) {
    List<String> values = new ArrayList<>();
    while (properties.containsKey(prefix + values.size())) {
      values.add(properties.getProperty(prefix + values.size()));
    }
    return values;
  }

  private static String platform() {
    String system = System.getProperty("os.name", "");
    String processor = System.getProperty("os.arch", "");
    String folder =
        system.startsWith("Mac") ? "osx" : system.startsWith("Win") ? "windows" : "linux";
    return folder + "/" + (processor.equals("x86_64") ? "amd64" : processor);
  }
}
