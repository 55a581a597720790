package org.pgcl.dsl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.pgcl.dsl.PgclRuntimeModule;
import org.pgcl.dsl.PgclStandaloneSetup;

/** Sets the language up with its editor services. */
public class PgclIdeSetup extends PgclStandaloneSetup {
  @Override
  public Injector createInjector() {
    return Guice.createInjector(Modules2.mixin(new PgclRuntimeModule(), new PgclIdeModule()));
  }
}
