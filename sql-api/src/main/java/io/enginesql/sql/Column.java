package io.enginesql.sql;

import static io.enginesql.sql.internal.column.Columns.call;
import static io.enginesql.sql.internal.column.Columns.operator;

import io.enginesql.annotation.Internal;
import io.enginesql.core.internal.Lists;
import io.enginesql.parser.internal.expression.Alias;
import io.enginesql.parser.internal.expression.CaseWhen;
import io.enginesql.parser.internal.expression.CastNode;
import io.enginesql.parser.internal.expression.ColumnName;
import io.enginesql.parser.internal.expression.FunctionCall;
import io.enginesql.parser.internal.expression.InList;
import io.enginesql.parser.internal.expression.InQuery;
import io.enginesql.parser.internal.expression.RowConstructor;
import io.enginesql.parser.internal.expression.SortItem;
import io.enginesql.parser.internal.expression.Subscript;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.planner.internal.binder.bound.ColumnReference;
import io.enginesql.planner.internal.binder.bound.OuterColumn;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.sql.expressions.Window;
import io.enginesql.sql.expressions.WindowSpec;
import io.enginesql.sql.internal.column.Calls;
import io.enginesql.sql.internal.column.ColumnBase;
import io.enginesql.sql.internal.column.ColumnNames;
import io.enginesql.sql.internal.column.ColumnText;
import io.enginesql.sql.internal.column.Columns;
import io.enginesql.sql.internal.column.StructEdits;
import io.enginesql.types.DataType;
import io.enginesql.types.Metadata;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An expression, which is checked when a Dataset is given it. Immutable. A parameter of the type
 * Object is a Column or a constant.
 */
public class Column extends ColumnBase {
  /** The column of a name, as {@link functions#col} reads it. */
  public Column(String name) {
    super(ColumnNames.node(name));
  }

  @Internal
  protected Column(ExpressionNode node) {
    super(node);
  }

  /** SQL's {@code =}, which is null if either side is. */
  public Column equalTo(@Nullable Object other) {
    return operator("=", this, other);
  }

  /** Whether the values differ; null if either is null. */
  public Column notEqual(@Nullable Object other) {
    return operator("not", equalTo(other));
  }

  /** Equality in which null equals null. */
  public Column eqNullSafe(@Nullable Object other) {
    return operator("<=>", this, other);
  }

  /** Greater than. */
  public Column gt(@Nullable Object other) {
    return operator(">", this, other);
  }

  /** Greater than or equal to. */
  public Column geq(@Nullable Object other) {
    return operator(">=", this, other);
  }

  /** Less than. */
  public Column lt(@Nullable Object other) {
    return operator("<", this, other);
  }

  /** Less than or equal to. */
  public Column leq(@Nullable Object other) {
    return operator("<=", this, other);
  }

  /** Whether the value lies between the bounds, or is one of them. */
  public Column between(Object lower, Object upper) {
    return geq(lower).and(leq(upper));
  }

  /** True if both are, false if either is, and otherwise null. */
  public Column and(Column other) {
    return operator("and", this, other);
  }

  /** True if either is, false if both are, and otherwise null. */
  public Column or(Column other) {
    return operator("or", this, other);
  }

  /** Whether the value is null. */
  public Column isNull() {
    return operator("isnull", this);
  }

  /** Whether there is a value. */
  public Column isNotNull() {
    return operator("isnotnull", this);
  }

  /** Whether the value is the floating-point NaN. */
  public Column isNaN() {
    return operator("isnan", this);
  }

  /** The sum with a Column or a constant. */
  public Column plus(@Nullable Object other) {
    return operator("+", this, other);
  }

  /** This value less a Column or a constant. */
  public Column minus(@Nullable Object other) {
    return operator("-", this, other);
  }

  /** The product with a Column or a constant. */
  public Column multiply(@Nullable Object other) {
    return operator("*", this, other);
  }

