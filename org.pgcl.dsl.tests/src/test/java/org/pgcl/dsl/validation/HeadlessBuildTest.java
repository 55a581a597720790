package org.pgcl.dsl.validation;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.util.Modules;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.impl.EValidatorRegistryImpl;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.generator.GeneratorContext;
import org.eclipse.xtext.generator.GeneratorDelegate;
import org.eclipse.xtext.generator.InMemoryFileSystemAccess;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pgcl.dsl.PgclRuntimeModule;
import org.pgcl.dsl.PgclStandaloneSetup;
import org.pgcl.dsl.generator.ProofSettings;

/** Drives the validator and the generator as Xtext's builders do. */
class HeadlessBuildTest {
  private static final String CHOICE =
      "nat x;\nminimize expected(x) <= 1;\n{ x := 1 } [] { x := 2 }\n";
  private static final String DIVISION = "nat n;\nreal r;\nr := 1 / n\n";

  private final Settings settings = new Settings();
  private final Injector injector =
      new PgclStandaloneSetup() {
        @Override
        public Injector createInjector() {
          return Guice.createInjector(
              Modules.override(new PgclRuntimeModule())
                  .with(
                      binder -> {
                        binder.bind(ProofSettings.class).toInstance(settings);
                        binder
                            .bind(EValidator.Registry.class)
                            .toInstance(new EValidatorRegistryImpl());
                      }));
        }

        /** Other tests in this JVM keep their own registration. */
        @Override
        public void register(Injector unused) {}
      }.createInjectorAndDoEMFRegistration();

  /** Counts the proofs, each of which asks once for its time limit. */
  private static final class Settings extends ProofSettings {
    private boolean proves = true;
    private int proofs;

    @Override
    public boolean provesOnValidation() {
      return proves;
    }

    @Override
    public Duration timeout() {
      proofs++;
      return super.timeout();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'nat x;\nnope := 1; x := 0,5', syntax, 17, 3",
    "'nat x;\nx := y', unknown-name, 6, 1",
    "'nat x;\nx := 1/2', type, 6, 3",
  })
  void cheapChecksGiveOneIssueAndNoProof(String text, String code, int column, int length)
      throws IOException {
    List<Issue> issues = validate(load(text), CheckMode.ALL);
    assertThat(issues).extracting(Issue::getCode).containsExactly(code);
    Issue issue = issues.get(0);
    assertThat(List.of(issue.getLineNumber(), issue.getColumn(), issue.getLength()))
        .containsExactly(2, column, length);
    assertThat(validate(load(text), CheckMode.FAST_ONLY)).hasSize(1);
    assertThat(settings.proofs).isZero();
  }

  @Test
  void failedObligationCarriesItsState() throws IOException {
    List<Issue> issues = validate(load(DIVISION), CheckMode.ALL);
    assertThat(issues).extracting(Issue::getCode).containsExactly("division-by-zero");
    assertThat(issues.get(0).getSeverity()).isEqualTo(Severity.ERROR);
    assertThat(issues.get(0).getLineNumber()).isEqualTo(3);
    assertThat(issues.get(0).getData()).contains("state:n=0");
  }

  @Test
  void proofsCanBeLeftToAnEditor() throws IOException {
    assertThat(validate(load(DIVISION), CheckMode.NORMAL_AND_FAST)).isEmpty();
    settings.proves = false;
    assertThat(validate(load(DIVISION), CheckMode.ALL)).isEmpty();
  }

  @Test
  void validatorAndGeneratorShareOneProofForEachContent() throws IOException {
    XtextResource resource = load(CHOICE);
    assertThat(validate(resource, CheckMode.ALL)).isEmpty();
    Map<String, CharSequence> files = generate(resource);
    assertThat(files.keySet())
        .containsExactlyInAnyOrder(
            "DEFAULT_OUTPUTmy game.strategy.pgcl", "DEFAULT_OUTPUTmy game.deterministic.pgcl");
    assertThat(files.values()).allMatch(text -> text.toString().contains("prove expected(x) <= 1"));
    assertThat(settings.proofs).isEqualTo(1);

    resource.update(CHOICE.indexOf("1;"), 1, "0");
    assertThat(validate(resource, CheckMode.ALL))
        .extracting(Issue::getCode)
        .contains("bound-not-met");
    assertThat(generate(resource)).isEmpty();
    assertThat(settings.proofs).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nat x; prove expected(x) <= x", "nat x", "nat x; minimize expected(y)"})
  void onlyASynthesisGoalGivesFiles(String text) throws IOException {
    assertThat(generate(load(text))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "minimize expected(x) <= 1, true",
    "prove expected(x) <= 2, true",
    "prove expected(x) <= 1, false"
  })
  void anOutputThatNamesAPackageGetsTheControllerOfAVerifiedFile(String goal, boolean isVerified)
      throws IOException {
    InMemoryFileSystemAccess files = new InMemoryFileSystemAccess();
    files.setOutputPath("controllers", "generated");
    files.getOutputConfigurations().get("controllers").setDescription("package com.example");
    XtextResource resource = load("nat x; " + goal + "; { x := 1 } [] { x := 2 }");

    injector.getInstance(GeneratorDelegate.class).generate(resource, files, new GeneratorContext());

    String path = "com/example/MyGameController.java";
    assertThat(files.isFile(path, "controllers")).isEqualTo(isVerified);
    if (isVerified) {
      assertThat(files.readTextFile(path, "controllers")).contains("package com.example;");
    }
    assertThat(settings.proofs).isEqualTo(1);
  }

  private XtextResource load(String text) throws IOException {
    XtextResource resource = injector.getInstance(XtextResource.class);
    resource.setURI(URI.createFileURI("/models/my game.pgcl"));
    injector.getInstance(XtextResourceSet.class).getResources().add(resource);
    resource.load(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_16)), Map.of());
    return resource;
  }

  private List<Issue> validate(XtextResource resource, CheckMode mode) {
    return injector
        .getInstance(IResourceValidator.class)
        .validate(resource, mode, CancelIndicator.NullImpl);
  }

  private Map<String, CharSequence> generate(XtextResource resource) {
    InMemoryFileSystemAccess files = new InMemoryFileSystemAccess();
    injector.getInstance(GeneratorDelegate.class).generate(resource, files, new GeneratorContext());
    return files.getTextFiles();
  }
}
