package io.enginesql.function.internal.registry;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.error.Position;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.Suggestions;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.FunctionDeclaration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The built-in functions and operators. Names may be in any case. */
public final class FunctionRegistry {
  private static final FamilyIndex INDEX = new FamilyIndex();

  private FunctionRegistry() {}

  public static Optional<FunctionDeclaration> find(String name) {
    return INDEX.find(name.toLowerCase(Locale.ROOT));
  }

  /** The function of that name, or else an error that says why there is none. */
  public static FunctionDeclaration require(String name, @Nullable Position position) {
    Optional<FunctionDeclaration> found = find(name);
    if (found.isEmpty()) {
      refuseIfLeftOut(name, position);
      throw unknown(name.toLowerCase(Locale.ROOT)).at(position);
    }
    return found.get();
  }

  /** The listed functions by group, such as {@code math}. This loads them all. */
  public static Map<String, List<FunctionDeclaration>> byGroup() {
    Map<String, List<FunctionDeclaration>> groups = new TreeMap<>();
    for (String family : INDEX.families()) {
      String group = family.substring(0, family.indexOf('.'));
      for (FunctionDeclaration declaration : INDEX.declarations(family)) {
        if (!declaration.is(FunctionDeclaration.Trait.UNLISTED)) {
          groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(declaration);
        }
      }
    }
    groups.values().forEach(group -> group.sort(Comparator.comparing(FunctionDeclaration::name)));
    return groups;
  }

  /** Calls a scalar function or operator where no column needs a name. */
  public static Expression call(
      String name, SqlSettings settings, @Nullable Position position, Expression... values) {
    List<Argument> arguments = new ArrayList<>(values.length);
    for (Expression value : values) {
      arguments.add(Argument.of(value, ""));
    }
    return scalar(new BoundCall(name, arguments, settings, position)).value();
  }

  /** Resolves a call of a built-in scalar function or operator. */
  public static Resolved<Expression> scalar(BoundCall call) {
    return Calls.scalar(require(call.name(), call.position()), call);
  }

  /** Refuses by name a function that Spark has and this engine leaves out. */
  public static void refuseIfLeftOut(String written, @Nullable Position position) {
    String name = written.toLowerCase(Locale.ROOT);
    for (String[] words : FamilyIndex.readLines("unsupported.txt")) {
      for (int i = 1; i < words.length; i++) {
        boolean matches =
            words[i].endsWith("*")
                ? name.startsWith(words[i].substring(0, words[i].length() - 1))
                : name.equals(words[i]);
        if (matches) {
          throw new AnalysisException(
                  "UNSUPPORTED_FEATURE.FUNCTION",
                  "`"
                      + name
                      + "` is one of the "
                      + words[0]
                      + " functions, which are not supported.")
              .at(position);
        }
      }
    }
  }

  private static SqlException unknown(String name) {
    return new AnalysisException(
        "UNRESOLVED_ROUTINE",
        "There is no function `"
            + name
            + "`."
            + Suggestions.didYouMean(name, new TreeSet<>(INDEX.names())));
  }
}