  /** Division with a fraction, also of integers. */
  public Column divide(@Nullable Object other) {
    return operator("/", this, other);
  }

  /** The remainder, which has the sign of this value. */
  public Column mod(@Nullable Object other) {
    return operator("%", this, other);
  }

  /** The bits that both integers have. */
  public Column bitwiseAND(Object other) {
    return operator("&", this, other);
  }

  /** The bits that either integer has. */
  public Column bitwiseOR(Object other) {
    return operator("|", this, other);
  }

  /** The bits that just one of the integers has. */
  public Column bitwiseXOR(Object other) {
    return operator("^", this, other);
  }

  /** Whether the value is one of these. */
  public Column isin(@Nullable Object... values) {
    return values.length == 0
        ? functions.lit(false)
        : Columns.of(new InList(node(), Arrays.stream(values).map(Calls::literal).toList(), null));
  }

  /** Whether the value is one of these. */
  public Column isInCollection(Iterable<?> values) {
    return isin(Iterators.toList(values.iterator()).toArray());
  }

  /** Whether the value, or the fields of a {@code struct(...)}, are a row of the Dataset. */
  public Column isin(Dataset<?> rows) {
    ExpressionNode value =
        node() instanceof FunctionCall call && call.name.equals(List.of("struct"))
            ? new RowConstructor(call.arguments, null)
            : node();
    return Columns.of(new InQuery(value, rows.frame().node(), null));
  }

  /** Whether the string matches a pattern with {@code %} and {@code _}. */
  public Column like(String pattern) {
    return operator("like", this, pattern);
  }

  /** Like {@link #like}, ignoring case. */
  public Column ilike(String pattern) {
    return operator("ilike", this, pattern);
  }

  /** Whether a regular expression matches anywhere in the string. */
  public Column rlike(String pattern) {
    return operator("rlike", this, pattern);
  }

  /** Whether the other string occurs in this one. */
  public Column contains(Object other) {
    return operator("contains", this, other);
  }

  /** Whether this string begins with the other. */
  public Column startsWith(Column other) {
    return operator("startswith", this, other);
  }

  /** Whether this string begins with the other. */
  public Column startsWith(String prefix) {
    return operator("startswith", this, prefix);
  }

  /** Whether this string ends in the other. */
  public Column endsWith(Column other) {
    return operator("endswith", this, other);
  }

  /** Whether this string ends in the other. */
  public Column endsWith(String suffix) {
    return operator("endswith", this, suffix);
  }

  /** A part of the string, whose characters count from 1. */
  public Column substr(Column start, Column length) {
    return call("substr", this, start, length);
  }

  /** A part of the string, whose characters count from 1. */
  public Column substr(int start, int length) {
    return call("substr", this, start, length);
  }

  /** An array's element, counted from 0; a map's value; or a struct's field. */
  public Column getItem(Object key) {
    return Columns.of(new Subscript(node(), Calls.literal(key), null));
  }

  /** The same as {@link #getItem}. */
  public Column apply(Object key) {
    return getItem(key);
  }

  /** A struct's field, or that field of each struct in an array. */
  public Column getField(String name) {
    return getItem(name);
  }

  /** The struct with a field added or replaced. Dots lead into nested structs. */
  public Column withField(String name, Column value) {
    return Columns.of(StructEdits.withField(node(), name, value.node()));
  }

  /** The struct without some fields. Dots lead into nested structs. */
  public Column dropFields(String... names) {
    ExpressionNode struct = node();
    for (String name : names) {
      struct = StructEdits.dropField(struct, name);
    }
    return Columns.of(struct);
  }

  /** Adds a branch to what {@link functions#when} began. */
  public Column when(Column condition, @Nullable Object value) {
    CaseWhen open = openCase("when");
    return Columns.of(
        new CaseWhen(
            Lists.concat(open.conditions, List.of(condition.node())),
            Lists.concat(open.results, List.of(Calls.literal(value))),
            null,
            null));
  }

