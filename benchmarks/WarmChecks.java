import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import org.pgcl.dsl.api.Options;
import org.pgcl.dsl.api.Pgcl;
import org.pgcl.dsl.api.Result;
import org.pgcl.dsl.api.Source;

/** Answers each line "seconds, tab, file, tab, goal or nothing" with a verdict and its time. */
public final class WarmChecks {
  private WarmChecks() {}

  public static void main(String[] arguments) throws IOException {
    BufferedReader input =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    try (Pgcl pgcl = Pgcl.create()) {
      for (String line = input.readLine(); line != null; line = input.readLine()) {
        String[] task = line.split("\t", 3);
        Options options =
            Options.DEFAULT
                .withTimeout(Duration.ofSeconds(Long.parseLong(task[0])))
                .withGoal(task[2].isEmpty() ? null : task[2]);
        Result result = pgcl.check(Source.read(Path.of(task[1])), options);
        System.out.println(result.verdict().id() + " " + result.seconds());
      }
    }
  }
}
