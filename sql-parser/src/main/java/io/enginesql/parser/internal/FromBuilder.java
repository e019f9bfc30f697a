package io.enginesql.parser.internal;

import static java.util.Objects.requireNonNull;

import io.enginesql.parser.internal.expression.ColumnName;
import io.enginesql.parser.internal.expression.FunctionCall;
import io.enginesql.parser.internal.expression.RowConstructor;
import io.enginesql.parser.internal.grammar.SqlGrammar.BareIdentifierContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ColumnGroupContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ExpressionContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.FileTableContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.FromClauseContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.InlineTableContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.JoinContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.JoinTypeContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.LateralViewContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.NameContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.NamedTableContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.NestedRelationContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.PivotContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.RelationContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.RelationPrimaryContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.RelationSuffixContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.SampleContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.TableAliasContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.TableFunctionContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.UnpivotContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ValuesRelationContext;
import io.enginesql.parser.internal.grammar.SqlGrammarBaseVisitor;
import io.enginesql.parser.internal.relation.AliasedRelation;
import io.enginesql.parser.internal.relation.InlineTable;
import io.enginesql.parser.internal.relation.JoinNode;
import io.enginesql.parser.internal.relation.LateralView;
import io.enginesql.parser.internal.relation.LimitOffset;
import io.enginesql.parser.internal.relation.PathTable;
import io.enginesql.parser.internal.relation.Pivot;
import io.enginesql.parser.internal.relation.TableFunctionCall;
import io.enginesql.parser.internal.relation.TableName;
import io.enginesql.parser.internal.relation.TableSample;
import io.enginesql.parser.internal.relation.Unpivot;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.RelationNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Builds FROM clauses. The visitor methods are those of the operands of joins. */
final class FromBuilder extends SqlGrammarBaseVisitor<RelationNode> {
  /** The name of a sub-query that has none. It hides the names of the tables inside. */
  private static final String UNNAMED_QUERY = "__auto_generated_subquery_name";

  private static final Set<String> JOIN_WORDS =
      Set.of(
          "ANTI",
          "CROSS",
          "EXCEPT",
          "FULL",
          "INNER",
          "INTERSECT",
          "JOIN",
          "LATERAL",
          "LEFT",
          "MINUS",
          "NATURAL",
          "ON",
          "RIGHT",
          "SEMI",
          "UNION",
          "USING");

  private final Source source;
  private final QueryBuilder queries;
  private final ExpressionBuilder expressions;

  FromBuilder(Source source, QueryBuilder queries, ExpressionBuilder expressions) {
    this.source = source;
    this.queries = queries;
    this.expressions = expressions;
  }

  /** A comma binds as tightly as JOIN: the whole clause is read from left to right. */
  RelationNode fromClause(FromClauseContext context) {
    RelationNode result = null;
    for (RelationContext relation : context.relation()) {
      RelationNode next = visit(relation.relationPrimary());
      if (result != null) {
        next =
            new JoinNode(
                result,
                next,
                JoinNode.Kind.INNER,
                null,
                List.of(),
                false,
                isLateral(relation.LATERAL(), relation.relationPrimary()),
                source.at(relation));
      }
      result = withSuffixes(next, relation.relationSuffix());
    }
    return withSuffixes(
        lateralViews(requireNonNull(result), context.lateralView()), context.relationSuffix());
  }

  private boolean isLateral(@Nullable TerminalNode keyword, RelationPrimaryContext right) {
    if (keyword != null
        && !(right instanceof TableFunctionContext)
        && !(right instanceof NestedRelationContext nested && nested.query() != null)) {
      throw source.error(
          right,
          "INVALID_SQL_SYNTAX.LATERAL_WITHOUT_SUBQUERY_OR_TABLE_VALUED_FUNC",
          "LATERAL goes before a sub-query or a table function.");
    }
    return keyword != null;
  }

