package io.pickpath.tests;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasParameterTypes.Predicates.rawParameterTypes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.pickpath.PickRouter;
import io.pickpath.batch.OrderBatcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds every module to the layers of docs/internals/architecture.md. */
class ArchitectureTest {
  private static final String ROOT = "io.pickpath";
  private static final String VOCABULARY = "vocabulary";
  private static final String FACADE = "facade";

  /**
   * From the bottom up, each with its subpackages. A class uses its own layer and those on earlier
   * lines; layers on one line do not know each other.
   */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of(VOCABULARY),
          List.of("internal.names", "internal.natives"),
          List.of("internal.floor"),
          List.of("internal.codes"),
          List.of("internal.problem"),
          List.of("internal.tsp"),
          List.of("internal.matrix", "internal.sweep", "internal.policy"),
          List.of("internal.dispatch"),
          List.of("internal.costing", "internal.cover"),
          List.of("internal.carts", "internal.stock", "internal.slotting"),
          List.of(FACADE),
          List.of("formats", "ortools"),
          List.of("app"),
          List.of("study"),
          List.of("plugin", "http"),
          List.of("cli"));

  /** Released types keep their package, so the rule there is between classes: these lie lowest. */
  private static final Set<String> VOCABULARY_TYPES =
      Set.of(
          "Direction",
          "Engine",
          "InputProblem",
          "InvalidInputException",
          "PickpathException",
          "Point",
          "SolverRefusedException",
          "Times",
          "Walkway");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT)
          .that(DescribedPredicate.describe("are in the product", ArchitectureTest::isProduct));

  /** Told by the source, so that it does not matter where a build puts the tests' classes. */
  private static boolean isProduct(JavaClass type) {
    String file =
        "src/main/java/" + type.getName().replace('.', '/').replaceFirst("\\$.*", "") + ".java";
    Path modules = Path.of(System.getProperty("pickpath.root"), "java");
    return Stream.of("core", "formats", "ortools", "app", "study", "plugin", "http", "cli")
        .anyMatch(module -> Files.exists(modules.resolve(module).resolve(file)));
  }

  private static String layerOf(JavaClass type) {
    String name = type.getName().substring(ROOT.length() + 1).replaceFirst("\\$.*", "");
    if (VOCABULARY_TYPES.contains(name) || name.matches("(spi|internal)\\.[^.]+")) {
      return VOCABULARY;
    }
    if (name.matches("((batch|slotting)\\.)?[^.]+")) {
      return FACADE;
    }
    return LAYERS.stream()
        .flatMap(List::stream)
        .filter(layer -> name.startsWith(layer + "."))
        .findFirst()
        .orElseThrow(() -> new AssertionError(name + " is in no layer; add its package to LAYERS"));
  }

  private static int height(String layer) {
    return IntStream.range(0, LAYERS.size()).filter(i -> LAYERS.get(i).contains(layer)).sum();
  }

  @Test
  void aClassUsesOnlyItsOwnLayerAndThoseBelow() {
    Set<String> violations = new TreeSet<>();
    Set<String> seen = new TreeSet<>();
    for (JavaClass type : PRODUCT) {
      String from = layerOf(type);
      seen.add(from);
      for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
        JavaClass target = dependency.getTargetClass().getBaseComponentType();
        if (target.getName().startsWith(ROOT + ".")) {
          String to = layerOf(target);
          if (!to.equals(from) && height(to) >= height(from)) {
            violations.add(from + " may not use " + to + ": " + dependency.getDescription());
          }
        }
      }
    }
    assertTrue(violations.isEmpty(), () -> String.join("\n", violations));
    assertTrue(
        seen.containsAll(List.of(FACADE, "formats", "app", "plugin", "cli")), "saw only " + seen);
  }

  @Test
  void internalPackagesFormNoCycle() {
    JavaClasses internal = PRODUCT.that(JavaClass.Predicates.resideInAPackage("..internal.."));
    slices().matching("io.pickpath.(**)").should().beFreeOfCycles().check(internal);
  }

  @Test
  void adaptersUseNothingInternalOfCoreOrFormats() {
    noClasses()
        .that()
        .resideInAnyPackage("io.pickpath.cli..", "io.pickpath.plugin..", "io.pickpath.http..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.pickpath.internal..", "io.pickpath.formats.internal..")
        .check(PRODUCT);
  }

  /** A remedy names an option through its adapter, since a host's users have no flags. */
  @Test
  void onlyTheCommandLineSpellsFlags() throws IOException {
    // Java's own options and a style sheet's variable look alike.
    Pattern flag = Pattern.compile("\"[^\"\\n]*--(?!enable-native|add-|narrowest)[a-z]{2}.*");
    Path modules = Path.of(System.getProperty("pickpath.root"), "java");
    for (String module : List.of("core", "formats", "ortools", "app", "plugin", "http")) {
      try (Stream<Path> files = Files.walk(modules.resolve(module + "/src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          Matcher found = flag.matcher(Files.readString(file));
          assertFalse(found.find(), () -> file + ": " + found.group());
        }
      }
    }
  }

  @Test
  void thePluginAvoidsTheMethodThatTheJava8JarGetsWrong() {
    noClasses()
        .that()
        .resideOutsideOfPackages("io.pickpath.cli..", "io.pickpath.http..", "io.pickpath.study..")
        .should()
        .callMethodWhere(target(name("readNBytes")).and(target(rawParameterTypes(int.class))))
        .check(PRODUCT);
  }

  @Test
  void formatsDoNoRouting() {
    noClasses()
        .that()
        .resideInAPackage("io.pickpath.formats..")
        .should()
        .dependOnClassesThat(belongToAnyOf(PickRouter.class, OrderBatcher.class))
        .check(PRODUCT);
  }
}
