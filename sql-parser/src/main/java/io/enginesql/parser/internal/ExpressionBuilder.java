package io.enginesql.parser.internal;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.expression.Alias;
import io.enginesql.parser.internal.expression.CaseWhen;
import io.enginesql.parser.internal.expression.CastNode;
import io.enginesql.parser.internal.expression.ColumnName;
import io.enginesql.parser.internal.expression.ExistsQuery;
import io.enginesql.parser.internal.expression.FieldAccess;
import io.enginesql.parser.internal.expression.IntervalLiteral;
import io.enginesql.parser.internal.expression.OperatorCall;
import io.enginesql.parser.internal.expression.ParameterMarker;
import io.enginesql.parser.internal.expression.RowConstructor;
import io.enginesql.parser.internal.expression.ScalarQuery;
import io.enginesql.parser.internal.expression.SimpleLiteral;
import io.enginesql.parser.internal.expression.SortItem;
import io.enginesql.parser.internal.expression.Star;
import io.enginesql.parser.internal.expression.Subscript;
import io.enginesql.parser.internal.expression.TypedLiteral;
import io.enginesql.parser.internal.grammar.SqlGrammar.AliasContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.CaseWhenContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.CastContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ConjunctionContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ExistsContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ExpressionContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ExpressionsContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.IntervalContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.KeywordLiteralContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.NamedExpressionContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.NamedExpressionsContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.NamesContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.NegationContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.NonFieldSuffixContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.NumberContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.OperandContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.OperatorContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ParameterContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ParenthesizedContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.RowFieldContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.SortItemsContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.StringContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.SuffixContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.TextContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ValueContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.WhenContext;
import io.enginesql.parser.internal.grammar.SqlGrammarBaseVisitor;
import io.enginesql.parser.internal.grammar.SqlLexer;
import io.enginesql.parser.internal.tree.ExpressionNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Builds expressions. The visitor methods are those of atoms. */
final class ExpressionBuilder extends SqlGrammarBaseVisitor<ExpressionNode> {
  private final Source source;
  private final QueryBuilder queries;
  private final TypeBuilder types;
  private final CallBuilder calls;
  private final PredicateBuilder predicates;

  ExpressionBuilder(Source source, QueryBuilder queries) {
    this.source = source;
    this.queries = queries;
    this.types = new TypeBuilder(source);
    this.predicates = new PredicateBuilder(source, this, queries);
    this.calls = new CallBuilder(source, this);
  }

  CallBuilder calls() {
    return calls;
  }

  List<ExpressionNode> named(NamedExpressionsContext context) {
    return Source.map(context.namedExpression(), this::named);
  }

  ExpressionNode named(NamedExpressionContext context) {
    ExpressionNode value = expression(context.expression());
    if (context.identifierList() != null) {
      return new Alias(value, Source.identifiers(context.identifierList()), null, value.position);
    }
    return aliased(value, context.alias());
  }

  ExpressionNode rowField(RowFieldContext context) {
    return aliased(expression(context.expression()), context.alias());
  }

  private static ExpressionNode aliased(ExpressionNode value, @Nullable AliasContext alias) {
    return alias == null ? value : Alias.of(value, Source.alias(alias));
  }

  List<ExpressionNode> expressions(@Nullable ExpressionsContext context) {
    return context == null ? List.of() : Source.map(context.expression(), this::expression);
  }

  @Nullable ExpressionNode optional(@Nullable ExpressionContext context) {
    return context == null ? null : expression(context);
  }

  List<SortItem> sortItems(@Nullable SortItemsContext context) {
    if (context == null) {
      return List.of();
    }
    return Source.map(
        context.sortItem(),
        item -> {
          boolean ascending = item.DESC() == null;
          boolean nullsFirst = item.NULLS() == null ? ascending : item.FIRST() != null;
          return new SortItem(
              expression(item.expression()), ascending, nullsFirst, source.at(item));
        });
  }

  ExpressionNode expression(ExpressionContext context) {
    List<ExpressionNode> alternatives = new ArrayList<>();
    for (ConjunctionContext conjunction : context.conjunction()) {
      List<ExpressionNode> terms = new ArrayList<>();
      for (NegationContext term : conjunction.negation()) {
        terms.add(negation(term));
      }
      alternatives.add(balanced("and", terms));
    }
    return balanced("or", alternatives);
  }

  /** Keeps the tree of a long chain shallow. */
  private static ExpressionNode balanced(String operator, List<ExpressionNode> operands) {
    if (operands.size() == 1) {
      return operands.get(0);
    }
    int middle = (operands.size() + 1) / 2;
    ExpressionNode left = balanced(operator, operands.subList(0, middle));
    ExpressionNode right = balanced(operator, operands.subList(middle, operands.size()));
    return new OperatorCall(operator, List.of(left, right), left.position);
  }