  RelationNode lateralViews(RelationNode input, List<LateralViewContext> views) {
    RelationNode result = input;
    for (LateralViewContext view : views) {
      FunctionCall generator =
          new FunctionCall(
              Source.name(view.name()),
              expressions.calls().plainArguments(view.arguments()),
              FunctionCall.Modifiers.NONE,
              source.at(view.name()));
      List<String> columns = new ArrayList<>(Source.identifiers(view.identifiers()));
      for (BareIdentifierContext word : view.bareIdentifier()) {
        if (word != view.table) {
          columns.add(Source.identifier(word.getStart()));
        }
      }
      columns.addAll(Source.map(view.identifier(), Source::identifier));
      String alias = view.table == null ? null : Source.identifier(view.table.getStart());
      result =
          new LateralView(result, generator, view.OUTER() != null, alias, columns, source.at(view));
    }
    return result;
  }

  private RelationNode withSuffixes(RelationNode input, List<RelationSuffixContext> suffixes) {
    RelationNode result = input;
    for (RelationSuffixContext suffix : suffixes) {
      if (suffix instanceof JoinContext join) {
        result = join(result, join);
      } else if (suffix instanceof PivotContext pivot) {
        result = aliased(pivot(result, pivot), pivot.tableAlias());
      } else if (suffix instanceof UnpivotContext unpivot) {
        result = aliased(unpivot(result, unpivot), unpivot.tableAlias());
      }
    }
    return result;
  }

  private RelationNode join(RelationNode left, JoinContext context) {
    JoinNode.Kind kind = joinKind(context.joinType());
    boolean natural = context.NATURAL() != null;
    boolean lateral = isLateral(context.LATERAL(), context.relationPrimary());
    if (natural && (context.ON() != null || context.USING() != null)) {
      throw source.syntaxError(context, "A NATURAL join has neither ON nor USING.");
    }
    if (natural && (lateral || kind == JoinNode.Kind.CROSS)) {
      throw source.error(
          context,
          "INCOMPATIBLE_JOIN_TYPES",
          "A NATURAL join cannot be " + (lateral ? "LATERAL." : "CROSS."));
    }
    if (lateral && context.USING() != null) {
      throw source.error(
          context,
          "UNSUPPORTED_FEATURE.LATERAL_JOIN_USING",
          "A LATERAL join cannot have USING. Write the condition with ON.");
    }
    return new JoinNode(
        left,
        visit(context.relationPrimary()),
        kind,
        expressions.optional(context.expression()),
        Source.identifiers(context.identifierList()),
        natural,
        lateral,
        source.at(context));
  }

  private static JoinNode.Kind joinKind(JoinTypeContext context) {
    if (context.getChildCount() == 0) {
      return JoinNode.Kind.INNER;
    }
    return JoinNode.Kind.valueOf(
        Source.upper(context.OUTER() != null ? context.getStart() : context.getStop()));
  }

  private RelationNode pivot(RelationNode input, PivotContext context) {
    List<ExpressionNode> columns = columns(context.columnGroup());
    ExpressionNode column =
        columns.size() == 1
            ? columns.get(0)
            : new RowConstructor(columns, source.at(context.columnGroup()));
    return new Pivot(
        input,
        null,
        expressions.named(context.aggregates),
        column,
        expressions.named(context.values),
        source.at(context));
  }

  private RelationNode unpivot(RelationNode input, UnpivotContext context) {
    List<Unpivot.Group> groups =
        Source.map(
            context.unpivotGroup(),
            group ->
                new Unpivot.Group(
                    columns(group.columnGroup()),
                    group.alias() == null ? null : Source.alias(group.alias())));
    List<String> valueColumns =
        Source.map(names(context.columnGroup()), name -> String.join(".", Source.name(name)));
    return new Unpivot(
        input,
        null,
        groups,
        Source.identifier(context.identifier()),
        valueColumns,
        context.INCLUDE() != null,
        source.at(context));
  }

  private List<ExpressionNode> columns(ColumnGroupContext context) {
    return Source.map(names(context), name -> new ColumnName(Source.name(name), source.at(name)));
  }

  private static List<NameContext> names(ColumnGroupContext context) {
    return context.name() != null ? List.of(context.name()) : context.names().name();
  }

  @Override
  public RelationNode visitNamedTable(NamedTableContext context) {
    TableName table =
        new TableName(
            Source.name(context.name()),
            new ClauseBuilder(source, expressions).properties(context.properties()),
            source.at(context));
    return sampled(aliased(table, context.tableAlias()), context.sample());
  }

