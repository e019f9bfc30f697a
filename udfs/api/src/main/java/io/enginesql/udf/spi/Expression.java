package io.enginesql.udf.spi;

import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.vector.Bytes;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A typed scalar expression with every coercion spelt out. Boolean logic and the forms that
 * evaluate their operands only when needed have records of their own; all else is an {@link
 * Invoke}.
 */
public sealed interface Expression extends Serializable {
  Literal TRUE = new Literal(true, DataTypes.BooleanType);
  Literal FALSE = new Literal(false, DataTypes.BooleanType);

  DataType type();

  /** False only if the value is certain never to be null. */
  boolean nullable();

  List<Expression> children();

  Expression withChildren(List<Expression> children);

  /** An expression without children. */
  sealed interface Leaf extends Expression {
    @Override
    default List<Expression> children() {
      return List.of();
    }

    @Override
    default Expression withChildren(List<Expression> children) {
      return this;
    }
  }

  /** A boolean expression that is null only if one of its children is. */
  sealed interface Condition extends Expression {
    @Override
    default DataType type() {
      return DataTypes.BooleanType;
    }

    @Override
    default boolean nullable() {
      return Expressions.anyNullable(children());
    }
  }

  /**
   * An input column: by its unique id while a query is bound, and by its position in a physical
   * plan.
   */
  record Column(int index, DataType type, boolean nullable) implements Leaf {}

  /** A constant, boxed as {@link io.enginesql.vector.Values} says. */
  record Literal(@Nullable Object value, DataType type) implements Leaf {
    public static Literal of(int value) {
      return new Literal((long) value, DataTypes.IntegerType);
    }

    public static Literal of(long value) {
      return new Literal(value, DataTypes.LongType);
    }

    public static Literal of(double value) {
      return new Literal(value, DataTypes.DoubleType);
    }

    public static Literal of(boolean value) {
      return value ? TRUE : FALSE;
    }

    public static Literal of(String value) {
      return new Literal(Bytes.of(value), DataTypes.StringType);
    }

    public static Literal nullOf(DataType type) {
      return new Literal(null, type);
    }

    @Override
    public boolean nullable() {
      return value == null;
    }
  }

  /** A kernel applied to arguments that are all evaluated first. */
  record Invoke(Operation operation, List<Expression> children, DataType type, boolean nullable)
      implements Expression {
    @Override
    public Expression withChildren(List<Expression> arguments) {
      boolean gainsNulls =
          !nullable && !operation.neverNull() && Expressions.anyNullable(arguments);
      return new Invoke(operation, arguments, type, nullable || gainsNulls);
    }
  }

  /** A comparison of two operands of the same type. */
  record Compare(Comparison comparison, Expression left, Expression right) implements Condition {
    @Override
    public boolean nullable() {
      return comparison != Comparison.NOT_DISTINCT && Condition.super.nullable();
    }

    @Override
    public List<Expression> children() {
      return List.of(left, right);
    }

    @Override
    public Expression withChildren(List<Expression> children) {
      return new Compare(comparison, children.get(0), children.get(1));
    }
  }

  /** Whether the operand is among some constants of its type, of which none is null. */
  record In(Expression operand, List<Object> values) implements Condition {
    @Override
    public List<Expression> children() {
      return List.of(operand);
    }

    @Override
    public Expression withChildren(List<Expression> children) {
      return new In(children.get(0), values);
    }
  }

  record IsNull(Expression operand) implements Condition {
    @Override
    public boolean nullable() {
      return false;
    }

    @Override
    public List<Expression> children() {
      return List.of(operand);
    }

    @Override
    public Expression withChildren(List<Expression> children) {
      return new IsNull(children.get(0));
    }
  }

  record Not(Expression operand) implements Condition {
    @Override
    public List<Expression> children() {
      return List.of(operand);
    }

    @Override
    public Expression withChildren(List<Expression> children) {
      return new Not(children.get(0));
    }
  }

  /** Each operand is evaluated only in rows where none before it was false. */
  record And(List<Expression> children) implements Condition {
    @Override
    public Expression withChildren(List<Expression> operands) {
      return new And(operands);
    }
  }

  /** Each operand is evaluated only in rows where none before it was true. */
  record Or(List<Expression> children) implements Condition {
    @Override
    public Expression withChildren(List<Expression> operands) {
      return new Or(operands);
    }
  }

  /** The children are conditions and results in turn, then the result for all other rows. */
  record Case(List<Expression> children, DataType type) implements Expression {
    public static Case ifElse(Expression condition, Expression whenTrue, Expression otherwise) {
      return new Case(List.of(condition, whenTrue, otherwise), whenTrue.type());
    }

    @Override
    public boolean nullable() {
      int last = children.size() - 1;
      return IntStream.rangeClosed(0, last)
          .anyMatch(i -> (i % 2 == 1 || i == last) && children.get(i).nullable());
    }

    @Override
    public Expression withChildren(List<Expression> operands) {
      return new Case(operands, type);
    }
  }

  /** The first child that is not null. */
  record Coalesce(List<Expression> children, DataType type) implements Expression {
    @Override
    public boolean nullable() {
      return children.stream().allMatch(Expression::nullable);
    }

    @Override
    public Expression withChildren(List<Expression> operands) {
      return new Coalesce(operands, type);
    }
  }

  /**
   * Stands for something that the planner replaces before evaluation, such as a sub-query or an
   * aggregate. Functions treat it like a column.
   */
  record Placeholder(Object payload, List<Expression> children, DataType type, boolean nullable)
      implements Expression {
    @Override
    public Expression withChildren(List<Expression> operands) {
      return new Placeholder(payload, operands, type, nullable);
    }
  }
}
