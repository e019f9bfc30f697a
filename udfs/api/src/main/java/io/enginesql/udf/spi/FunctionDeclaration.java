package io.enginesql.udf.spi;

import io.enginesql.types.DataType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that the engine knows of a function. For example:
 *
 * <pre>{@code
 * function("sqrt", "The square root.", "sqrt(9)", "3.0")
 *     .takes(DOUBLE)
 *     .returns(DoubleType, task -> Kernels.doubleToDouble(Math::sqrt))
 * function("isnotnull", "Whether there is a value.", "isnotnull(1)", "true")
 *     .takes(ANY)
 *     .scalar(call -> Expressions.isNotNull(call.argument(0)))
 * }</pre>
 *
 * @param example an expression, or a whole query that starts with SELECT
 * @param exampleResult its one value cast to a string, or {@code NULL}
 * @param columnName see {@link Builder#shownAs}
 * @param resolver gives the class of result that the kind names
 */
public record FunctionDeclaration(
    String name,
    List<String> aliases,
    String help,
    String example,
    String exampleResult,
    Signature signature,
    Set<Trait> traits,
    String columnName,
    Kind kind,
    Resolver<?> resolver) {

  /** Where a function may be called, and what it resolves to. */
  public enum Kind {
    /** Resolves to an {@link Expression}. */
    SCALAR,
    /** Resolves to an {@link AggregateCall}. */
    AGGREGATE,
    /** Resolves to a {@link WindowFunction}. */
    WINDOW,
    /** Resolves to an {@link Expression} of an array of structs, of which each becomes a row. */
    GENERATOR
  }

  /** What sets a function apart from most. */
  public enum Trait {
    /** Like a random number: no two calls are taken to be the same. */
    VOLATILE,
    /** Like the current time. */
    SAME_IN_QUERY,
    /** May be followed by IGNORE NULLS or RESPECT NULLS. */
    NULL_TREATMENT,
    /** Is taken to be followed by IGNORE NULLS unless it is by RESPECT NULLS. */
    IGNORES_NULLS,
    /** May be followed by WITHIN GROUP. */
    WITHIN_GROUP,
    /** A generator that gives one row of nulls where it would give none. */
    OUTER,
    /** A generator that may be called only in FROM. */
    TABLE_ONLY,
    /** Stands for a piece of syntax, and is not listed among the functions. */
    UNLISTED
  }

  /** Decides what one call means. The arguments already have the signature's types. */
  @FunctionalInterface
  public interface Resolver<T> {
    T resolve(CallSite call);
  }

  /** Starts a declaration. The name is in lower case. */
  public static Builder function(String name, String help, String example, String exampleResult) {
    return new Builder(name, help, example, exampleResult);
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** The name, then the aliases. */
  public List<String> names() {
    List<String> names = new ArrayList<>(aliases);
    names.add(0, name);
    return names;
  }

  /** Collects the parts of a declaration, up to the method that says what the function does. */
  public static final class Builder {
    private final String name;
    private final String help;
    private final String example;
    private final String exampleResult;
    private final List<Signature.Parameter> parameters = new ArrayList<>();
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private List<String> aliases = List.of();
    private List<String> parameterNames = List.of();
    private int required;
    private @Nullable ArgumentType repeated;
    private String columnName = "{name}({*})";

    private Builder(String name, String help, String example, String exampleResult) {
      this.name = name;
      this.help = help;
      this.example = example;
      this.exampleResult = exampleResult;
    }

    public Builder alias(String... names) {
      aliases = List.of(names);
      return this;
    }

    /** Adds required parameters. */
    public Builder takes(ArgumentType... types) {
      optional(types);
      required = parameters.size();
      return this;
    }

    /** Adds parameters that are simply missing from a call that leaves them out. */
    public Builder optional(ArgumentType... types) {
      for (ArgumentType type : types) {
        parameters.add(new Signature.Parameter(type, null));
      }
      return this;
    }

    /** Adds a parameter with a default, which also shows in the column's name. */
    public Builder optional(ArgumentType type, Expression.Literal fallback) {
      parameters.add(new Signature.Parameter(type, fallback));
      return this;
    }

    /** Allows any number of further arguments. */
    public Builder repeated(ArgumentType type) {
      repeated = type;
      return this;
    }

    /** Names all the parameters, so that arguments may be passed as {@code name => value}. */
    public Builder named(String... names) {
      parameterNames = List.of(names);
      return this;
    }

    public Builder with(Trait... more) {
      Collections.addAll(traits, more);
      return this;
    }

    /**
     * How a column that holds a call is named. In the template, {@code {name}} is the name or alias
     * that was called, {@code {NAME}} the same in upper case, {@code {0}} the first argument,
     * {@code {*}} all arguments and {@code {1*}} all from the second on.
     */
    public Builder shownAs(String template) {
      columnName = template;
      return this;
    }

    /** A scalar function that is null exactly where an argument is. */
    public FunctionDeclaration returns(DataType type, Kernel.Factory kernels) {
      return scalar(call -> call.strict(type, kernels));
    }

    /** A scalar function that is null where an argument is, and perhaps elsewhere. */
    public FunctionDeclaration returnsNullable(DataType type, Kernel.Factory kernels) {
      return scalar(call -> call.nullable(type, kernels));
    }

    public FunctionDeclaration scalar(Resolver<Expression> resolver) {
      return build(Kind.SCALAR, resolver);
    }

    public FunctionDeclaration aggregate(Resolver<AggregateCall> resolver) {
      return build(Kind.AGGREGATE, resolver);
    }

    public FunctionDeclaration window(Resolver<WindowFunction> resolver) {
      return build(Kind.WINDOW, resolver);
    }

    public FunctionDeclaration generator(Resolver<Expression> resolver) {
      return build(Kind.GENERATOR, resolver);
    }

    private FunctionDeclaration build(Kind kind, Resolver<?> resolver) {
      return new FunctionDeclaration(
          name,
          aliases,
          help,
          example,
          exampleResult,
          new Signature(List.copyOf(parameters), required, repeated, parameterNames),
          Set.copyOf(traits),
          columnName,
          kind,
          resolver);
    }
  }
}