  @Override
  public RelationNode visitTableFunction(TableFunctionContext context) {
    TableFunctionCall call =
        new TableFunctionCall(
            Source.name(context.name()),
            expressions.calls().plainArguments(context.arguments()),
            context.ORDINALITY() != null,
            source.at(context));
    return sampled(aliased(call, context.tableAlias()), context.sample());
  }

  @Override
  public RelationNode visitFileTable(FileTableContext context) {
    return sampled(
        aliased(
            new PathTable(source.string(context.getStart()), source.at(context)),
            context.tableAlias()),
        context.sample());
  }

  @Override
  public RelationNode visitNestedRelation(NestedRelationContext context) {
    RelationNode inner;
    if (context.query() == null) {
      inner =
          withSuffixes(
              visit(context.relation().relationPrimary()), context.relation().relationSuffix());
    } else if (context.tableAlias() == null) {
      inner =
          new AliasedRelation(
              queries.query(context.query()), UNNAMED_QUERY, List.of(), source.at(context));
    } else {
      inner = queries.query(context.query());
    }
    return sampled(aliased(inner, context.tableAlias()), context.sample());
  }

  @Override
  public RelationNode visitValuesRelation(ValuesRelationContext context) {
    return inlineTable(context.inlineTable());
  }

  RelationNode inlineTable(InlineTableContext context) {
    List<List<ExpressionNode>> rows =
        Source.map(expressions.expressions(context.expressions()), FromBuilder::cells);
    TableAliasContext alias = context.tableAlias();
    InlineTable table =
        new InlineTable(
            rows,
            alias == null ? List.of() : Source.identifiers(alias.identifierList()),
            source.at(context));
    return alias == null
        ? table
        : new AliasedRelation(table, aliasName(alias), List.of(), source.at(alias));
  }

  private static List<ExpressionNode> cells(ExpressionNode row) {
    if (row instanceof RowConstructor constructor) {
      return constructor.fields;
    }
    boolean struct =
        row instanceof FunctionCall call
            && call.name.size() == 1
            && call.name.get(0).equalsIgnoreCase("struct");
    return struct ? ((FunctionCall) row).arguments : List.of(row);
  }

  private RelationNode aliased(RelationNode input, @Nullable TableAliasContext alias) {
    return alias == null
        ? input
        : new AliasedRelation(
            input, aliasName(alias), Source.identifiers(alias.identifierList()), source.at(alias));
  }

  private String aliasName(TableAliasContext context) {
    String word = Source.upper(context.alias().getStop());
    if (JOIN_WORDS.contains(word)) {
      throw source.syntaxError(
          context,
          "The clause that starts with "
              + word
              + " is incomplete. As a table's alias, the word needs backticks.");
    }
    return Source.alias(context.alias());
  }

  private RelationNode sampled(RelationNode input, @Nullable SampleContext context) {
    if (context == null) {
      return input;
    }
    if (context.ROWS() != null) {
      return new LimitOffset(
          input, expressions.expression(context.expression(0)), null, source.at(context));
    }
    double fraction;
    if (context.PERCENT_WORD() != null) {
      fraction = number(context.expression(0)).doubleValue() / 100;
    } else if (context.BUCKET() != null && context.ON() == null) {
      fraction = (double) source.integer(context.NUMBER(0)) / source.integer(context.NUMBER(1));
    } else {
      throw source.unsupported(
          context.getStart(), "A sample that is not by PERCENT, by ROWS or by BUCKET x OUT OF y");
    }
    if (!(fraction >= 0 && fraction <= 1)) {
      throw source.error(
          context,
          "INVALID_TABLESAMPLE_FRACTION",
          "A sample is from 0 to 100 percent of the rows.");
    }
    return new TableSample(
        input,
        0,
        fraction,
        false,
        context.seed == null ? null : number(context.seed).longValue(),
        source.at(context));
  }

  private BigDecimal number(ExpressionContext context) {
    try {
      return new BigDecimal(context.getText());
    } catch (NumberFormatException e) {
      throw source.syntaxError(context, "A plain number is needed here.");
    }
  }
}
