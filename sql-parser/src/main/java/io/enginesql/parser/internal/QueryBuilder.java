package io.enginesql.parser.internal;

import static java.util.Objects.requireNonNull;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.expression.GroupingSets;
import io.enginesql.parser.internal.expression.RowConstructor;
import io.enginesql.parser.internal.expression.SortItem;
import io.enginesql.parser.internal.expression.WindowSpec;
import io.enginesql.parser.internal.grammar.SqlGrammar.FromBodyContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.FromFirstContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.GroupByContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.GroupingElementContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.GroupingSetsContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.HintContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.HintsContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.NamedQueryContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.NamedWindowContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.NestedQueryContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.OrderingContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.OrganizationContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ParameterContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.QueryContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.SelectClauseContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.SelectContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.SelectTailContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.SetOperatorContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.TableQueryContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ValuesQueryContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.WindowClauseContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.WithClauseContext;
import io.enginesql.parser.internal.grammar.SqlGrammarBaseVisitor;
import io.enginesql.parser.internal.grammar.SqlLexer;
import io.enginesql.parser.internal.relation.DistributeBy;
import io.enginesql.parser.internal.relation.Hint;
import io.enginesql.parser.internal.relation.Hinted;
import io.enginesql.parser.internal.relation.LimitOffset;
import io.enginesql.parser.internal.relation.NamedQuery;
import io.enginesql.parser.internal.relation.OneRow;
import io.enginesql.parser.internal.relation.OrderBy;
import io.enginesql.parser.internal.relation.Select;
import io.enginesql.parser.internal.relation.SetOperation;
import io.enginesql.parser.internal.relation.TableName;
import io.enginesql.parser.internal.relation.Where;
import io.enginesql.parser.internal.relation.With;
import io.enginesql.parser.internal.relation.WithWindows;
import io.enginesql.parser.internal.relation.WrittenQuery;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.RelationNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.Trees;
import org.jspecify.annotations.Nullable;

/** Builds queries. The visitor methods are those of the operands of set operations. */
final class QueryBuilder extends SqlGrammarBaseVisitor<RelationNode> {
  final ExpressionBuilder expressions;
  private final Source source;
  private final FromBuilder from;
  private final Map<ParameterContext, Integer> markers = new IdentityHashMap<>();

  QueryBuilder(Source source) {
    this.source = source;
    this.expressions = new ExpressionBuilder(source, this);
    this.from = new FromBuilder(source, this, expressions);
  }

  /** The number of {@code ?} markers before this one in the text. */
  int markerIndex(ParameterContext marker) {
    if (markers.isEmpty()) {
      ParserRuleContext root = marker;
      while (root.getParent() != null) {
        root = root.getParent();
      }
      for (ParseTree question : Trees.findAllTokenNodes(root, SqlLexer.QUESTION)) {
        markers.put((ParameterContext) question.getParent(), markers.size());
      }
    }
    return requireNonNull(markers.get(marker));
  }

  RelationNode query(QueryContext context) {
    if (context.insertTarget() != null) {
      throw source.syntaxError(context.insertTarget(), "A query is needed here, not an INSERT.");
    }
    return with(context.withClause(), organized(setOperations(context), context.organization()));
  }

  RelationNode subquery(QueryContext context) {
    StringBuilder text = new StringBuilder();
    appendTokens(context, text);
    return new WrittenQuery(query(context), text.toString());
  }

  private void appendTokens(ParseTree tree, StringBuilder text) {
    if (tree.getPayload() instanceof Token token) {
      boolean exact = token.getType() == SqlLexer.STRING || source.settings().caseSensitive();
      text.append(exact ? token.getText() : Source.upper(token)).append(' ');
    }
    for (int i = 0; i < tree.getChildCount(); i++) {
      appendTokens(tree.getChild(i), text);
    }
  }

  /** The query of an INSERT, under the WITH clause before the INSERT. */
  RelationNode withoutInsert(QueryContext context) {
    return with(context.withClause(), query(context.query()));
  }

  /** The query of one INSERT among those that share a FROM clause. */
  RelationNode insertBranch(QueryContext query, FromFirstContext context, int index) {
    return with(
        query.withClause(), organized(fromBody(context, index), context.organization(index)));
  }