  private ExpressionNode negation(NegationContext context) {
    if (context.negation() != null) {
      return operation(context, "not", negation(context.negation()));
    }
    ExpressionNode value = value(context.value());
    return context.predicate() == null ? value : predicates.predicate(value, context.predicate());
  }

  static ExpressionNode negatedIf(boolean negated, ExpressionNode test) {
    return negated ? new OperatorCall("not", List.of(test), test.position) : test;
  }

  /** Applies precedence to a flat list of operands and left-associative operators. */
  ExpressionNode value(ValueContext context) {
    ExpressionNode right = operand((OperandContext) context.getChild(0));
    if (context.getChildCount() == 1) {
      return right;
    }
    Deque<ExpressionNode> lefts = new ArrayDeque<>();
    Deque<OperatorContext> pending = new ArrayDeque<>();
    for (int i = 1; i < context.getChildCount(); i += 2) {
      OperatorContext operator = (OperatorContext) context.getChild(i);
      while (!pending.isEmpty() && precedence(pending.getFirst()) >= precedence(operator)) {
        right = binary(pending.pop(), lefts.pop(), right);
      }
      lefts.push(right);
      pending.push(operator);
      right = operand((OperandContext) context.getChild(i + 1));
    }
    while (!pending.isEmpty()) {
      right = binary(pending.pop(), lefts.pop(), right);
    }
    return right;
  }

  private static int precedence(OperatorContext operator) {
    return switch (operator.getStart().getType()) {
      case SqlLexer.STAR, SqlLexer.SLASH, SqlLexer.PERCENT, SqlLexer.DIV -> 6;
      case SqlLexer.PLUS, SqlLexer.MINUS, SqlLexer.CONCAT -> 5;
      case SqlLexer.SHIFT_LEFT -> 4;
      case SqlLexer.GT -> operator.getChildCount() > 1 ? 4 : 0;
      case SqlLexer.AMPERSAND -> 3;
      case SqlLexer.CARET -> 2;
      case SqlLexer.BAR -> 1;
      default -> 0;
    };
  }

  private ExpressionNode binary(
      OperatorContext operator, ExpressionNode left, ExpressionNode right) {
    if (operator.getChildCount() > 1 && !Source.written(operator).equals(operator.getText())) {
      throw source.syntaxError(operator, "An operator cannot have spaces in it.");
    }
    int type = operator.getStart().getType();
    String name =
        switch (type) {
          case SqlLexer.EQ, SqlLexer.NOT_EQ -> "=";
          case SqlLexer.LT_EQ -> "<=";
          case SqlLexer.GT_EQ -> ">=";
          case SqlLexer.CONCAT -> "concat";
          case SqlLexer.DIV -> "div";
          default -> operator.getText();
        };
    return negatedIf(type == SqlLexer.NOT_EQ, operation(operator, name, left, right));
  }

  ExpressionNode operand(OperandContext context) {
    if (context.sign != null) {
      return signed(context);
    }
    if (context.atom() != null) {
      return withSuffixes(visit(context.atom()), context);
    }
    List<String> name = Source.name(context.name());
    Position position = source.at(context);
    if (context.star() != null) {
      NamesContext except = context.star().names();
      return new Star(
          name, except == null ? List.of() : Source.map(except.name(), Source::name), position);
    }
    if (context.call() != null) {
      return withSuffixes(calls.call(name, context.call(), position), context);
    }
    if (context.string() != null) {
      return withSuffixes(
          new TypedLiteral(
              String.join(".", name).toUpperCase(Locale.ROOT),
              source.string(context.string()),
              position),
          context);
    }
    ColumnName column = new ColumnName(name, position);
    return context.nonFieldSuffix() == null
        ? column
        : withSuffixes(suffix(column, context.nonFieldSuffix()), context);
  }

  private ExpressionNode signed(OperandContext context) {
    OperandContext inner = context.operand();
    // The sign is part of a number, or the smallest value of a type could not be written.
    if (context.MINUS() != null && inner.atom() instanceof NumberContext number) {
      return withSuffixes(
          new SimpleLiteral(SimpleLiteral.Kind.NUMBER, "-" + number.getText(), source.at(context)),
          inner);
    }
    String operator =
        switch (context.sign.getType()) {
          case SqlLexer.MINUS -> "-";
          case SqlLexer.PLUS -> "positive";
          default -> "~";
        };
    return operation(context, operator, operand(inner));
  }

  private ExpressionNode withSuffixes(ExpressionNode base, OperandContext context) {
    ExpressionNode result = base;
    for (SuffixContext suffix : context.suffix()) {
      result =
          suffix.identifier() != null
              ? field(result, suffix)
              : suffix(result, suffix.nonFieldSuffix());
    }
    return result;
  }

