package io.enginesql.planner.internal.binder.relation;

import io.enginesql.parser.internal.relation.AliasedRelation;
import io.enginesql.parser.internal.relation.DistributeBy;
import io.enginesql.parser.internal.relation.Hinted;
import io.enginesql.parser.internal.relation.InlineTable;
import io.enginesql.parser.internal.relation.JoinNode;
import io.enginesql.parser.internal.relation.LateralView;
import io.enginesql.parser.internal.relation.LimitOffset;
import io.enginesql.parser.internal.relation.OneRow;
import io.enginesql.parser.internal.relation.OrderBy;
import io.enginesql.parser.internal.relation.PathTable;
import io.enginesql.parser.internal.relation.Pivot;
import io.enginesql.parser.internal.relation.Select;
import io.enginesql.parser.internal.relation.SetOperation;
import io.enginesql.parser.internal.relation.TableFunctionCall;
import io.enginesql.parser.internal.relation.TableName;
import io.enginesql.parser.internal.relation.TableSample;
import io.enginesql.parser.internal.relation.Unpivot;
import io.enginesql.parser.internal.relation.Where;
import io.enginesql.parser.internal.relation.With;
import io.enginesql.parser.internal.relation.WithWindows;
import io.enginesql.parser.internal.relation.WrittenQuery;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.planner.internal.algebra.Algebra;
import io.enginesql.planner.internal.binder.bound.Attribute;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.binder.bound.BoundRelation;
import io.enginesql.planner.internal.binder.bound.Errors;
import io.enginesql.planner.internal.binder.bound.Names;
import io.enginesql.planner.internal.binder.expression.BindingContext;
import io.enginesql.planner.internal.binder.expression.CallBinder;
import io.enginesql.planner.internal.binder.expression.Deferred;
import io.enginesql.planner.internal.binder.expression.Generator;
import io.enginesql.planner.internal.binder.expression.Scope;
import io.enginesql.planner.internal.binder.select.PivotBinder;
import io.enginesql.planner.internal.binder.select.SelectBinder;
import io.enginesql.planner.internal.binder.select.TimeWindows;
import io.enginesql.planner.internal.binder.select.TrailingClauses;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Comparison;
import io.enginesql.udf.spi.Expression;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Binds one node of a query, or hands it to the binder of its kind. */
public final class RelationBinder {
  private final BindingContext environment;
  private final Algebra algebra;

  private RelationBinder(BindingContext environment) {
    this.environment = environment;
    this.algebra = environment.algebra();
  }

  public static BoundQuery bind(BindingContext environment, RelationNode node) {
    return new RelationBinder(environment).bind(node);
  }

  private BoundQuery bind(RelationNode node) {
    if (node instanceof BoundRelation bound) {
      // A sub-query must not share ids with the query around it.
      return environment.outer() == null ? bound.query : bound.query.fresh();
    } else if (node instanceof TableName name) {
      return Scans.named(environment, name);
    } else if (node instanceof Select select) {
      return new SelectBinder(environment, select).bind();
    } else if (node instanceof Where where) {
      return where(where);
    } else if (node instanceof JoinNode join) {
      return new JoinBinder(environment, join).bind();
    } else if (node instanceof AliasedRelation aliased) {
      return aliased(environment.bind(aliased.input), aliased);
    } else if (node instanceof OrderBy order) {
      return clauses(order.input).orderBy(order);
    } else if (node instanceof LimitOffset limit) {
      return limit(limit);
    } else if (node instanceof WrittenQuery written) {
      return environment.bind(written.query);
    } else if (node instanceof OneRow) {
      return BoundQuery.of(algebra, algebra.oneRow(), List.of());
    } else if (node instanceof InlineTable values) {
      return new ValuesBinder(environment, values).bind();
    } else if (node instanceof SetOperation operation) {
      return new SetOperationBinder(environment).bind(operation);
    } else if (node instanceof With with) {
      return new WithBinder(environment).declare(with).bind(with.body);
    } else if (node instanceof WithWindows windows) {
      return environment.withWindows(windows).bind(windows.input);
    } else if (node instanceof TableFunctionCall call) {
      return new TableFunctionBinder(environment, call).bind();
    } else if (node instanceof LateralView view) {
      return lateralView(view);
    } else if (node instanceof PathTable files) {
      return Scans.files(environment, files);
    } else if (node instanceof DistributeBy distribute) {
      return clauses(distribute.input).distributeBy(distribute);
    } else if (node instanceof Pivot pivot) {
      return new PivotBinder(environment, pivot).bind();
    } else if (node instanceof Unpivot unpivot) {
      return new UnpivotBinder(environment, unpivot).bind();
    } else if (node instanceof TableSample sample) {
      return sample(sample);
    } else if (node instanceof Hinted hinted) {
      return Hints.apply(environment, hinted);
    }
    throw new IllegalArgumentException("Unknown kind of query: " + node.getClass().getName());
  }

