package io.enginesql.parser.internal;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.expression.ColumnName;
import io.enginesql.parser.internal.expression.FunctionCall;
import io.enginesql.parser.internal.expression.LambdaNode;
import io.enginesql.parser.internal.expression.NamedArgument;
import io.enginesql.parser.internal.expression.OperatorCall;
import io.enginesql.parser.internal.expression.Over;
import io.enginesql.parser.internal.expression.SimpleLiteral;
import io.enginesql.parser.internal.expression.WindowSpec;
import io.enginesql.parser.internal.grammar.SqlGrammar.ArgumentContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ArgumentsContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.CallContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.FrameBoundContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.FrameContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.LambdaParametersContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.NullTreatmentContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.WindowContext;
import io.enginesql.parser.internal.grammar.SqlLexer;
import io.enginesql.parser.internal.tree.ExpressionNode;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Builds function calls and their windows. Calls written with keywords become ordinary ones. */
final class CallBuilder {
  /** With three arguments, the first one of these is a unit written as a bare word. */
  private static final Set<String> UNIT_FUNCTIONS =
      Set.of(
          "timestampadd",
          "dateadd",
          "date_add",
          "timestampdiff",
          "datediff",
          "date_diff",
          "timediff");

  private final Source source;
  private final ExpressionBuilder expressions;

  CallBuilder(Source source, ExpressionBuilder expressions) {
    this.source = source;
    this.expressions = expressions;
  }

  ExpressionNode call(List<String> name, CallContext context, Position position) {
    String word = name.size() == 1 ? name.get(0).toLowerCase(Locale.ROOT) : "";
    if (context.getParent().getStart().getText().equalsIgnoreCase("table") && name.size() == 1) {
      throw source.unsupported(
          context.getParent().getStart(), "A table as the argument of a function");
    }
    List<ExpressionNode> arguments = arguments(context.arguments(), word.equals("struct"));
    String form = form(context);
    if (!form.isEmpty()) {
      return keywordCall(word + form, arguments, context, position);
    }
    if (arguments.size() == 3 && UNIT_FUNCTIONS.contains(word)) {
      arguments.set(0, unit(word, arguments.get(0), context));
      return new OperatorCall(
          word.endsWith("add") ? "timestampadd" : "timestampdiff", arguments, position);
    }
    NullTreatmentContext nulls = context.outer != null ? context.outer : context.inner;
    FunctionCall.Modifiers modifiers =
        new FunctionCall.Modifiers(
            context.DISTINCT() != null,
            nulls == null ? null : nulls.IGNORE() != null,
            expressions.sortItems(context.sortItems()),
            expressions.optional(context.expression()));
    FunctionCall call = new FunctionCall(name, arguments, modifiers, position);
    return context.window() == null ? call : new Over(call, window(context.window()), position);
  }

  /** The arguments of a table function or generator. */
  List<ExpressionNode> plainArguments(@Nullable ArgumentsContext context) {
    if (context != null) {
      for (Token separator : context.separators) {
        if (separator.getType() != SqlLexer.COMMA) {
          throw source.error(
              separator, "PARSE_SYNTAX_ERROR", "Commas separate the arguments here.");
        }
      }
    }
    return arguments(context, false);
  }

  private List<ExpressionNode> arguments(
      @Nullable ArgumentsContext context, boolean mayHaveAliases) {
    return context == null
        ? List.of()
        : Source.map(context.argument(), argument -> argument(argument, mayHaveAliases));
  }

  private ExpressionNode argument(ArgumentContext context, boolean mayHaveAlias) {
    if (context.rowField().alias() != null && !mayHaveAlias) {
      throw source.syntaxError(
          context.rowField().alias(),
          "Expected a comma or ')'. Only the arguments of struct can have aliases.");
    }
    ExpressionNode value = expressions.rowField(context.rowField());
    LambdaParametersContext lambda = context.lambdaParameters();
    if (lambda != null) {
      List<String> parameters =
          lambda.identifier() != null
              ? List.of(Source.identifier(lambda.identifier()))
              : Source.identifiers(lambda.identifierList());
      value = new LambdaNode(parameters, value, source.at(lambda));
    }
    return context.identifier() == null
        ? value
        : new NamedArgument(Source.identifier(context.identifier()), value, source.at(context));
  }

