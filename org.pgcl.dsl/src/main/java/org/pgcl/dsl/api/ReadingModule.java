package org.pgcl.dsl.api;

import com.google.common.reflect.Reflection;
import com.google.inject.AbstractModule;
import com.google.inject.Injector;
import com.google.inject.name.Names;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.Constants;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.linking.ILinkingService;
import org.eclipse.xtext.linking.LinkingScopeProviderBinding;
import org.eclipse.xtext.linking.impl.DefaultLinkingService;
import org.eclipse.xtext.linking.lazy.LazyLinker;
import org.eclipse.xtext.linking.lazy.LazyURIEncoder;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IAstFactory;
import org.eclipse.xtext.parser.IEncodingProvider;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.ITokenToStringConverter;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.AntlrTokenToStringConverter;
import org.eclipse.xtext.parser.antlr.IAntlrTokenFileProvider;
import org.eclipse.xtext.parser.antlr.IPartialParsingHelper;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.eclipse.xtext.parser.impl.PartialParsingHelper;
import org.eclipse.xtext.resource.DefaultFragmentProvider;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.validation.IConcreteSyntaxValidator;
import org.pgcl.dsl.parser.antlr.PgclAntlrTokenFileProvider;
import org.pgcl.dsl.parser.antlr.internal.InternalPgclLexer;
import org.pgcl.dsl.scoping.PgclScopeProvider;
import org.pgcl.dsl.scoping.SilentLinking;
import org.pgcl.dsl.services.PgclGrammarAccess;
import org.pgcl.dsl.syntax.NameConverters;
import org.pgcl.dsl.syntax.ParseFailures;
import org.pgcl.dsl.syntax.ScannerParser;

/**
 * The part of the runtime module that parses and links. Guice inspects every class that a module
 * can reach, and for the whole of Xtext that takes longer than most proofs.
 */
final class ReadingModule extends AbstractModule {
  private final Supplier<Injector> whole;

  ReadingModule(Supplier<Injector> whole) {
    this.whole = whole;
  }

  @Override
  protected void configure() {
    bindParser();
    bindLinker();
    bindOnDemand(ISerializer.class);
    bindOnDemand(IResourceServiceProvider.class);
    bindOnDemand(IConcreteSyntaxValidator.class);
    bindOnDemand(IEncodingProvider.class);
  }

  private void bindParser() {
    bindConstant().annotatedWith(Names.named(Constants.LANGUAGE_NAME)).to("org.pgcl.dsl.Pgcl");
    bind(ClassLoader.class).toInstance(PgclGrammarAccess.class.getClassLoader());
    bind(IGrammarAccess.class).to(PgclGrammarAccess.class);
    bind(IParser.class).to(ScannerParser.class);
    bind(Lexer.class).annotatedWith(Names.named(LexerBindings.RUNTIME)).to(InternalPgclLexer.class);
    bind(IAntlrTokenFileProvider.class).to(PgclAntlrTokenFileProvider.class);
    bind(ITokenDefProvider.class).to(AntlrTokenDefProvider.class);
    bind(ITokenToStringConverter.class).to(AntlrTokenToStringConverter.class);
    bind(IAstFactory.class).to(DefaultEcoreElementFactory.class);
    bind(IPartialParsingHelper.class).to(PartialParsingHelper.class);
    bind(IValueConverterService.class).to(NameConverters.class);
    bind(ISyntaxErrorMessageProvider.class).to(ParseFailures.class);
  }

  private void bindLinker() {
    bindConstant()
        .annotatedWith(Names.named(LazyURIEncoder.USE_INDEXED_FRAGMENTS_BINDING))
        .to(true);
    bind(EPackage.Registry.class).toInstance(EPackage.Registry.INSTANCE);
    bind(IFragmentProvider.class).to(DefaultFragmentProvider.class);
    bind(ILinker.class).to(LazyLinker.class);
    bind(ILinkingService.class).to(DefaultLinkingService.class);
    bind(ILinkingDiagnosticMessageProvider.class).to(SilentLinking.class);
    bind(IScopeProvider.class)
        .annotatedWith(LinkingScopeProviderBinding.class)
        .to(PgclScopeProvider.class);
  }

  /** For what each resource is handed, and does not use while it is read. */
  private <T> void bindOnDemand(Class<T> type) {
    T service =
        Reflection.newProxy(
            type,
            (proxy, method, arguments) -> method.invoke(whole.get().getInstance(type), arguments));
    bind(type).toProvider(() -> service);
  }
}
