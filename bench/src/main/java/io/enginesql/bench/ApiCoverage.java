package io.enginesql.bench;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Prints how many of the method names of Spark's classes ours have, and fails if that is too few.
 * Then it prints each name that was left aside, and why.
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

  /** A name is left aside if there is a reason for each of its signatures. */
  private enum Reason {
    STREAMING("Streaming", named("(?i).*(stream$|streams|watermark|withState).*")),
    FAMILY(
        "Sketches, VARIANT, geometry, XML and collations",
        named(
            "(?i).*(sketch|bloomFilter|variant|parse_json|geometry|geography|xml|xpath|collat).*"
                + "|(st|hll|kll|theta|tuple)_.*")),
    LOGGING("Spark's own logging", ApiCoverage::comesWithLogging),
    HIDDEN(
        "Private or protected in Scala, and public only in byte code",
        named(
            "assert[A-Z].*|validate[A-Z].*|_.*|df|node|sortOrder|withFrame"
                + "|withAggregate|jsonValue|source|curmode|extraOptions|implicits|isBucketed")),
    SCALA("Takes or gives Scala's types or Spark's internal ones", ApiCoverage::isScalaOnly);

    private final String text;

    @SuppressWarnings("ImmutableEnumChecker") // The tests have no state.
    private final Predicate<Method> applies;

    Reason(String text, Predicate<Method> applies) {
      this.text = text;
      this.applies = applies;
    }

    static Optional<Reason> of(Method method) {
      return Stream.of(values()).filter(reason -> reason.applies.test(method)).findFirst();
    }
  }

  private final Map<Reason, List<String>> leftAside = new EnumMap<>(Reason.class);

  private ApiCoverage() {}

  /** The argument is a folder with Spark's jars. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    List<URL> jars = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of(args[0]))) {
      for (Path jar : files.toList()) {
        jars.add(jar.toUri().toURL());
      }
    }
    ApiCoverage coverage = new ApiCoverage();
    boolean enough = true;
    System.out.println("| Class | Names | Missing |\n| --- | --- | --- |");
    try (URLClassLoader spark =
        new URLClassLoader(jars.toArray(new URL[0]), ClassLoader.getPlatformClassLoader())) {
      for (String name : CLASSES) {
        enough &=
            coverage.compare(
                Class.forName("org.apache.spark.sql." + name, false, spark),
                Class.forName(ours(name)));
      }
    }
    coverage.leftAside.forEach(
        (reason, lines) ->
            System.out.printf(
                "%nLeft aside. %s:%n  %s%n", reason.text, String.join("\n  ", lines)));
    System.exit(enough ? 0 : 1);
  }

  private static String ours(String name) {
    String place = name.startsWith("types.") ? "" : name.equals("Row") ? "core." : "sql.";
    return "io.enginesql." + place + name.replace("Spark", "Engine");
  }

  private boolean compare(Class<?> theirs, Class<?> ours) {
    Set<String> wanted = new TreeSet<>();
    Map<String, Reason> aside = new TreeMap<>();
    for (Method method : declared(theirs)) {
      Reason.of(method)
          .ifPresentOrElse(
              reason -> aside.merge(method.getName(), reason, ApiCoverage::later),
              () -> wanted.add(method.getName()));
    }
    aside.keySet().removeAll(wanted);
    note(ours.getSimpleName(), aside);

    Set<String> missing = new TreeSet<>(wanted);
    Stream.concat(Stream.of(ours.getMethods()), Stream.of(Object.class.getMethods()))
        .map(Method::getName)
        .forEach(missing::remove);
    int found = wanted.size() - missing.size();

    System.out.printf(
        "| `%s` | %s | %s |%n",
        ours.getSimpleName(),
        share(found, wanted.size()),
        missing.stream().map(name -> "`" + name + "`").collect(Collectors.joining(", ")));
    return found >= REQUIRED * wanted.size();
  }

  private void note(String className, Map<String, Reason> aside) {
    for (Reason reason : EnumSet.allOf(Reason.class)) {
      List<String> names =
          aside.keySet().stream().filter(name -> aside.get(name) == reason).toList();
      if (!names.isEmpty()) {
        leftAside
            .computeIfAbsent(reason, key -> new ArrayList<>())
            .add(className + ": " + String.join(", ", names));
      }
    }
  }

  private static Reason later(Reason first, Reason second) {
    return first.compareTo(second) > 0 ? first : second;
  }

  private static String share(int found, int wanted) {
    return found + " of " + wanted + ", " + 100 * found / wanted + "%";
  }

  /** Names with a dollar sign are the Scala compiler's. */
  private static List<Method> declared(Class<?> type) {
    return Stream.of(type.getDeclaredMethods())
        .filter(method -> Modifier.isPublic(method.getModifiers()))
        .filter(method -> !method.getName().contains("$"))
        .toList();
  }

  private static Predicate<Method> named(String pattern) {
    return method -> method.getName().matches(pattern);
  }

  private static boolean comesWithLogging(Method method) {
    return Stream.of(method.getDeclaringClass().getInterfaces())
        .filter(type -> type.getName().equals("org.apache.spark.internal.Logging"))
        .flatMap(type -> Stream.of(type.getMethods()))
        .anyMatch(inherited -> inherited.getName().equals(method.getName()));
  }

  /** Also a class of Spark's counts as Scala's if none of its methods is of use to Java. */
  private static boolean isScalaOnly(Method method) {
    return signature(method).anyMatch(type -> isScalas(type) || offersOnlyScala(type));
  }

  private static boolean offersOnlyScala(Class<?> type) {
    List<Method> offered =
        declared(type).stream().filter(method -> !method.getName().equals("clone")).toList();
    return type.getName().startsWith("org.apache.spark.")
        && !offered.isEmpty()
        && offered.stream().allMatch(method -> signature(method).anyMatch(ApiCoverage::isScalas));
  }

  /** Scala's lambdas and tuples have counterparts in Java, so they do not count. */
  private static boolean isScalas(Class<?> type) {
    return type.getName()
        .matches(
            "scala\\.(?!(Function|Tuple)\\d$).*|org\\.apache\\.spark\\.(.*\\.)?(catalyst|internal)\\..*");
  }

  private static Stream<Class<?>> signature(Method method) {
    return Stream.concat(Stream.of(method.getParameterTypes()), Stream.of(method.getReturnType()));
  }
}