  /**
   * The keywords in a call, with _ for each argument: " _ FROM _". Empty if there are only commas.
   */
  private static String form(CallContext context) {
    if (context.arguments() == null) {
      return "";
    }
    boolean plain = context.TRIM_SIDE() == null && context.FROM() == null;
    StringBuilder form = new StringBuilder(context.FROM() == null ? " _" : " FROM _");
    for (Token separator : context.arguments().separators) {
      plain &= separator.getType() == SqlLexer.COMMA;
      form.append(' ').append(Source.upper(separator)).append(" _");
    }
    return plain ? "" : form.toString();
  }

  private ExpressionNode keywordCall(
      String form, List<ExpressionNode> arguments, CallContext context, Position position) {
    String function =
        switch (form) {
          case "extract _ FROM _" -> "extract";
          case "position _ IN _" -> "locate";
          case "substring _ FROM _",
              "substring _ FROM _ FOR _",
              "substring _ FROM _ , _",
              "substring _ , _ FOR _",
              "substr _ FROM _",
              "substr _ FROM _ FOR _" ->
              "substring";
          case "overlay _ PLACING _ FROM _", "overlay _ PLACING _ FROM _ FOR _" -> "overlay";
          case "trim FROM _", "trim _ FROM _" ->
              switch (context.TRIM_SIDE() == null
                  ? "BOTH"
                  : Source.upper(context.TRIM_SIDE().getSymbol())) {
                case "LEADING" -> "ltrim";
                case "TRAILING" -> "rtrim";
                default -> "trim";
              };
          default -> null;
        };
    if (function == null
        || context.getStop() != context.RPAREN(0).getSymbol()
        || context.DISTINCT() != null) {
      throw source.syntaxError(
          context, "This function cannot be called with these keywords. Is a ')' missing?");
    }
    if (function.equals("extract")) {
      arguments.set(0, wordAsString(arguments.get(0)));
    }
    return new OperatorCall(function, arguments, position);
  }

  private ExpressionNode unit(String function, ExpressionNode argument, CallContext context) {
    if (argument instanceof ColumnName) {
      return wordAsString(argument);
    }
    throw source.error(
        context.arguments(),
        "INVALID_PARAMETER_VALUE.DATETIME_UNIT",
        "The first of three arguments of " + function + " is a unit without quotes, such as DAY.");
  }

  private static ExpressionNode wordAsString(ExpressionNode word) {
    return word instanceof ColumnName name
        ? new SimpleLiteral(SimpleLiteral.Kind.STRING, String.join(".", name.parts), word.position)
        : word;
  }

  WindowSpec window(WindowContext context) {
    Position position = source.at(context);
    if (context.identifier() != null) {
      return new WindowSpec(
          Source.identifier(context.identifier()), List.of(), List.of(), null, position);
    }
    return new WindowSpec(
        null,
        expressions.expressions(context.expressions()),
        expressions.sortItems(context.sortItems()),
        context.frame() == null ? null : frame(context.frame()),
        position);
  }

  private WindowSpec.Frame frame(FrameContext context) {
    List<WindowSpec.Bound> bounds = Source.map(context.frameBound(), this::bound);
    WindowSpec.Bound end =
        bounds.size() > 1
            ? bounds.get(1)
            : new WindowSpec.Bound(WindowSpec.BoundKind.CURRENT_ROW, null);
    return new WindowSpec.Frame(context.ROWS() != null, bounds.get(0), end);
  }

  private WindowSpec.Bound bound(FrameBoundContext context) {
    if (context.CURRENT() != null) {
      return new WindowSpec.Bound(WindowSpec.BoundKind.CURRENT_ROW, null);
    }
    boolean preceding = context.PRECEDING() != null;
    if (context.expression().getText().equalsIgnoreCase("unbounded")) {
      return new WindowSpec.Bound(
          preceding
              ? WindowSpec.BoundKind.UNBOUNDED_PRECEDING
              : WindowSpec.BoundKind.UNBOUNDED_FOLLOWING,
          null);
    }
    return new WindowSpec.Bound(
        preceding ? WindowSpec.BoundKind.PRECEDING : WindowSpec.BoundKind.FOLLOWING,
        expressions.expression(context.expression()));
  }
}
