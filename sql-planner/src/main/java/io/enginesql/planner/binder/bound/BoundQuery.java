package io.enginesql.planner.binder.bound;

import static java.util.Objects.requireNonNull;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.parser.expression.ColumnName;
import io.enginesql.parser.tree.ExpressionNode;
import io.enginesql.planner.algebra.Algebra;
import io.enginesql.planner.algebra.Relation;
import io.enginesql.planner.rel.Lists;
import io.enginesql.planner.step.Step;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A relation and the names of its columns. {@link BoundRelation} makes it part of another query.
 */
public final class BoundQuery {
  private final Algebra algebra;
  private final Relation rows;
  private final Names names;
  private final @Nullable Derivation derivation;

  /** The relation may have more columns than are named, in any order. */
  public BoundQuery(Algebra algebra, Relation rows, Names names, @Nullable Derivation derivation) {
    this.algebra = algebra;
    this.rows = rows;
    this.names = names;
    this.derivation = derivation;
  }

  /** A query of some columns of a relation. */
  public static BoundQuery of(Algebra algebra, Relation relation, List<Attribute> attributes) {
    return new BoundQuery(algebra, relation, new Names(attributes), null);
  }

  /** The plan, with exactly one column for each attribute. */
  public Relation relation() {
    List<Column> columns = Lists.map(attributes(), attribute -> rows.column(attribute.id()));
    return columns.equals(rows.columns()) ? rows : algebra.project(rows, columns);
  }

  public List<Attribute> attributes() {
    return names.visible();
  }

  /** The columns as expressions see them, with STRING for CHAR and VARCHAR. */
  public StructType schema() {
    return DataTypes.createStructType(Lists.map(attributes(), Attribute::toField));
  }

  /** The columns as a table or view of this query declares them, with CHAR and VARCHAR. */
  public StructType declaredSchema() {
    return DataTypes.createStructType(
        Lists.map(attributes(), attribute -> CharColumns.declared(attribute.toField())));
  }

  /** The query as a table of that name. What lies inside it can no longer be referred to. */
  public BoundQuery named(List<String> qualifiedName) {
    return new BoundQuery(algebra, rows, names.qualifiedBy(qualifiedName), null);
  }

  /** The query with a new name for each column. */
  public BoundQuery withColumnNames(List<String> newNames) {
    if (newNames.size() != attributes().size()) {
      throw new AnalysisException(
          "ASSIGNMENT_ARITY_MISMATCH",
          "There are " + newNames.size() + " names for " + attributes().size() + " columns.");
    }
    List<Attribute> renamed = new ArrayList<>();
    for (Attribute attribute : attributes()) {
      renamed.add(attribute.withName(newNames.get(renamed.size())).withQualifier(List.of()));
    }
    return of(algebra, rows, renamed);
  }

  /** A reference to a column of this very query, or to a field in one. */
  public ExpressionNode column(List<String> name, SqlSettings settings) {
    ColumnName written = new ColumnName(name, null);
    Names.Match match = names.find(written, settings);
    if (match == null) {
      throw Errors.unresolvedColumn(written, names);
    }
    return new ColumnReference(this, match.attribute(), match.fields());
  }

  /** A reference to the column at a position of this very query. */
  public ExpressionNode column(int position) {
    return new ColumnReference(this, attributes().get(position), List.of());
  }

  public Relation rows() {
    return rows;
  }

  public Names names() {
    return names;
  }

  public @Nullable Derivation derivation() {
    return derivation;
  }

  /** The rows with further columns, which are computed from what lies below the query's result. */
  public Relation rowsWith(Map<Column, Expression> extras) {
    Map<Column, Expression> missing = new LinkedHashMap<>(extras);
    missing.keySet().removeIf(column -> rows.has(column.index()));
    return missing.isEmpty() ? rows : requireNonNull(derivation).rebuild(missing);
  }

  /** The query after a step that keeps all columns, and that needs the extra ones. */
  public BoundQuery then(Map<Column, Expression> extras, UnaryOperator<Relation> step) {
    Derivation.Passing passing = new Derivation.Passing(this, extras, step);
    return new BoundQuery(algebra, passing.rebuild(Map.of()), names, passing);
  }

  public BoundQuery then(Step step) {
    return then(Map.of(), input -> algebra.apply(input, step));
  }

  public BoundQuery withNames(Relation newRows, Names newNames) {
    return new BoundQuery(algebra, newRows, newNames, null);
  }

  /** The same query under new column ids. */
  public BoundQuery fresh() {
    Relation renewed = algebra.fresh(rows);
    Map<Integer, Column> byOldId = new HashMap<>();
    for (int i = 0; i < rows.columns().size(); i++) {
      byOldId.put(rows.columns().get(i).index(), renewed.columns().get(i));
    }
    return withNames(
        renewed,
        names.map(attribute -> attribute.withColumn(requireNonNull(byOldId.get(attribute.id())))));
  }

  boolean derivesFrom(BoundQuery other) {
    BoundQuery query = this;
    while (query != other && query.derivation != null) {
      query = query.derivation.input();
    }
    return query == other;
  }
}
