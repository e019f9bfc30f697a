package io.enginesql.bench;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Prints how many of the method names of Spark's classes ours have, and fails if that is too few.
 */
public final class ApiCoverage {
  private static final double REQUIRED = 0.95;
  private static final List<String> CLASSES =
      List.of(
          "SparkSession",
          "Dataset",
          "Column",
          "functions",
          "expressions.Window",
          "expressions.WindowSpec",
          "RelationalGroupedDataset",
          "KeyValueGroupedDataset",
          "DataFrameNaFunctions",
          "DataFrameStatFunctions",
          "catalog.Catalog",
          "RuntimeConfig",
          "Row",
          "types.DataTypes",
          "Encoders",
          "DataFrameReader",
          "DataFrameWriter");

  /**
   * Streaming, and the families that the engine leaves out: sketches, VARIANT, geometry, XML and
   * collations.
   */
  private static final Pattern LEFT_OUT =
      Pattern.compile(
          "(?i).*(stream$|streams|watermark|withState|sketch|bloomFilter|variant|parse_json|geometry|geography|xml|xpath|collat).*|(st|hll|kll|theta|tuple)_.*");

  /**
   * What is private or protected in Scala, or comes with its logging, and is public only in byte
   * code.
   */
  private static final Pattern NOT_API =
      Pattern.compile(
          "log([A-Z].*)?|MDC|LogStringContext|isTraceEnabled|initialize.*|assert[A-Z].*|validate[A-Z].*|_.*|df|node|sortOrder|withFrame|withAggregate|jsonValue|source|curmode|extraOptions|withLogContext|implicits|isBucketed");

  /**
   * These take or give the Scala classes of Spark's own planner, so they count as Scala signatures.
   */
  private static final Set<String> SCALA_INTERNALS =
      Set.of(
          "baseRelationToDataFrame",
          "experimental",
          "sessionState",
          "sharedState",
          "queryExecution");

  private ApiCoverage() {}

  /** The argument is a folder with Spark's jars. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    List<URL> jars = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of(args[0]))) {
      for (Path jar : files.toList()) {
        jars.add(jar.toUri().toURL());
      }
    }
    boolean enough = true;
    System.out.println("| Class | Names | Missing |\n| --- | --- | --- |");
    try (URLClassLoader spark =
        new URLClassLoader(jars.toArray(new URL[0]), ClassLoader.getPlatformClassLoader())) {
      for (String name : CLASSES) {
        enough &=
            compare(
                Class.forName("org.apache.spark.sql." + name, false, spark),
                Class.forName(ours(name)));
      }
    }
    System.exit(enough ? 0 : 1);
  }

  private static String ours(String name) {
    String place = name.startsWith("types.") ? "" : name.equals("Row") ? "core." : "sql.";
    return "io.enginesql." + place + name.replace("Spark", "Engine");
  }

  private static boolean compare(Class<?> theirs, Class<?> ours) {
    boolean hasLogging = theirs.getSimpleName().equals("Column");
    Set<String> missing =
        Stream.of(theirs.getDeclaredMethods())
            .filter(ApiCoverage::isForJava)
            .map(Method::getName)
            .filter(name -> !LEFT_OUT.matcher(name).matches() && !SCALA_INTERNALS.contains(name))
            .filter(
                name -> !NOT_API.matcher(name).matches() || (name.startsWith("log") && !hasLogging))
            .collect(Collectors.toCollection(TreeSet::new));
    int wanted = missing.size();
    Stream.concat(Stream.of(ours.getMethods()), Stream.of(Object.class.getMethods()))
        .map(Method::getName)
        .forEach(missing::remove);
    int found = wanted - missing.size();
    System.out.printf(
        Locale.ROOT,
        "| `%s` | %d of %d, %.0f%% | %s |%n",
        ours.getSimpleName(),
        found,
        wanted,
        Math.floor(100.0 * found / wanted),
        missing.stream().map(name -> "`" + name + "`").collect(Collectors.joining(", ")));
    return found >= REQUIRED * wanted;
  }

  private static boolean isForJava(Method method) {
    return Modifier.isPublic(method.getModifiers())
        && !method.getName().contains("$")
        && Stream.concat(Stream.of(method.getParameterTypes()), Stream.of(method.getReturnType()))
            .map(Class::getName)
            .noneMatch(
                type -> type.startsWith("scala.") && !type.matches("scala\\.(Function|Tuple)\\d"));
  }
}
