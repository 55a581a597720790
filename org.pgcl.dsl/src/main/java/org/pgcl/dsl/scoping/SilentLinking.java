package org.pgcl.dsl.scoping;

import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.jspecify.annotations.Nullable;

/** Leaves unknown names to {@link NameRules}, which runs only once the syntax is right. */
public class SilentLinking implements ILinkingDiagnosticMessageProvider {
  @Override
  public @Nullable DiagnosticMessage getUnresolvedProxyMessage(ILinkingDiagnosticContext context) {
    return null;
  }
}
