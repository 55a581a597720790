package org.pgcl.dsl.api;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.emf.ecore.EPackage;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.PgclRuntimeModule;
import org.pgcl.dsl.PgclStandaloneSetup;
import org.pgcl.dsl.pgcl.PgclPackage;
import org.pgcl.dsl.validation.PgclValidator;

/** The Xtext services behind the API, set up on first use and shared by all its instances. */
final class Language {
  private static final Injector INJECTOR =
      new PgclStandaloneSetup() {
        @Override
        public Injector createInjector() {
          return Guice.createInjector(new WithoutValidator());
        }

        /** Leaves the file extension to an editor or a build that runs in the same JVM. */
        @Override
        public void register(Injector injector) {
          EPackage.Registry.INSTANCE.putIfAbsent(PgclPackage.eNS_URI, PgclPackage.eINSTANCE);
        }
      }.createInjectorAndDoEMFRegistration();

  /** A validator registers itself for the whole JVM, where it would overrule an editor's. */
  private static final class WithoutValidator extends PgclRuntimeModule {
    @Override
    @SuppressWarnings("NullAway") // Null is how an Xtext module takes a binding back.
    public @Nullable Class<? extends PgclValidator> bindPgclValidator() {
      return null;
    }
  }

  private Language() {}

  static <T> T service(Class<T> type) {
    return INJECTOR.getInstance(type);
  }
}
