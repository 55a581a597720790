package org.pgcl.dsl.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Injector;
import java.util.List;
import org.pgcl.dsl.PgclStandaloneSetup;
import org.pgcl.dsl.lowering.Documents;
import org.pgcl.dsl.lowering.Lowered;
import org.pgcl.dsl.program.Expr;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.program.Program;
import org.pgcl.dsl.program.Span;
import org.pgcl.dsl.syntax.PgclResource;

/** Gives tests core programs from text. */
public final class Programs {
  private static final Injector INJECTOR =
      new PgclStandaloneSetup().createInjectorAndDoEMFRegistration();

  private Programs() {}

  public static <T> T service(Class<T> type) {
    return INJECTOR.getInstance(type);
  }

  public static PgclResource parse(String text) {
    return service(Documents.class).parse(text);
  }

  /** The core program; fails the test if the text has a fault. */
  public static Program lower(String text) {
    Lowered lowered = service(Documents.class).lower(parse(text));
    assertThat(lowered.faults()).as(text).isEmpty();
    return lowered.program();
  }

  /** An expression over the names that the header declares. */
  public static Expr expression(String header, String expression) {
    return lower("const wanted' := " + expression + ";\n" + header).definitions().get(0).body();
  }

  /** What the checks that need no solver find. */
  public static List<Finding> faults(String text) {
    return service(Documents.class).lower(parse(text)).faults();
  }

  public static String excerpt(String text, Span span) {
    return text.substring(span.offset(), span.end());
  }
}
