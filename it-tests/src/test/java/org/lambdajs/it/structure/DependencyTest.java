package org.lambdajs.it.structure;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadPoolExecutor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DependencyTest {
  private static final String ENGINE = "org.lambdajs.engine.";

  static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(
              place ->
                  !place.contains("/test-classes/")
                      && !place.contains("-tests.jar")
                      && !place.contains("/test/org/"))
          .importPackages("org.lambdajs");

  @ParameterizedTest
  @CsvSource({
    "runtime, runtime",
    "icu, icu",
    "regexp, regexp icu",
    "syntax, syntax runtime icu",
    "bytecode, bytecode syntax runtime",
    "interpreter, interpreter bytecode syntax runtime",
    "compiler, compiler interpreter bytecode syntax runtime",
    "builtins, builtins regexp runtime icu"
  })
  void eachPartOfTheEngineKnowsOnlyThoseBeforeIt(String part, String known) {
    List<String> allowed =
        new ArrayList<>(
            List.of("", "java..", "jdk.jfr", "org.jspecify..", "com.ibm.icu..", "net.bytebuddy.."));
    for (String name : known.split(" ")) {
      allowed.add(ENGINE + name + "..");
    }

    classes()
        .that()
        .resideInAPackage(ENGINE + part + "..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed.toArray(String[]::new))
        .check(PRODUCT);
  }

  @Test
  void eachPartOfInteropKnowsOnlyThoseBeforeIt() {
    List<String> parts =
        List.of(
            ".access",
            ".type",
            "",
            ".cost",
            ".view",
            ".convert",
            ".member",
            ".host",
            ".plain",
            ".typing",
            ".global",
            ".wiring");
    List<String> packages = parts.stream().map(part -> "org.lambdajs.interop" + part).toList();
    classes()
        .that()
        .resideInAPackage("org.lambdajs.interop..")
        .should()
        .resideInAnyPackage(packages.toArray(String[]::new))
        .check(PRODUCT);
    for (int i = 1; i < packages.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(packages.get(i - 1))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages.subList(i, packages.size()).toArray(String[]::new))
          .check(PRODUCT);
    }
  }

  @Test
  void theEnginesPartsFormNoCycle() {
    slices().matching(ENGINE + "(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theEngineKnowsNothingOfJavaObjects() {
    noClasses()
        .that()
        .resideInAPackage(ENGINE + ".")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.lambdajs.interop..")
        .check(PRODUCT);
  }

  @Test
  void nothingBelowTheProviderKnowsItOrJavaxScript() {
    noClasses()
        .that()
        .resideInAnyPackage(ENGINE + ".", "org.lambdajs.interop..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.lambdajs", "org.lambdajs.jsr223..", "javax.script..")
        .check(PRODUCT);
  }

  @Test
  void oneClassKnowsTheDebuggerWhosePartsFormNoCycle() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.lambdajs.inspector..")
        .and()
        .haveNameNotMatching("org\\.lambdajs\\.jsr223\\.Inspection(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.lambdajs.inspector..", "org.java_websocket..")
        .check(PRODUCT);
    slices().matching("org.lambdajs.inspector.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void nothingKnowsTheCommandLine() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.lambdajs.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.lambdajs.cli..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheEditorKnowsJlineAndNothingNamesTheEditor() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.lambdajs.cli.editor")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.jline..", "org.lambdajs.cli.editor")
        .check(PRODUCT);
  }

  @Test
  void onlyTheDebuggerAndRingingTimeoutsStartThreads() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.lambdajs.cli..")
        .and()
        .doNotHaveFullyQualifiedName("org.lambdajs.inspector.wire.Daemons")
        .and()
        .doNotHaveFullyQualifiedName("org.lambdajs.jsr223.DeadlineAlarm")
        .and()
        .doNotHaveFullyQualifiedName("org.lambdajs.interop.cost.FutureTimeout$Alarms")
        .should()
        .callMethod(Thread.class, "start")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Executors.class, ThreadPoolExecutor.class, java.util.Timer.class)
        .check(PRODUCT);
  }

  @Test
  void theApiShowsNoInternalType() {
    List<String> signatures = new ArrayList<>();
    PRODUCT.getPackage("org.lambdajs").getClasses().stream()
        .map(type -> type.reflect())
        .filter(type -> Modifier.isPublic(type.getModifiers()))
        .forEach(
            type -> {
              Arrays.stream(type.getMethods())
                  .forEach(method -> signatures.add(method.toGenericString()));
              Arrays.stream(type.getConstructors())
                  .forEach(maker -> signatures.add(maker.toGenericString()));
              Arrays.stream(type.getFields())
                  .forEach(field -> signatures.add(field.toGenericString()));
            });

    assertThat(signatures)
        .isNotEmpty()
        .noneMatch(text -> text.matches(".*org\\.lambdajs\\.[a-z].*"));
  }
}
