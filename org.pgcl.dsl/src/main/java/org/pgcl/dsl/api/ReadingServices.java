package org.pgcl.dsl.api;

import com.google.inject.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.URIHandlerImpl;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.linking.ILinkingService;
import org.eclipse.xtext.linking.impl.DefaultLinkingService;
import org.eclipse.xtext.linking.impl.ImportedNamesAdapter;
import org.eclipse.xtext.linking.impl.LinkingDiagnosticMessageProvider;
import org.eclipse.xtext.linking.impl.LinkingHelper;
import org.eclipse.xtext.linking.lazy.LazyLinker;
import org.eclipse.xtext.linking.lazy.LazyURIEncoder;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IAstFactory;
import org.eclipse.xtext.parser.IEncodingProvider;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.ITokenToStringConverter;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.AntlrTokenToStringConverter;
import org.eclipse.xtext.parser.antlr.IAntlrTokenFileProvider;
import org.eclipse.xtext.parser.antlr.IReferableElementsUnloader;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.eclipse.xtext.parser.antlr.IUnorderedGroupHelper;
import org.eclipse.xtext.resource.DefaultFragmentProvider;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.eclipse.xtext.resource.ParseResultWrapper;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.service.GrammarProvider;
import org.eclipse.xtext.service.OperationCanceledManager;
import org.eclipse.xtext.util.EcoreGenericsUtil;
import org.eclipse.xtext.util.IResourceScopeCache;
import org.eclipse.xtext.util.OnChangeEvictingCache;
import org.pgcl.dsl.parser.antlr.PgclAntlrTokenFileProvider;
import org.pgcl.dsl.pgcl.PgclPackage;
import org.pgcl.dsl.scoping.PgclScopeProvider;
import org.pgcl.dsl.scoping.SilentLinking;
import org.pgcl.dsl.services.PgclGrammarAccess;
import org.pgcl.dsl.syntax.NameConverters;
import org.pgcl.dsl.syntax.ParseFailures;
import org.pgcl.dsl.syntax.PgclResource;
import org.pgcl.dsl.syntax.ScannerParser;

/**
 * Makes resources that can be parsed and linked, and no more, from the runtime module's services.
 * Guice takes longer to put these together than most proofs take.
 */
final class ReadingServices implements Provider<PgclResource> {
  private final Wiring wiring = new Wiring();

  ReadingServices() {
    EPackage.Registry.INSTANCE.putIfAbsent(PgclPackage.eNS_URI, PgclPackage.eINSTANCE);
    PgclGrammarAccess grammar =
        new PgclGrammarAccess(
            new GrammarProvider("org.pgcl.dsl.Pgcl", ReadingServices::setForTheGrammar));
    wiring.add(PgclGrammarAccess.class, grammar);
    wiring.add(IGrammarAccess.class, grammar);
    addParser();
    addLinker();
    wiring.add(IEncodingProvider.class, new IEncodingProvider.Runtime());
    wiring.add(IReferableElementsUnloader.class, new IReferableElementsUnloader.GenericUnloader());
    wiring.add(OperationCanceledManager.class, new OperationCanceledManager());
    wiring.add(ParseResultWrapper.class, new ParseResultWrapper());
  }

  private static XtextResourceSet setForTheGrammar() {
    XtextResourceSet set = new XtextResourceSet();
    set.getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
    set.getURIConverter().getURIHandlers().add(0, new PlainStreams());
    return set;
  }

  private void addParser() {
    wiring.add(IAntlrTokenFileProvider.class, new PgclAntlrTokenFileProvider());
    wiring.add(ITokenDefProvider.class, new AntlrTokenDefProvider());
    wiring.add(ITokenToStringConverter.class, new AntlrTokenToStringConverter());
    wiring.add(IValueConverterService.class, new NameConverters());
    wiring.add(IAstFactory.class, new DefaultEcoreElementFactory());
    wiring.add(ISyntaxErrorMessageProvider.class, new ParseFailures());
    wiring.addProvider(IUnorderedGroupHelper.class, IUnorderedGroupHelper.Null::new);
    wiring.addProvider(NodeModelBuilder.class, NodeModelBuilder::new);
    wiring.add(IParser.class, new ScannerParser());
  }

  private void addLinker() {
    OnChangeEvictingCache cache = new OnChangeEvictingCache();
    wiring.add(OnChangeEvictingCache.class, cache);
    wiring.add(IResourceScopeCache.class, cache);
    wiring.add(EPackage.Registry.class, EPackage.Registry.INSTANCE);
    wiring.add(EcoreGenericsUtil.class, new EcoreGenericsUtil());
    wiring.add(IFragmentProvider.class, new DefaultFragmentProvider());
    wiring.add(LazyURIEncoder.class, new IndexEncoder());
    wiring.add(ILinker.class, new LazyLinker());
    wiring.add(IQualifiedNameConverter.class, new IQualifiedNameConverter.DefaultImpl());
    wiring.add(IScopeProvider.class, new PgclScopeProvider(cache));
    wiring.add(LinkingHelper.class, new LinkingHelper());
    wiring.addProvider(ImportedNamesAdapter.class, ImportedNamesAdapter::new);
    wiring.add(ILinkingService.class, new DefaultLinkingService());
    wiring.add(ILinkingDiagnosticMessageProvider.class, new SilentLinking());
    wiring.add(
        ILinkingDiagnosticMessageProvider.Extended.class, new LinkingDiagnosticMessageProvider());
  }

  @Override
  public PgclResource get() {
    return wiring.fill(new PgclResource());
  }

  /** Asked for a file's date, as EMF would, Java first loads its table of content types. */
  private static final class PlainStreams extends URIHandlerImpl {
    @Override
    public InputStream createInputStream(URI uri, Map<?, ?> options) throws IOException {
      return super.createInputStream(uri, Map.of());
    }
  }

  /** The runtime module asks for this with a named constant. */
  private static final class IndexEncoder extends LazyURIEncoder {
    @Override
    public boolean isUseIndexFragment(Resource context) {
      return true;
    }
  }
}
