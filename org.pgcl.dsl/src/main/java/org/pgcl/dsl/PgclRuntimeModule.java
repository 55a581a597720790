package org.pgcl.dsl;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.generator.IOutputConfigurationProvider;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.pgcl.dsl.formatting.PgclFormatter;
import org.pgcl.dsl.generator.PgclGenerator;
import org.pgcl.dsl.generator.PgclOutputs;
import org.pgcl.dsl.scoping.SilentLinking;
import org.pgcl.dsl.syntax.NameConverters;
import org.pgcl.dsl.syntax.ParseFailures;
import org.pgcl.dsl.syntax.PgclResource;
import org.pgcl.dsl.syntax.ScannerParser;

/** The services of the language. Xtext finds each binding by the name of its method. */
public class PgclRuntimeModule extends AbstractPgclRuntimeModule {
  @Override
  public Class<? extends IParser> bindIParser() {
    return ScannerParser.class;
  }

  public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
    return ParseFailures.class;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return NameConverters.class;
  }

  @Override
  public Class<? extends XtextResource> bindXtextResource() {
    return PgclResource.class;
  }

  public Class<? extends ILinkingDiagnosticMessageProvider>
      bindILinkingDiagnosticMessageProvider() {
    return SilentLinking.class;
  }

  public Class<? extends IFormatter2> bindIFormatter2() {
    return PgclFormatter.class;
  }

  public Class<? extends IGenerator2> bindIGenerator2() {
    return PgclGenerator.class;
  }

  public Class<? extends IOutputConfigurationProvider> bindIOutputConfigurationProvider() {
    return PgclOutputs.class;
  }
}
