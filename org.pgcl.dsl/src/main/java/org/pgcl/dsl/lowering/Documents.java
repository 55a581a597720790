package org.pgcl.dsl.lowering;

import com.google.inject.Inject;
import com.google.inject.Provider;
import com.google.inject.Singleton;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.pgcl.dsl.syntax.PgclResource;

/**
 * Loads texts as new resources. Xtext's services set themselves up lazily and without locks, so
 * this lets in one thread at a time; a resource then belongs to the thread that asked for it.
 */
@Singleton
public final class Documents {
  private final Provider<PgclResource> resources;

  @Inject
  public Documents(Provider<PgclResource> resources) {
    this.resources = resources;
  }

  /** A resource that is parsed, and no more. */
  public synchronized PgclResource parse(String text) {
    PgclResource resource = resources.get();
    resource.setURI(URI.createURI("pgcl:/text.pgcl"));
    new ResourceSetImpl().getResources().add(resource);
    resource.load(text);
    return resource;
  }

  /** Links, checks and lowers a resource that came from {@link #parse}. */
  public synchronized Lowered lower(PgclResource resource) {
    return Lowered.of(resource);
  }
}