  private RelationNode with(@Nullable WithClauseContext context, RelationNode body) {
    if (context == null) {
      return body;
    }
    List<NamedQuery> queries = new ArrayList<>();
    for (NamedQueryContext named : context.namedQuery()) {
      String name = Source.identifier(named.identifier());
      for (NamedQuery earlier : queries) {
        if (source.settings().sameName(earlier.name, name)) {
          throw source.error(
              named, "DUPLICATED_CTE_NAMES", "This WITH clause defines `" + name + "` twice.");
        }
      }
      Integer levels = named.NUMBER() == null ? null : source.integer(named.NUMBER());
      queries.add(
          new NamedQuery(
              name,
              Source.identifiers(named.identifierList()),
              query(named.query()),
              levels,
              source.at(named)));
    }
    return new With(context.RECURSIVE() != null, queries, body, source.at(context));
  }

  /** INTERSECT binds more tightly than UNION and EXCEPT. */
  private RelationNode setOperations(QueryContext context) {
    List<RelationNode> operands = Source.map(context.queryPrimary(), this::visit);
    List<SetOperatorContext> operators = context.setOperator();
    List<RelationNode> terms = new ArrayList<>(operands.subList(0, 1));
    List<SetOperatorContext> loose = new ArrayList<>();
    for (int i = 0; i < operators.size(); i++) {
      if (operators.get(i).INTERSECT() != null) {
        terms.add(
            setOperation(operators.get(i), terms.remove(terms.size() - 1), operands.get(i + 1)));
      } else {
        loose.add(operators.get(i));
        terms.add(operands.get(i + 1));
      }
    }
    RelationNode result = terms.get(0);
    for (int i = 0; i < loose.size(); i++) {
      result = setOperation(loose.get(i), result, terms.get(i + 1));
    }
    return result;
  }

  private RelationNode setOperation(
      SetOperatorContext operator, RelationNode left, RelationNode right) {
    SetOperation.Kind kind =
        SetOperation.Kind.valueOf(SqlLexer.VOCABULARY.getSymbolicName(operator.kind.getType()));
    return new SetOperation(kind, operator.ALL() != null, left, right, source.at(operator));
  }

  private RelationNode organized(RelationNode input, OrganizationContext context) {
    RelationNode result = input;
    List<OrderingContext> orderings = context.ordering();
    boolean distributeThenSort =
        orderings.size() == 2
            && orderings.get(0).DISTRIBUTE() != null
            && orderings.get(1).SORT() != null;
    if (orderings.size() > 1 && !distributeThenSort) {
      throw source.error(
          orderings.get(1),
          "UNSUPPORTED_FEATURE.COMBINATION_QUERY_RESULT_CLAUSES",
          "Of ORDER, SORT, CLUSTER and DISTRIBUTE BY, only DISTRIBUTE BY and then SORT BY go"
              + " together.");
    }
    for (OrderingContext ordering : orderings) {
      Position position = source.at(ordering);
      if (ordering.sortItems() != null) {
        result =
            new OrderBy(
                result,
                expressions.sortItems(ordering.sortItems()),
                ordering.ORDER() != null,
                position);
      } else {
        List<ExpressionNode> keys = expressions.expressions(ordering.expressions());
        result = new DistributeBy(result, keys, null, position);
        if (ordering.CLUSTER() != null) {
          result = new OrderBy(result, Source.map(keys, SortItem::of), false, position);
        }
      }
    }
    result = withWindows(result, context.windowClause());
    if (context.limit == null && context.offset == null) {
      return result;
    }
    return new LimitOffset(
        result,
        expressions.optional(context.limit),
        expressions.optional(context.offset),
        source.at(context));
  }

  private RelationNode withWindows(RelationNode input, @Nullable WindowClauseContext context) {
    if (context == null) {
      return input;
    }
    List<String> names = new ArrayList<>();
    List<WindowSpec> windows = new ArrayList<>();
    for (NamedWindowContext named : context.namedWindow()) {
      String name = Source.identifier(named.identifier());
      if (names.contains(name)) {
        throw source.error(
            named,
            "INVALID_SQL_SYNTAX.REPETITIVE_WINDOW_DEFINITION",
            "The window `" + name + "` is defined twice.");
      }
      names.add(name);
      windows.add(expressions.calls().window(named.window()));
    }
    return new WithWindows(input, names, windows, source.at(context));
  }

