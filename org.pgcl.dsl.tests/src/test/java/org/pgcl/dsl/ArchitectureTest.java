package org.pgcl.dsl;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the arrows between the packages. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.pgcl");

  /** What each package of the engine may use, along with all that those may use. */
  private static final Map<String, List<String>> ENGINE =
      Map.ofEntries(
          Map.entry("logic", List.of()),
          Map.entry("program", List.of("logic")),
          Map.entry("solver", List.of("logic")),
          Map.entry("calculus", List.of("program", "solver")),
          Map.entry("rules", List.of("calculus")),
          Map.entry("mdp", List.of("program")),
          Map.entry("machine", List.of("mdp")),
          Map.entry("value", List.of("machine")),
          Map.entry("simulation", List.of("machine")),
          Map.entry("inference", List.of("rules", "mdp")),
          Map.entry("synthesis", List.of("rules")),
          Map.entry("analysis", List.of("inference", "synthesis")),
          Map.entry("export", List.of("analysis")));

  /** A verdict of verified rests on these. */
  private static final List<String> TRUSTED =
      List.of("logic", "program", "calculus", "rules", "solver");

  private static final Set<String> FLOATING_POINT =
      Set.of("float", "double", "java.lang.Float", "java.lang.Double");

  static Stream<String> engine() {
    return ENGINE.keySet().stream().sorted();
  }

  @Test
  void everyTrustedPackageAndTheCommandLineAreSeen() {
    assertThat(PRODUCT.stream().map(JavaClass::getPackageName).distinct())
        .containsAll(TRUSTED.stream().map(name -> "org.pgcl.dsl." + name).toList())
        .contains("org.pgcl.dsl.cli");
  }

  @ParameterizedTest
  @MethodSource("engine")
  void anEnginePackageUsesOnlyThoseBelowIt(String name) {
    noClasses()
        .that()
        .resideInAnyPackage(packages(List.of(name)))
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.pgcl..").and(not(resideInAnyPackage(packages(reachable(name))))))
        .allowEmptyShould(true)
        .check(PRODUCT);
  }

  @Test
  void theTrustedCoreUsesNothingUntrusted() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(TRUSTED))
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.pgcl..").and(not(resideInAnyPackage(packages(TRUSTED)))))
        .check(PRODUCT);
  }

  @Test
  void onlyTheSolverKnowsZ3() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.pgcl.dsl.solver..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.microsoft.z3..")
        .check(PRODUCT);
  }

  @Test
  void theEngineKnowsNeitherEmfNorXtext() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(ENGINE.keySet()))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eclipse..", "org.antlr..", "com.google.inject..")
        .check(PRODUCT);
  }

  @Test
  void theCommandLineUsesOnlyThePublicApi() {
    noClasses()
        .that()
        .resideInAPackage("org.pgcl.dsl.cli..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("org.pgcl..", "org.eclipse..")
                .and(not(resideInAnyPackage(packages(List.of("cli", "api", "ide.lsp"))))))
        .check(PRODUCT);
  }

  @Test
  void theLanguageServerUsesOnlyTheEditorApi() {
    noClasses()
        .that()
        .resideInAPackage("org.pgcl.dsl.ide.lsp..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("org.pgcl..", "org.eclipse.xtext..", "org.eclipse.emf..")
                .and(
                    not(
                        resideInAnyPackage(
                            packages(List.of("ide.lsp", "ide.api", "api", "text"))))))
        .check(PRODUCT);
  }

  @Test
  void theTrustedCoreHasNoFloatingPoint() {
    assertThat(PRODUCT.that(resideInAnyPackage(packages(TRUSTED))))
        .flatMap(ArchitectureTest::floatingPointUses)
        .isEmpty();
  }

  /** The members with a floating-point type that a class declares or uses. */
  private static List<String> floatingPointUses(JavaClass type) {
    List<String> uses = new ArrayList<>();
    type.getFields().stream()
        .filter(field -> isFloating(field.getRawType()))
        .forEach(field -> uses.add(field.getFullName()));
    for (JavaCodeUnit unit : type.getCodeUnits()) {
      if (isFloating(unit.getRawReturnType(), unit.getRawParameterTypes())) {
        uses.add(unit.getFullName());
      }
    }
    type.getCodeUnitAccessesFromSelf().stream()
        .filter(
            call ->
                isFloating(
                    call.getTarget().getRawReturnType(), call.getTarget().getRawParameterTypes()))
        .forEach(call -> uses.add(call.getDescription()));
    type.getDirectDependenciesFromSelf().stream()
        .filter(dependency -> isFloating(dependency.getTargetClass()))
        .forEach(dependency -> uses.add(dependency.getDescription()));
    return uses;
  }

  private static boolean isFloating(JavaClass result, List<JavaClass> parameters) {
    return isFloating(result) || parameters.stream().anyMatch(ArchitectureTest::isFloating);
  }

  private static boolean isFloating(JavaClass type) {
    return FLOATING_POINT.contains(type.getBaseComponentType().getName());
  }

  private static Set<String> reachable(String name) {
    Set<String> names = new TreeSet<>(Set.of(name));
    ENGINE.get(name).forEach(used -> names.addAll(reachable(used)));
    return names;
  }

  private static String[] packages(Collection<String> names) {
    return names.stream().map(name -> "org.pgcl.dsl." + name + "..").toArray(String[]::new);
  }
}
