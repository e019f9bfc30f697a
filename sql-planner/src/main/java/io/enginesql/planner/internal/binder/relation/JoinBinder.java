package io.enginesql.planner.internal.binder.relation;

import io.enginesql.core.internal.Lists;
import io.enginesql.core.internal.Suggestions;
import io.enginesql.parser.internal.expression.OperatorCall;
import io.enginesql.parser.internal.expression.SimpleLiteral;
import io.enginesql.parser.internal.relation.AliasedRelation;
import io.enginesql.parser.internal.relation.JoinNode;
import io.enginesql.parser.internal.relation.TableFunctionCall;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.planner.internal.algebra.Algebra;
import io.enginesql.planner.internal.algebra.Relation;
import io.enginesql.planner.internal.binder.bound.Attribute;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.binder.bound.BoundValue;
import io.enginesql.planner.internal.binder.bound.ColumnReference;
import io.enginesql.planner.internal.binder.bound.Errors;
import io.enginesql.planner.internal.binder.bound.Names;
import io.enginesql.planner.internal.binder.bound.Value;
import io.enginesql.planner.internal.binder.expression.BindingContext;
import io.enginesql.planner.internal.binder.expression.CharPadding;
import io.enginesql.planner.internal.binder.expression.OuterScope;
import io.enginesql.planner.internal.binder.expression.Scope;
import io.enginesql.planner.internal.step.JoinKind;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Binds a join. */
final class JoinBinder {
  private final BindingContext environment;
  private final Algebra algebra;
  private final JoinNode node;

  JoinBinder(BindingContext environment, JoinNode node) {
    this.environment = environment;
    this.algebra = environment.algebra();
    this.node = node;
  }

  BoundQuery bind() {
    BoundQuery left = environment.bind(node.left);
    if (node.lateral) {
      return lateral(left);
    }
    BoundQuery right = environment.bind(node.right);
    checkRecursion(left, right);
    if (sharesColumns(left, right)) {
      return join(asSide(left, left), asSide(right.fresh(), right));
    }
    return join(left, right);
  }

  private void checkRecursion(BoundQuery left, BoundQuery right) {
    if (node.kind == JoinNode.Kind.RIGHT || node.kind == JoinNode.Kind.FULL) {
      environment.refuseRecursion(left, node, "on the optional side of an outer join");
    }
    if (node.kind != JoinNode.Kind.INNER
        && node.kind != JoinNode.Kind.CROSS
        && node.kind != JoinNode.Kind.RIGHT) {
      environment.refuseRecursion(right, node, "on the right of a LEFT, FULL, SEMI or ANTI join");
    }
  }

  private static boolean sharesColumns(BoundQuery left, BoundQuery right) {
    Set<Integer> origins = new HashSet<>(Lists.map(left.attributes(), Attribute::origin));
    return right.rows().columns().stream().anyMatch(column -> left.rows().has(column.index()))
        || right.attributes().stream().anyMatch(attribute -> origins.contains(attribute.origin()));
  }

  /** Notes in the columns of an operand of a self-join which query they came from. */
  private static BoundQuery asSide(BoundQuery operand, BoundQuery source) {
    return operand.withNames(
        operand.rows(),
        operand
            .names()
            .map(
                attribute ->
                    attribute.joinSide() == null ? attribute.withJoinSide(source) : attribute));
  }

  private BoundQuery join(BoundQuery left, BoundQuery right) {
    if (node.natural || !node.using.isEmpty()) {
      return joinOnNames(left, right);
    }
    return joined(left, right, condition(left, right));
  }

  private BoundQuery joined(BoundQuery left, BoundQuery right, Expression condition) {
    Relation rows;
    if (node.lateral) {
      rows = algebra.lateralJoin(left.rows(), right.rows(), kind(), condition);
    } else if (node.kind == JoinNode.Kind.RIGHT) {
      rows = algebra.rightJoin(left.rows(), right.rows(), condition);
    } else {
      rows = algebra.join(left.rows(), right.rows(), kind(), condition);
    }
    Names names = kind().keepsRightColumns() ? left.names().concat(right.names()) : left.names();
    return left.withNames(
        rows, names.map(attribute -> attribute.withColumn(rows.column(attribute.id()))));
  }

  private JoinKind kind() {
    return switch (node.kind) {
      case INNER, CROSS -> JoinKind.INNER;
      case LEFT, RIGHT -> JoinKind.LEFT;
      case FULL -> JoinKind.FULL;
      case SEMI -> JoinKind.SEMI;
      case ANTI -> JoinKind.ANTI;
    };
  }

  private Expression condition(BoundQuery left, BoundQuery right) {
    if (node.condition == null) {
      return Expression.TRUE;
    }
    Expression condition =
        Scope.of(environment, left.names().concat(right.names()))
            .bindPlain(splitSelfEqualities(node.condition, left, right), "ON")
            .expression();
    if (condition.type().kind() != TypeKind.BOOLEAN) {
      throw Errors.at(
          node.condition,
          "JOIN_CONDITION_IS_NOT_BOOLEAN_TYPE",
          "The condition is " + condition.type().sql() + ", not BOOLEAN.");
    }
    if (!Expressions.isDeterministic(condition)) {
      throw Errors.at(
          node.condition,
          "INVALID_NON_DETERMINISTIC_EXPRESSIONS",
          "The condition of a join must be deterministic.");
    }
    return condition;
  }