  private BoundQuery where(Where node) {
    TimeWindows windows =
        new TimeWindows(environment, environment.bind(node.input), List.of(node.condition), null);
    return new TrailingClauses(environment, windows.input(), windows::extend).where(node);
  }

  private TrailingClauses clauses(RelationNode input) {
    return new TrailingClauses(environment, environment.bind(input));
  }

  static BoundQuery aliased(BoundQuery input, AliasedRelation node) {
    if (node.columns.isEmpty()) {
      return input.named(List.of(node.alias));
    }
    if (node.input instanceof TableFunctionCall
        && node.columns.size() != input.attributes().size()) {
      throw Errors.at(
          node,
          "NUM_TABLE_VALUE_ALIASES_MISMATCH",
          "The function makes "
              + input.attributes().size()
              + " column(s), but has "
              + node.columns.size()
              + " alias(es).");
    }
    return input.withColumnNames(node.columns).named(List.of(node.alias));
  }

  private BoundQuery limit(LimitOffset node) {
    BoundQuery input = environment.bind(node.input);
    long offset = node.offset == null ? 0 : rowCount(node.offset, input, "OFFSET");
    return input.then(
        new Step.Limit(
            offset, node.limit == null ? Step.Limit.ALL : rowCount(node.limit, input, "LIMIT")));
  }

  private long rowCount(ExpressionNode node, BoundQuery input, String clause) {
    Expression value = Scope.of(environment, input.names()).bind(node).expression();
    if (!Expressions.isConstant(value)) {
      throw Errors.at(
          node, "INVALID_LIMIT_LIKE_EXPRESSION.IS_UNFOLDABLE", clause + " needs a constant.");
    }
    if (value.type().kind() != TypeKind.INTEGER) {
      throw Errors.at(
          node,
          "INVALID_LIMIT_LIKE_EXPRESSION.DATA_TYPE",
          clause + " needs an INT, not " + value.type().sql() + ".");
    }
    if (!(BindingContext.fold(value).value() instanceof Long count)) {
      throw Errors.at(node, "INVALID_LIMIT_LIKE_EXPRESSION.IS_NULL", clause + " cannot be null.");
    }
    if (count < 0) {
      throw Errors.at(
          node,
          "INVALID_LIMIT_LIKE_EXPRESSION.IS_NEGATIVE",
          clause + " cannot be negative, but is " + count + ".");
    }
    return count;
  }

  private BoundQuery lateralView(LateralView node) {
    BoundQuery input = environment.bind(node.input);
    CallBinder call =
        CallBinder.isCall(node.generator)
            ? CallBinder.of(Scope.of(environment, input.names()), node.generator)
            : null;
    if (call == null || !call.isGenerator()) {
      if (call != null) {
        call.routine();
      }
      throw Errors.at(
          node.generator,
          "UNSUPPORTED_GENERATOR.NOT_GENERATOR",
          "LATERAL VIEW needs a function that makes rows, such as explode.");
    }
    Generator generator = node.outer ? call.generator().asOuter() : call.generator();
    Deferred.refuseAll(generator.rows(), node.generator, "LATERAL VIEW");
    List<Attribute> outputs = generator.newAttributes(algebra, node.columns, node);
    Names added =
        new Names(outputs).qualifiedBy(node.alias == null ? List.of() : List.of(node.alias));
    return input.withNames(
        generator.applyTo(algebra, input.rows(), outputs), input.names().concat(added));
  }

  private BoundQuery sample(TableSample node) {
    BoundQuery input = environment.bind(node.input);
    long seed = node.seed != null ? node.seed : new SplittableRandom().nextLong();
    Expression random = environment.call("rand", node, Expression.Literal.of(seed));
    Expression.Column draw = algebra.newColumn(random);
    if (node.withReplacement) {
      Step copies =
          new Step.Unnest(PoissonCopies.of(draw, node.upperBound - node.lowerBound), false);
      return input.then(
          Map.of(), rows -> algebra.apply(algebra.extend(rows, Map.of(draw, random)), copies));
    }
    Expression kept =
        Expressions.and(
            List.of(
                new Expression.Compare(
                    Comparison.GREATER_OR_EQUAL, draw, Expression.Literal.of(node.lowerBound)),
                new Expression.Compare(
                    Comparison.LESS, draw, Expression.Literal.of(node.upperBound))));
    return input.then(
        Map.of(), rows -> algebra.filter(algebra.extend(rows, Map.of(draw, random)), kept));
  }
}
