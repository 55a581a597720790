package org.pgcl.dsl.scoping;

import com.google.inject.Inject;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.MapBasedScope;
import org.eclipse.xtext.util.IResourceScopeCache;
import org.pgcl.dsl.pgcl.Model;
import org.pgcl.dsl.pgcl.Reference;
import org.pgcl.dsl.pgcl.Symbol;

/**
 * A file sees all of its own header and nothing of other files. A call looks among functions first,
 * so a variable named {@code max} does not hide {@code max(a, b)}.
 */
public class PgclScopeProvider implements IScopeProvider {
  private record FileScopes(IScope values, IScope calls) {}

  private final IResourceScopeCache cache;

  @Inject
  public PgclScopeProvider(IResourceScopeCache cache) {
    this.cache = cache;
  }

  @Override
  public IScope getScope(EObject context, EReference reference) {
    Model model = (Model) EcoreUtil.getRootContainer(context);
    FileScopes scopes = cache.get(FileScopes.class, model.eResource(), () -> scopesOf(model));
    return context instanceof Reference use && !use.getArguments().isEmpty()
        ? scopes.calls()
        : scope(Symbols.formals(context), scopes.values());
  }

  private static FileScopes scopesOf(Model model) {
    List<Symbol> globals = Symbols.globals(model);
    List<Symbol> functions = globals.stream().filter(Symbols::isFunction).toList();
    IScope values = scope(globals, IScope.NULLSCOPE);
    return new FileScopes(values, scope(functions, scope(Builtins.create(), values)));
  }

  private static IScope scope(List<? extends Symbol> symbols, IScope outer) {
    return MapBasedScope.createScope(
        outer,
        symbols.stream()
            .filter(symbol -> symbol.getName() != null)
            .map(symbol -> EObjectDescription.create(symbol.getName(), symbol))
            .toList());
  }
}