  /**
   * In a self-join of Datasets, a column that is compared with itself is meant once for each side.
   */
  private ExpressionNode splitSelfEqualities(
      ExpressionNode condition, BoundQuery left, BoundQuery right) {
    if (!(condition instanceof OperatorCall call) || call.operands.size() != 2) {
      return condition;
    }
    if (call.operator.equals("and") || call.operator.equals("or")) {
      return new OperatorCall(
          call.operator,
          Lists.map(call.operands, operand -> splitSelfEqualities(operand, left, right)),
          call.position);
    }
    if ((call.operator.equals("=") || call.operator.equals("<=>"))
        && call.operands.get(0) instanceof ColumnReference first
        && call.operands.get(1) instanceof ColumnReference second
        && first.attribute.origin() == second.attribute.origin()
        && first.fields.equals(second.fields)) {
      Value inLeft = Scope.of(environment, left.names()).findInLayers(first);
      Value inRight = Scope.of(environment, right.names()).findInLayers(second);
      if (inLeft != null && inRight != null) {
        return OperatorCall.of(
            call.operator,
            new BoundValue(inLeft.expression(), inLeft.text()),
            new BoundValue(inRight.expression(), inRight.text()));
      }
    }
    return condition;
  }

  /** USING and NATURAL: each pair of keys becomes one column, and these come first. */
  private BoundQuery joinOnNames(BoundQuery left, BoundQuery right) {
    List<String> names = node.natural ? commonNames(left, right) : node.using;
    List<Attribute> leftKeys = Lists.map(names, name -> key(name, left, "left"));
    List<Attribute> rightKeys = Lists.map(names, name -> key(name, right, "right"));
    List<Expression> conditions = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      List<Value> pair = List.of(Value.of(leftKeys.get(i)), Value.of(rightKeys.get(i)));
      conditions.add(
          environment
              .call("=", node, CharPadding.padToCompare(environment, pair, node))
              .expression());
    }
    conditions.addAll(Expressions.conjuncts(condition(left, right)));
    BoundQuery joined = joined(left, right, Expressions.and(conditions));

    Relation rows = joined.rows();
    UnaryOperator<Attribute> afterJoin = key -> key.withColumn(rows.column(key.id()));
    List<Attribute> fromLeft = Lists.map(leftKeys, afterJoin);
    List<Attribute> fromRight =
        kind().keepsRightColumns() ? Lists.map(rightKeys, afterJoin) : List.of();
    List<Attribute> bothKeys = Lists.concat(fromLeft, fromRight);
    List<Attribute> others =
        joined.attributes().stream().filter(attribute -> !bothKeys.contains(attribute)).toList();
    if (node.kind != JoinNode.Kind.FULL) {
      boolean keepsRight = node.kind == JoinNode.Kind.RIGHT;
      return joined.withNames(
          rows,
          joined
              .names()
              .withVisible(
                  Lists.concat(keepsRight ? fromRight : fromLeft, others),
                  keepsRight ? fromLeft : fromRight));
    }
    Map<Column, Expression> merged = new LinkedHashMap<>();
    List<Attribute> keys = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Expression value =
          environment.call("coalesce", node, fromLeft.get(i).column(), fromRight.get(i).column());
      keys.add(new Attribute(fromLeft.get(i).name(), algebra.newColumn(value)));
      merged.put(keys.get(i).column(), value);
    }
    return joined.withNames(
        algebra.extend(rows, merged),
        joined.names().withVisible(Lists.concat(keys, others), bothKeys));
  }

  private List<String> commonNames(BoundQuery left, BoundQuery right) {
    List<String> inRight =
        new ArrayList<>(
            Lists.map(right.attributes(), attribute -> environment.key(attribute.name())));
    return left.attributes().stream()
        .map(Attribute::name)
        .filter(name -> inRight.remove(environment.key(name)))
        .toList();
  }

  private Attribute key(String name, BoundQuery side, String which) {
    for (Attribute attribute : side.attributes()) {
      if (environment.settings().sameName(attribute.name(), name)) {
        return attribute;
      }
    }
    throw Errors.at(
        node,
        "UNRESOLVED_USING_COLUMN_FOR_JOIN",
        "The "
            + which
            + " side of the join has no column `"
            + name
            + "`."
            + Suggestions.didYouMean(name, Lists.map(side.attributes(), Attribute::name)));
  }

  private BoundQuery lateral(BoundQuery left) {
    if (node.kind == JoinNode.Kind.RIGHT || node.kind == JoinNode.Kind.FULL) {
      throw Errors.at(
          node,
          "INVALID_LATERAL_JOIN_TYPE",
          "A LATERAL join cannot be "
              + node.kind
              + ", since its right side needs a row of the left.");
    }
    BindingContext inner =
        environment.inside(OuterScope.direct(Scope.of(environment, left.names())));
    boolean unconditional =
        node.condition == null
            || (node.condition instanceof SimpleLiteral literal
                && literal.kind == SimpleLiteral.Kind.BOOLEAN
                && literal.text.equals("true"));
    RelationNode function =
        node.right instanceof AliasedRelation aliased ? aliased.input : node.right;
    if (function instanceof TableFunctionCall call
        && (kind() == JoinKind.INNER || (kind() == JoinKind.LEFT && unconditional))) {
      // A generator needs no join: it runs on the left rows themselves.
      BoundQuery generated =
          new TableFunctionBinder(inner, call).generate(left.rows(), kind() == JoinKind.LEFT);
      if (generated != null) {
        BoundQuery right =
            node.right instanceof AliasedRelation aliased
                ? RelationBinder.aliased(generated, aliased)
                : generated;
        return left.withNames(
            unconditional ? right.rows() : algebra.filter(right.rows(), condition(left, right)),
            left.names().concat(right.names()));
      }
    }
    return join(left, inner.bind(node.right));
  }
}
