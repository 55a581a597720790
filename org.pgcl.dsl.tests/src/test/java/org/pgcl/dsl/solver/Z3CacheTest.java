package org.pgcl.dsl.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Z3CacheTest {
  @TempDir Path folder;

  private Path unpack(String content) throws IOException {
    Path jar = Files.createTempFile(folder, "z3", ".jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("native/library"));
      zip.write(content.getBytes(UTF_8));
    }
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return Z3Cache.unpack(zip, "native/", List.of("library"), folder).resolve("library");
    }
  }

  @Test
  void leavesAnIntactCopyAlone() throws IOException {
    Files.setLastModifiedTime(unpack("code"), FileTime.fromMillis(0));
    assertThat(Files.getLastModifiedTime(unpack("code")).toMillis()).isZero();
  }

  @Test
  void mendsADamagedCopyOfTheRightSize() throws IOException {
    Path library = Files.writeString(unpack("code"), "c0de");
    Path leftOver = Files.writeString(library.resolveSibling("unfinished"), "co");
    assertThat(unpack("code")).hasContent("code");
    assertThat(leftOver).doesNotExist();
  }

  @Test
  void keepsVersionsApart() throws IOException {
    Path older = unpack("old");
    assertThat(unpack("new")).hasContent("new");
    assertThat(older).hasContent("old");
  }
}