  @Override
  public RelationNode visitSelect(SelectContext context) {
    RelationNode input =
        context.fromClause() == null
            ? new OneRow(source.at(context))
            : from.fromClause(context.fromClause());
    return select(
        context.selectClause(),
        from.lateralViews(input, context.lateralView()),
        context.selectTail());
  }

  @Override
  public RelationNode visitFromFirst(FromFirstContext context) {
    if (context.insertTarget(0) != null) {
      throw source.syntaxError(context.insertTarget(0), "A query is needed here, not an INSERT.");
    }
    return context.fromBody(0) == null
        ? from.fromClause(context.fromClause())
        : fromBody(context, 0);
  }

  private RelationNode fromBody(FromFirstContext context, int index) {
    FromBodyContext body = context.fromBody(index);
    return select(
        body.selectClause(),
        from.lateralViews(from.fromClause(context.fromClause()), body.lateralView()),
        body.selectTail());
  }

  private RelationNode select(
      SelectClauseContext head, RelationNode tables, SelectTailContext tail) {
    RelationNode input =
        tail.where == null
            ? tables
            : new Where(tables, expressions.expression(tail.where), source.at(tail.where));
    RelationNode select =
        new Select(
            head.DISTINCT() != null,
            expressions.named(head.namedExpressions()),
            input,
            tail.groupBy() == null ? null : groupBy(tail.groupBy()),
            expressions.optional(tail.having),
            expressions.optional(tail.qualify),
            source.at(head));
    List<Hint> hints = new ArrayList<>();
    for (HintsContext comment : head.hints()) {
      for (HintContext hint : comment.hint()) {
        hints.add(
            new Hint(
                Source.identifier(hint.identifier()),
                expressions.expressions(hint.expressions()),
                source.at(hint)));
      }
    }
    RelationNode result = hints.isEmpty() ? select : new Hinted(select, hints, source.at(head));
    for (WindowClauseContext windows : tail.windowClause()) {
      result = withWindows(result, windows);
    }
    return result;
  }

  private List<ExpressionNode> groupBy(GroupByContext context) {
    List<ExpressionNode> elements = Source.map(context.groupingElement(), this::groupingElement);
    if (context.modifier != null) {
      GroupingSets.Kind kind = GroupingSets.Kind.valueOf(Source.upper(context.modifier));
      return List.of(new GroupingSets(kind, elements, source.at(context.modifier)));
    }
    if (context.groupingSets() == null) {
      return elements;
    }
    // In GROUP BY a, b GROUPING SETS (...), the keys only declare what the sets may use.
    GroupingSets sets = groupingSets(context.groupingSets());
    return List.of(
        new GroupingSets(
            GroupingSets.Kind.DECLARED,
            List.of(new RowConstructor(elements, sets.position), sets),
            sets.position));
  }

  private ExpressionNode groupingElement(GroupingElementContext context) {
    if (context.kind != null) {
      GroupingSets.Kind kind = GroupingSets.Kind.valueOf(Source.upper(context.kind));
      for (GroupingElementContext element : context.groupingElement()) {
        if (element.expression() == null) {
          throw source.error(
              element,
              "INVALID_SQL_SYNTAX.EMPTY_IN_GROUPING_SET",
              kind + " takes keys and lists of keys, and no list may be empty.");
        }
      }
      return new GroupingSets(
          kind, Source.map(context.groupingElement(), this::groupingElement), source.at(context));
    }
    if (context.groupingSets() != null) {
      return groupingSets(context.groupingSets());
    }
    return context.expression() == null
        ? new RowConstructor(List.of(), source.at(context))
        : expressions.expression(context.expression());
  }

  private GroupingSets groupingSets(GroupingSetsContext context) {
    return new GroupingSets(
        GroupingSets.Kind.SETS,
        Source.map(context.groupingElement(), this::groupingElement),
        source.at(context));
  }

  @Override
  public RelationNode visitTableQuery(TableQueryContext context) {
    return new TableName(Source.name(context.name()), Map.of(), source.at(context.name()));
  }

  @Override
  public RelationNode visitValuesQuery(ValuesQueryContext context) {
    return from.inlineTable(context.inlineTable());
  }

  @Override
  public RelationNode visitNestedQuery(NestedQueryContext context) {
    return query(context.query());
  }
}
