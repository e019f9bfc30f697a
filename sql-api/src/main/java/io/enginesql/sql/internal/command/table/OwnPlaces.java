package io.enginesql.sql.internal.command.table;

import io.enginesql.connector.internal.catalog.TableDefinition;
import io.enginesql.connector.internal.catalog.TableDefinition.Storage;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.internal.Lists;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.cast.Casts;
import io.enginesql.function.internal.registry.FunctionRegistry;
import io.enginesql.planner.internal.algebra.Algebra;
import io.enginesql.planner.internal.algebra.Relation;
import io.enginesql.planner.internal.binder.bound.Attribute;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.vector.Bytes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Inserts into a table of which some partitions have a location or a format of their own. A write
 * is whole or not at all only within one folder, so it reaches either one of those or none.
 */
record OwnPlaces(Partitions partitions, Map<String, Storage> places) {
  private static final String NULL = "\u0001";
  private static final String BETWEEN = "\u0002";

  /** The insert as one into that partition alone, if it names one of these. */
  Optional<Inserts.Prepared> redirect(Inserts.Prepared insert) {
    int keys = partitions.storage().partitionColumns().size();
    if (places.size() != 1 || insert.staticPartition().size() != keys) {
      return Optional.empty();
    }
    TableDefinition table = insert.table();
    int stored = table.schema().size() - keys;
    List<Attribute> columns = insert.rows().attributes().subList(0, stored);
    Algebra algebra = partitions.session().algebra();
    Relation rows =
        algebra.project(insert.rows().relation(), Lists.map(columns, Attribute::column));
    return Optional.of(
        new Inserts.Prepared(
            table
                .withContent(places.values().iterator().next())
                .withSchema(new StructType(Arrays.copyOf(table.schema().fields(), stored))),
            BoundQuery.of(
                algebra,
                rows,
                Lists.map(
                    Lists.range(0, stored),
                    i -> new Attribute(columns.get(i).name(), rows.columns().get(i)))),
            insert.mode(),
            Map.of()));
  }

  /** The insert, made to fail on a row that belongs in one of these. */
  Inserts.Prepared avoid(Inserts.Prepared insert) {
    if (places.isEmpty()) {
      return insert;
    }
    List<String> keys = partitions.storage().partitionColumns();
    List<Attribute> columns = insert.rows().attributes();
    SqlSettings settings = partitions.session().settings();
    List<Expression> parts = new ArrayList<>(List.of(Literal.of(BETWEEN)));
    for (Attribute key : columns.subList(columns.size() - keys.size(), columns.size())) {
      Expression text = Casts.explicit(key.column(), DataTypes.StringType, settings, null);
      parts.add(call("nvl", call("nullif", text, Literal.of("")), Literal.of(NULL)));
    }
    Expression isOwn =
        new Expression.In(
            call("concat_ws", parts.toArray(Expression[]::new)),
            places.keySet().stream()
                .<Object>map(name -> Bytes.of(joined(name)))
                .distinct()
                .toList());
    Expression refusal =
        call(
            "raise_error",
            Literal.of(
                "A row belongs in a partition of "
                    + partitions.table().name()
                    + " that has a location or a format of its own. Insert it with a PARTITION"
                    + " clause that gives all values."));
    Algebra algebra = partitions.session().algebra();
    Relation checked =
        algebra.filter(
            insert.rows().relation(),
            Expression.Case.ifElse(
                isOwn,
                Casts.explicit(refusal, DataTypes.BooleanType, settings, null),
                Expression.TRUE));
    return new Inserts.Prepared(
        insert.table(),
        BoundQuery.of(algebra, checked, columns),
        insert.mode(),
        insert.staticPartition());
  }

  private String joined(String name) {
    List<String> values = new ArrayList<>();
    for (String text : Partitions.parse(name).values()) {
      String column = partitions.storage().partitionColumns().get(values.size());
      values.add(Objects.requireNonNullElse(partitions.canonical(column, text), NULL));
    }
    return String.join(BETWEEN, values);
  }

  private Expression call(String function, Expression... arguments) {
    return FunctionRegistry.call(function, partitions.session().settings(), null, arguments);
  }

  /** Refuses a change that would have to reach one of these as well as the table's folder. */
  void requireNone() {
    if (!places.isEmpty()) {
      throw new AnalysisException(
          "UNSUPPORTED_FEATURE.TABLE_OPERATION",
          "The partition "
              + places.keySet().iterator().next()
              + " of "
              + partitions.table().name()
              + " has a location or a format of its own. Only DROP PARTITION, SET LOCATION and an"
              + " INSERT that names it can change it.");
    }
  }
}