  /** Gives the value for the rows that no branch takes, which is else null. */
  public Column otherwise(@Nullable Object value) {
    CaseWhen open = openCase("otherwise");
    return Columns.of(new CaseWhen(open.conditions, open.results, Calls.literal(value), null));
  }

  /** The value under a name. */
  public Column name(String alias) {
    return Columns.of(Alias.of(node(), alias));
  }

  /** The same as {@link #name}. */
  public Column alias(String alias) {
    return name(alias);
  }

  /** The same as {@link #name}. */
  public Column as(String alias) {
    return name(alias);
  }

  /** Names the columns of a generator such as {@code posexplode}. */
  public Column as(String[] aliases) {
    return Columns.of(new Alias(node(), List.of(aliases), null, null));
  }

  /** The value under a name, with metadata. */
  public Column as(String alias, Metadata metadata) {
    return Columns.of(new Alias(node(), List.of(alias), metadata, null));
  }

  /** The value as objects, for the typed forms of {@code select} and {@code agg}. */
  public <U> TypedColumn<Object, U> as(Encoder<U> encoder) {
    return new TypedColumn<>(node(), encoder);
  }

  /** The value in another type. In ANSI mode, one that does not fit is an error. */
  public Column cast(DataType type) {
    return Columns.of(Calls.cast(node(), type));
  }

  /** Casts to a type that is written as in SQL. */
  public Column cast(String type) {
    return cast(EngineSession.activeParser().dataType(type));
  }

  /** A cast that gives null where the value does not fit. */
  public Column try_cast(DataType type) {
    return Columns.of(new CastNode(node(), type, true, null));
  }

  /** A cast that gives null where the value does not fit. */
  public Column try_cast(String type) {
    return try_cast(EngineSession.activeParser().dataType(type));
  }

  /** Ascending order, with nulls first. */
  public Column asc() {
    return order(true, true);
  }

  /** Ascending order, with nulls first. */
  public Column asc_nulls_first() {
    return order(true, true);
  }

  /** Ascending order, with nulls last. */
  public Column asc_nulls_last() {
    return order(true, false);
  }

  /** Descending order, with nulls last. */
  public Column desc() {
    return order(false, false);
  }

  /** Descending order, with nulls first. */
  public Column desc_nulls_first() {
    return order(false, true);
  }

  /** Descending order, with nulls last. */
  public Column desc_nulls_last() {
    return order(false, false);
  }

  /** This aggregate or window function over a window. */
  public Column over(WindowSpec window) {
    return Columns.over(node(), window);
  }

  /** This aggregate over all rows. */
  public Column over() {
    return over(Window.partitionBy());
  }

  /** Lets the column be one of an enclosing query, in a sub-query or a lateral join. */
  public Column outer() {
    return Columns.of(new OuterColumn(node()));
  }

  /** Applies a function to this Column, so that it reads like a method in a chain. */
  public Column transform(Function<Column, Column> function) {
    return function.apply(this);
  }

  /** Prints the expression. */
  public void explain(boolean extended) {
    System.out.println(this);
  }

  @Override
  public String toString() {
    return ColumnText.of(node());
  }

  /** Columns are equal if they are one expression, or name the same column in the same way. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Column that && identity().equals(that.identity());
  }

  @Override
  public int hashCode() {
    return identity().hashCode();
  }

  ExpressionNode node() {
    return Columns.node(this);
  }

  private Object identity() {
    return node() instanceof ColumnName name
        ? name.parts
        : node() instanceof ColumnReference column
            ? List.of(column.attribute, column.fields)
            : node();
  }

  private Column order(boolean ascending, boolean nullsFirst) {
    return Columns.of(new SortItem(SortItem.of(node()).value, ascending, nullsFirst, null));
  }

  private CaseWhen openCase(String method) {
    if (node() instanceof CaseWhen open && open.otherwise == null) {
      return open;
    }
    throw new IllegalArgumentException(
        method + "() must follow when(), and nothing can follow otherwise().");
  }
}
