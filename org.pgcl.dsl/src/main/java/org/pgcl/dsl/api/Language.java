package org.pgcl.dsl.api;

import com.google.common.base.Suppliers;
import com.google.inject.Guice;
import com.google.inject.Injector;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EPackage;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.PgclRuntimeModule;
import org.pgcl.dsl.PgclStandaloneSetup;
import org.pgcl.dsl.generator.Synthesizer;
import org.pgcl.dsl.lowering.Documents;
import org.pgcl.dsl.pgcl.PgclPackage;
import org.pgcl.dsl.validation.PgclValidator;

/** The Xtext services behind the API, set up on first use and shared by all its instances. */
final class Language {
  private static final Supplier<Injector> WHOLE = Suppliers.memoize(Language::setUpWhole);
  private static final Supplier<Documents> READING = Suppliers.memoize(Language::setUpReading);

  private static final class Setup extends PgclStandaloneSetup {
    @Override
    public Injector createInjector() {
      return Guice.createInjector(new WithoutValidator());
    }

    /** Leaves the file extension to an editor or a build that runs in the same JVM. */
    @Override
    public void register(Injector injector) {
      EPackage.Registry.INSTANCE.putIfAbsent(PgclPackage.eNS_URI, PgclPackage.eINSTANCE);
    }
  }

  /** A validator registers itself for the whole JVM, where it would overrule an editor's. */
  private static final class WithoutValidator extends PgclRuntimeModule {
    @Override
    @SuppressWarnings("NullAway") // Null is how an Xtext module takes a binding back.
    public @Nullable Class<? extends PgclValidator> bindPgclValidator() {
      return null;
    }
  }

  private Language() {}

  /** One at a time, since EMF's classes may deadlock if two threads initialise them. */
  private static synchronized Injector setUpWhole() {
    return new Setup().createInjectorAndDoEMFRegistration();
  }

  private static synchronized Documents setUpReading() {
    return new Documents(new ReadingServices());
  }

  /**
   * Loads the grammar on another thread. Should that fail, the first call fails again and says why.
   */
  static void prepare() {
    Thread thread = new Thread(() -> documents().parse(""), "pgcl grammar");
    thread.setUncaughtExceptionHandler((failed, cause) -> {});
    thread.setDaemon(true);
    thread.start();
  }

  static Documents documents() {
    return READING.get();
  }

  static Synthesizer synthesizer() {
    return new Synthesizer(documents());
  }

  /** The formatter knows grammar elements by identity, so it must be given its own resources. */
  static <T> T forFormatting(Class<T> type) {
    return WHOLE.get().getInstance(type);
  }
}
