package io.enginesql.udf.spi;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of a function: the required ones, the optional ones, then perhaps one that
 * repeats.
 *
 * @param names one for each parameter if arguments may be passed by name, or else none
 */
public record Signature(
    List<Parameter> parameters, int required, @Nullable ArgumentType repeated, List<String> names) {

  /** A parameter, and what is passed for it when a call leaves it out. */
  public record Parameter(ArgumentType type, Expression.@Nullable Literal fallback) {}

  public boolean allows(int argumentCount) {
    return argumentCount >= required && (repeated != null || argumentCount <= parameters.size());
  }

  public ArgumentType typeAt(int index) {
    return index < parameters.size()
        ? parameters.get(index).type()
        : Objects.requireNonNull(repeated);
  }

  /** The number of arguments, in words. */
  public String arity() {
    if (repeated != null) {
      return "at least " + required;
    }
    return required == parameters.size()
        ? Integer.toString(required)
        : required + " to " + parameters.size();
  }
}
