package org.pgcl.dsl.api;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.EPackage;
import org.pgcl.dsl.PgclStandaloneSetup;
import org.pgcl.dsl.pgcl.PgclPackage;

/** The Xtext services behind the API, set up on first use and shared by all its instances. */
final class Language {
  private static final Injector INJECTOR =
      new PgclStandaloneSetup() {
        /** Leaves the file extension to an editor or a build that runs in the same JVM. */
        @Override
        public void register(Injector injector) {
          EPackage.Registry.INSTANCE.putIfAbsent(PgclPackage.eNS_URI, PgclPackage.eINSTANCE);
        }
      }.createInjectorAndDoEMFRegistration();

  private Language() {}

  static <T> T service(Class<T> type) {
    return INJECTOR.getInstance(type);
  }
}
