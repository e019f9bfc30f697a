package io.enginesql;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaConstructor;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules between modules, checked here because the distribution has them all. */
class ArchitectureTest {
  private static final String PUBLIC_API = "io.enginesql.annotation.PublicApi";

  private static final String INTERNAL = "io.enginesql.annotation.Internal";

  private static final DescribedPredicate<JavaClass> MAY_BE_EXPOSED =
      resideInAnyPackage(
          "io.enginesql..",
          "java..",
          "javax..",
          "com.esotericsoftware.kryo..",
          "org.apache.arrow..",
          "org.apache.hadoop.conf");

  private static final JavaClasses CLASSES = importClasses();

  /** A module's packages under io.enginesql, and the modules that it may use. */
  private record Module(String name, String packages, String uses) {}

  private static final String BASE = "core-rdd sql-core udfs-api udfs-builtin";
  private static final String ENGINE = BASE + " files sql-parser sql-planner sql-exec sql-api";

  private static final List<Module> MODULES =
      List.of(
          new Module("core-rdd", "annotation rdd", ""),
          new Module("sql-core", "core types vector connector", "core-rdd"),
          new Module("sql-parser", "parser", "core-rdd sql-core"),
          new Module("udfs-api", "udf", "core-rdd sql-core"),
          new Module("udfs-builtin", "function", "core-rdd sql-core udfs-api"),
          new Module(
              "files",
              "source.internal.file source.internal.csv source.internal.json source.internal.text source.internal.parquet",
              BASE),
          new Module("orc", "source.internal.orc", BASE + " files"),
          new Module("arrow", "source.internal.arrow", BASE + " files"),
          new Module("jdbc", "source.jdbc source.internal.jdbc", BASE),
          new Module("hadoop", "source.internal.hadoop", "core-rdd"),
          new Module("hbase", "source.internal.hbase", BASE + " hadoop"),
          new Module("hive", "source.internal.hive", BASE + " files hadoop sql-parser"),
          new Module("sql-planner", "planner", BASE + " sql-parser"),
          new Module("sql-exec", "exec", BASE + " sql-planner"),
          new Module("sql-api", "sql", ENGINE + " arrow"),
          new Module("sql-jdbc", "jdbc server", ENGINE),
          new Module("web-ui", "ui", ENGINE),
          new Module("cluster-spark", "cluster", "core-rdd"),
          new Module("cli-sql", "cli", ENGINE + " sql-jdbc web-ui"));

  private static JavaClasses importClasses() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    return new ClassFileImporter()
        .withImportOption(new ImportOption.DoNotIncludeTests())
        .importPackages("io.enginesql");
  }

  private static String[] ours(String packages) {
    return Stream.of(packages.split(" "))
        .map(name -> "io.enginesql." + name + "..")
        .toArray(String[]::new);
  }

  @Test
  void eachModuleUsesOnlyThoseItMay() {
    LayeredArchitecture layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (Module module : MODULES) {
      layers = layers.layer(module.name()).definedBy(ours(module.packages()));
    }
    for (Module module : MODULES) {
      layers =
          module.uses().isEmpty()
              ? layers.whereLayer(module.name()).mayNotAccessAnyLayer()
              : layers.whereLayer(module.name()).mayOnlyAccessLayers(module.uses().split(" "));
    }
    layers.ensureAllClassesAreContainedInArchitecture().check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "org.apache.spark.., cluster.internal.spark",
    "scala.., cluster.internal.spark",
    "org.apache.calcite.., parser planner sql cli",
    "org.antlr.., parser jdbc",
    "org.apache.hadoop.., source.internal.hadoop source.internal.hbase source.internal.hive source.internal.orc rdd",
    "org.apache.arrow.., source.internal.arrow sql.arrow",
  })
  void aLibraryStaysInItsPackages(String library, String packages) {
    noClasses()
        .that()
        .resideOutsideOfPackages(ours(packages))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CLASSES);
  }

  /** Spark's class loader has only these two packages of ours, and nothing relocated. */
  @Test
  void whatRunsBesideSparkNeedsNothingElseOfOurs() {
    String[] besideSpark = ours("cluster.internal.spark cluster.internal.link");
    noClasses()
        .that()
        .resideInAnyPackage(besideSpark)
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                    "io.enginesql..", "com.google..", "com.fasterxml..", "org.objectweb..")
                .and(DescribedPredicate.not(resideInAnyPackage(besideSpark))))
        .check(CLASSES);
  }

  @Test
  void operatorsReachNoCalciteClass() {
    noClasses()
        .that()
        .resideInAnyPackage(ours("exec"))
        .should()
        .transitivelyDependOnClassesThat()
        .resideInAnyPackage("org.apache.calcite..", "org.antlr..")
        .check(CLASSES);
  }

  @Test
  void everyPackageIsEitherMarkedPublicOrInternal() {
    Set<String> marked = new TreeSet<>();
    Set<String> expected = new TreeSet<>();
    for (JavaClass type : CLASSES) {
      if (type.getPackage().isAnnotatedWith(PUBLIC_API)) {
        marked.add(type.getPackageName());
      }
      if (isInPublicPackage(type)) {
        expected.add(type.getPackageName());
      }
    }
    assertThat(marked).contains("io.enginesql.sql").containsExactlyElementsOf(expected);
  }

  @Test
  void publicSignaturesNameNoLibraryThatIsRelocated() {
    Set<String> leaks = new TreeSet<>();
    for (JavaClass type : publicTypes()) {
      List<JavaClass> named = new ArrayList<>(type.getAllClassesSelfIsAssignableTo());
      type.getAllMembers().stream()
          .filter(ArchitectureTest::isVisible)
          .forEach(member -> named.addAll(member.getAllInvolvedRawTypes()));
      named.stream()
          .filter(used -> !used.isPrimitive() && !MAY_BE_EXPOSED.test(used))
          .forEach(used -> leaks.add(type.getName() + " names " + used.getName()));
    }
    assertThat(leaks).isEmpty();
  }

  @Test
  void noPublicMemberNamesAnInternalType() {
    Set<String> members = new TreeSet<>();
    for (JavaClass type : publicTypes()) {
      for (JavaMember member : type.getAllMembers()) {
        boolean superConstructor =
            member instanceof JavaConstructor && !member.getOwner().equals(type);
        if (isVisible(member)
            && !superConstructor
            && !member.isAnnotatedWith(INTERNAL)
            && member.getAllInvolvedRawTypes().stream()
                .anyMatch(
                    used ->
                        used.getName().startsWith("io.enginesql.") && !isInPublicPackage(used))) {
          members.add(type.getSimpleName() + "." + member.getName());
        }
      }
    }
    assertThat(members).isEmpty();
  }

  private static List<JavaClass> publicTypes() {
    List<JavaClass> types =
        CLASSES.stream().filter(type -> isInPublicPackage(type) && isVisible(type)).toList();
    assertThat(types).isNotEmpty();
    return types;
  }

  private static boolean isInPublicPackage(JavaClass type) {
    // Javadoc and japicmp go by the same rule, in packaging/library.
    return !List.of(type.getPackageName().split("\\.")).contains("internal");
  }

  private static boolean isVisible(HasModifiers element) {
    Set<JavaModifier> modifiers = element.getModifiers();
    if (element instanceof JavaClass type
        && type.getEnclosingClass().filter(outer -> !isVisible(outer)).isPresent()) {
      return false;
    }
    return !modifiers.contains(JavaModifier.SYNTHETIC)
        && (modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED));
  }
}
