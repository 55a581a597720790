package org.pgcl.dsl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Folders that are shared, missing, full, read-only or not to be run from. */
@EnabledOnOs(OS.LINUX)
class FolderFaultsTest extends ProcessTestBase {
  @Test
  void eightStartsShareAColdCacheAndALaterOneMendsIt() throws Exception {
    List<Run> runs = new ArrayList<>();
    while (runs.size() < 8) {
      runs.add(start("check", easy));
    }
    for (Run run : runs) {
      assertThat(run.output(0)).contains("verified");
    }
    Path library;
    try (Stream<Path> files = Files.walk(cache)) {
      library = files.filter(file -> file.endsWith("libz3.so")).findFirst().orElseThrow();
    }
    long size = Files.size(library);
    Files.writeString(library, "damaged");
    assertThat(start("check", easy).output(0)).contains("verified");
    assertThat(library).hasSize(size);
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void theTemporaryFolderStandsInForTheCache() throws Exception {
    cache = easy.resolve("below a file");
    assertThat(start("check", easy).output(0)).contains("verified");
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void theCacheStandsInForTheTemporaryFolder() throws Exception {
    temporary = folder.resolve("missing");
    assertThat(start("check", easy).output(0)).contains("verified");
  }

  @Test
  void withNeitherFolderTheMessageSaysWhatIsNeeded() throws Exception {
    cache = easy.resolve("below a file");
    temporary = cache;
    assertThat(start("check", easy).output(3)).contains("temporary folder");
  }

  @Test
  void aFullDeviceIsAnError() {
    Invocation run = Invocation.pgcl("synth", "-o", "/dev/full", easy);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("error", "/dev/full");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ro", "noexec", "size=4k"})
  void oneGoodFolderIsEnough(String options) throws Exception {
    Files.createDirectory(cache);
    for (String bad : List.of("temporary", "cache")) {
      String script = mount(options, bad) + fill(bad) + "\"$@\"";
      assertThat(startWithMounts(script, "check", easy).output(0)).contains("verified");
    }
    assertThat(temporary).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ro", "noexec", "size=4k"})
  void withTwoBadFoldersTheMessageSaysWhatIsNeeded(String options) throws Exception {
    Files.createDirectory(cache);
    String script = mount(options, "temporary") + mount(options, "cache") + "\"$@\"";
    assertThat(startWithMounts(script, "check", easy).output(3))
        .contains("unproved", "temporary folder");
  }

  @Test
  void aDiskThatFillsUpLeavesTheOldOutputAndNoDraft() throws Exception {
    Path output = Files.createDirectory(folder.resolve("disk")).resolve("strategy.pgcl");
    Files.writeString(easy, "\n// padding".repeat(2000), StandardOpenOption.APPEND);
    String script =
        mount("size=16k", "disk")
            + "echo old >disk/strategy.pgcl; \"$@\"; status=$?;"
            + " echo left: $(ls -A disk) holds $(cat disk/*); exit $status";
    assertThat(startWithMounts(script, "synth", "-o", output, easy).output(2))
        .contains("cannot write to " + output, "left: strategy.pgcl holds old\n");
  }

  private static String mount(String options, String name) {
    return "mount -t tmpfs -o " + options + " none " + name + " || exit 99; ";
  }

  /** Uses up the smallest disk, and does no harm to the others. */
  private static String fill(String name) {
    return "(echo >" + name + "/filling) 2>/dev/null; ";
  }

  /** Runs a script in the test's folder, with mounts that no other process sees. */
  private Run startWithMounts(String script, Object... arguments) throws Exception {
    assumeTrue(mayMount(), "this system allows no private mounts");
    return startThrough(wrapper(script), arguments);
  }

  private List<String> wrapper(String script) {
    return List.of("unshare", "-rm", "sh", "-c", "cd \"$0\"; " + script, folder.toString());
  }

  private boolean mayMount() throws InterruptedException {
    try {
      return new ProcessBuilder(wrapper(mount("ro", "temporary"))).start().waitFor() == 0;
    } catch (IOException noUnshare) {
      return false;
    }
  }
}
