package io.enginesql.function.internal.registry;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.cast.Literals;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Signature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Puts named arguments in their places, and fills in defaults. */
final class ArgumentOrder {
  private ArgumentOrder() {}

  static List<Argument> arrange(Signature signature, BoundCall call) {
    List<Argument> arranged = new ArrayList<>();
    Map<Integer, Argument> named = new HashMap<>();
    for (Argument argument : call.arguments()) {
      String parameter = argument.parameter();
      if (parameter != null) {
        int index = indexOf(parameter, signature, call);
        if (index < arranged.size() || named.put(index, argument) != null) {
          throw error(
              index < arranged.size()
                  ? "DUPLICATE_ROUTINE_PARAMETER_ASSIGNMENT.BOTH_POSITIONAL_AND_NAMED"
                  : "DUPLICATE_ROUTINE_PARAMETER_ASSIGNMENT.DOUBLE_NAMED_ARGUMENT_REFERENCE",
              call,
              "is given `" + parameter + "` twice.");
        }
      } else if (named.isEmpty()) {
        arranged.add(argument);
      } else {
        throw error(
            "UNEXPECTED_POSITIONAL_ARGUMENT", call, "has an unnamed argument after a named one.");
      }
    }
    for (int i = arranged.size(); i < signature.parameters().size(); i++) {
      Expression.Literal fallback = signature.parameters().get(i).fallback();
      Argument argument = named.remove(i);
      if (argument != null) {
        arranged.add(argument);
      } else if (fallback != null) {
        arranged.add(Argument.of(fallback, Literals.text(fallback, call.settings())));
      } else if (!named.isEmpty() || (i < signature.required() && !signature.names().isEmpty())) {
        throw error(
            "REQUIRED_PARAMETER_NOT_FOUND",
            call,
            "needs a value for `" + signature.names().get(i) + "`.");
      } else {
        break;
      }
    }
    return arranged;
  }

  private static int indexOf(String parameter, Signature signature, BoundCall call) {
    List<String> names = signature.names();
    if (names.isEmpty()) {
      throw error("NAMED_PARAMETERS_NOT_SUPPORTED", call, "takes no named arguments.");
    }
    for (int i = 0; i < names.size(); i++) {
      if (call.settings().sameName(names.get(i), parameter)) {
        return i;
      }
    }
    throw error(
        "UNRECOGNIZED_PARAMETER_NAME",
        call,
        "has no parameter `" + parameter + "`. It has " + String.join(", ", names) + ".");
  }

  private static SqlException error(String condition, BoundCall call, String detail) {
    return new AnalysisException(condition, "`" + call.name() + "` " + detail);
  }
}