  private ExpressionNode field(ExpressionNode base, SuffixContext context) {
    String field = Source.identifier(context.identifier());
    if (base instanceof ColumnName name) {
      List<String> parts = new ArrayList<>(name.parts);
      parts.add(field);
      return new ColumnName(parts, name.position);
    }
    return new FieldAccess(base, field, source.at(context));
  }

  private ExpressionNode suffix(ExpressionNode base, NonFieldSuffixContext context) {
    if (context.expression() != null) {
      return new Subscript(base, expression(context.expression()), source.at(context));
    }
    if (context.dataType() != null) {
      return new CastNode(base, types.visit(context.dataType()), false, source.at(context));
    }
    throw source.unsupported(context.getStart(), "COLLATE");
  }

  @Override
  public ExpressionNode visitNumber(NumberContext context) {
    return new SimpleLiteral(SimpleLiteral.Kind.NUMBER, context.getText(), source.at(context));
  }

  @Override
  public ExpressionNode visitText(TextContext context) {
    return string(context.string());
  }

  SimpleLiteral string(StringContext context) {
    return new SimpleLiteral(SimpleLiteral.Kind.STRING, source.string(context), source.at(context));
  }

  @Override
  public ExpressionNode visitKeywordLiteral(KeywordLiteralContext context) {
    return keywordLiteral(context.getStart());
  }

  ExpressionNode keywordLiteral(Token word) {
    SimpleLiteral.Kind kind =
        word.getType() == SqlLexer.NULL ? SimpleLiteral.Kind.NULL : SimpleLiteral.Kind.BOOLEAN;
    return new SimpleLiteral(kind, word.getText().toLowerCase(Locale.ROOT), source.at(word));
  }

  @Override
  public ExpressionNode visitInterval(IntervalContext context) {
    List<IntervalLiteral.Part> parts =
        Source.map(
            context.intervalPart(),
            part -> {
              boolean quoted = part.STRING() != null;
              return new IntervalLiteral.Part(
                  part.MINUS() != null,
                  quoted ? source.string(part.amount) : part.amount.getText(),
                  quoted,
                  TypeBuilder.unit(part.TIME_UNIT()));
            });
    if (context.TO() == null) {
      return new IntervalLiteral(parts, null, source.at(context));
    }
    if (parts.size() > 1 || !parts.get(0).quoted()) {
      throw source.error(
          context,
          "INVALID_INTERVAL_FORMAT",
          "An interval with TO has a single string, as in INTERVAL '1-6' YEAR TO MONTH.");
    }
    return new IntervalLiteral(parts, TypeBuilder.unit(context.TIME_UNIT()), source.at(context));
  }

  @Override
  public ExpressionNode visitParameter(ParameterContext context) {
    if (context.identifier() != null) {
      return new ParameterMarker(Source.identifier(context.identifier()), 0, source.at(context));
    }
    return new ParameterMarker(null, queries.markerIndex(context), source.at(context));
  }

  @Override
  public ExpressionNode visitCaseWhen(CaseWhenContext context) {
    ExpressionNode subject = optional(context.subject);
    List<ExpressionNode> conditions = new ArrayList<>();
    List<ExpressionNode> results = new ArrayList<>();
    for (WhenContext when : context.when()) {
      ExpressionNode test = expression(when.expression(0));
      conditions.add(subject == null ? test : operation(when, "=", subject, test));
      results.add(expression(when.expression(1)));
    }
    return new CaseWhen(conditions, results, optional(context.otherwise), source.at(context));
  }

  @Override
  public ExpressionNode visitCast(CastContext context) {
    boolean nullOnError = Source.upper(context.getStart()).equals("TRY_CAST");
    return new CastNode(
        expression(context.expression()),
        types.visit(context.dataType()),
        nullOnError,
        source.at(context));
  }

  @Override
  public ExpressionNode visitExists(ExistsContext context) {
    return new ExistsQuery(queries.subquery(context.query()), source.at(context));
  }

  @Override
  public ExpressionNode visitParenthesized(ParenthesizedContext context) {
    if (context.query() != null) {
      return new ScalarQuery(queries.subquery(context.query()), source.at(context));
    }
    List<ExpressionNode> fields = Source.map(context.rowField(), this::rowField);
    if (fields.size() > 1) {
      return new RowConstructor(fields, source.at(context));
    }
    if (context.rowField(0).alias() != null) {
      throw source.syntaxError(
          context.rowField(0).alias(), "An alias goes after the closing parenthesis.");
    }
    return fields.get(0);
  }

  OperatorCall operation(ParserRuleContext context, String operator, ExpressionNode... operands) {
    return new OperatorCall(operator, List.of(operands), source.at(context));
  }
}
