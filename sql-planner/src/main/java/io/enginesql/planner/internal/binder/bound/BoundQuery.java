package io.enginesql.planner.internal.binder.bound;

import static java.util.Objects.requireNonNull;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.internal.Lists;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.parser.internal.expression.ColumnName;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.planner.internal.algebra.Algebra;
import io.enginesql.planner.internal.algebra.Relation;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A relation and the names of its columns. {@link BoundRelation} makes it part of another query.
 */
public final class BoundQuery {
  private final Algebra algebra;
  private final @Nullable Derivation derivation;
  private final int depth;

  // Those of an edit are made on first use.
  private volatile @Nullable Relation rows;
  private volatile @Nullable Names names;

  /** The relation may have more columns than are named, in any order. */
  public BoundQuery(Algebra algebra, Relation rows, Names names, @Nullable Derivation derivation) {
    this(algebra, derivation);
    this.rows = rows;
    this.names = names;
  }

  private BoundQuery(Algebra algebra, @Nullable Derivation derivation) {
    this.algebra = algebra;
    this.derivation = derivation;
    this.depth = derivation == null ? 0 : derivation.input().depth + 1;
  }

  /** A query of some columns of a relation. */
  public static BoundQuery of(Algebra algebra, Relation relation, List<Attribute> attributes) {
    return new BoundQuery(algebra, relation, new Names(attributes), null);
  }

  /** The plan, with exactly one column for each attribute. */
  public Relation relation() {
    List<Column> columns = Lists.map(attributes(), attribute -> rows().column(attribute.id()));
    return columns.equals(rows().columns()) ? rows() : algebra.project(rows(), columns);
  }

  public List<Attribute> attributes() {
    return names().visible();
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
    return new BoundQuery(algebra, rows(), names().qualifiedBy(qualifiedName), null);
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
    return of(algebra, rows(), renamed);
  }

  /** A reference to a column of this very query, or to a field in one. */
  public ExpressionNode column(List<String> name, SqlSettings settings) {
    ColumnName written = new ColumnName(name, null);
    Names mentioned =
        new Names(name.stream().flatMap(part -> namesakes(part).stream()).distinct().toList());
    Names.Match match = mentioned.find(written, settings);
    match = match != null ? match : names().find(written, settings);
    if (match == null) {
      throw Errors.unresolvedColumn(written, names());
    }
    return new ColumnReference(this, match.attribute(), match.fields());
  }

  /** A reference to the column at a position of this very query. */
  public ExpressionNode column(int position) {
    return new ColumnReference(this, attributes().get(position), List.of());
  }

  /** The visible columns that have the name, in any case. This does not list all columns. */
  public List<Attribute> namesakes(String name) {
    return derivation instanceof ColumnEdit edit ? edit.namesakes(name) : names().namesakes(name);
  }

  /** The query with a column in place of another, or else at the end. */
  public BoundQuery edited(@Nullable Attribute replaced, Attribute column, Expression value) {
    return new BoundQuery(algebra, new ColumnEdit(algebra, this, replaced, column, value));
  }

  /** The columns of both queries, if both only compute columns of the same rows. */
  public Optional<BoundQuery> zip(BoundQuery right) {
    return algebra
        .zip(rows(), right.rows())
        .map(both -> of(algebra, both, Lists.concat(attributes(), right.attributes())));
  }

  /** Of how many consecutive derivations this query is the result. */
  public int depth() {
    return depth;
  }

  public Relation rows() {
    Relation known = rows;
    return known != null ? known : buildRows();
  }

  private synchronized Relation buildRows() {
    if (rows == null) {
      rows = requireNonNull(derivation).rebuild(Map.of());
    }
    return rows;
  }

  public Names names() {
    if (names == null) {
      names = ((ColumnEdit) requireNonNull(derivation)).names();
    }
    return names;
  }

  boolean hasRows() {
    return rows != null;
  }

  boolean hasNames() {
    return names != null;
  }

  public @Nullable Derivation derivation() {
    return derivation;
  }

  /** The rows with further columns, which are computed from what lies below the query's result. */
  public Relation rowsWith(Map<Column, Expression> extras) {
    Map<Column, Expression> missing = new LinkedHashMap<>(extras);
    missing.keySet().removeIf(column -> rows().has(column.index()));
    return missing.isEmpty() ? rows() : requireNonNull(derivation).rebuild(missing);
  }

  /** The query after a step that keeps all columns, and that needs the extra ones. */
  public BoundQuery then(Map<Column, Expression> extras, UnaryOperator<Relation> step) {
    Derivation.Passing passing = new Derivation.Passing(this, extras, step);
    return new BoundQuery(algebra, passing.rebuild(Map.of()), names(), passing);
  }

  public BoundQuery then(Step step) {
    return then(Map.of(), input -> algebra.apply(input, step));
  }

  public BoundQuery withNames(Relation newRows, Names newNames) {
    return new BoundQuery(algebra, newRows, newNames, null);
  }

  /** The same query under new column ids. */
  public BoundQuery fresh() {
    Relation renewed = algebra.fresh(rows());
    Map<Integer, Column> byOldId = new HashMap<>();
    for (int i = 0; i < rows().columns().size(); i++) {
      byOldId.put(rows().columns().get(i).index(), renewed.columns().get(i));
    }
    return withNames(
        renewed,
        names()
            .map(attribute -> attribute.withColumn(requireNonNull(byOldId.get(attribute.id())))));
  }

  boolean derivesFrom(BoundQuery other) {
    BoundQuery query = this;
    while (query != other && query.derivation != null) {
      query = query.derivation.input();
    }
    return query == other;
  }
}
