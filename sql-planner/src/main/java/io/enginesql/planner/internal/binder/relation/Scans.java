package io.enginesql.planner.internal.binder.relation;

import io.enginesql.connector.Options;
import io.enginesql.connector.Table;
import io.enginesql.connector.TableProvider;
import io.enginesql.connector.TableRequest;
import io.enginesql.connector.internal.TableProviders;
import io.enginesql.core.internal.Lists;
import io.enginesql.core.internal.Suggestions;
import io.enginesql.parser.internal.relation.PathTable;
import io.enginesql.parser.internal.relation.TableName;
import io.enginesql.planner.internal.algebra.Algebra;
import io.enginesql.planner.internal.algebra.Relation;
import io.enginesql.planner.internal.binder.bound.Attribute;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.binder.bound.CharColumns;
import io.enginesql.planner.internal.binder.bound.Errors;
import io.enginesql.planner.internal.binder.bound.Names;
import io.enginesql.planner.internal.binder.expression.BindingContext;
import io.enginesql.planner.internal.binder.expression.CharPadding;
import io.enginesql.types.CharType;
import io.enginesql.types.StructField;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Binds the leaves of a query that have a name or a path. */
public final class Scans {
  private Scans() {}

  public static BoundQuery of(BindingContext environment, Table table) {
    Algebra algebra = environment.algebra();
    Relation rows = algebra.scan(table);
    List<Attribute> attributes = new ArrayList<>();
    Map<Column, Expression> padded = new LinkedHashMap<>();
    for (StructField field : table.allColumns().fields()) {
      Column column = rows.columns().get(attributes.size());
      if (field.dataType() instanceof CharType type) {
        Expression value = CharPadding.padded(environment, column, type.length());
        column = algebra.newColumn(column);
        padded.put(column, value);
      }
      attributes.add(new Attribute(field.name(), column, CharColumns.metadata(field)));
    }
    int visible = table.schema().size();
    Names names =
        new Names(
            attributes.subList(0, visible),
            List.of(),
            attributes.subList(visible, attributes.size()));
    return new BoundQuery(
        algebra, padded.isEmpty() ? rows : algebra.extend(rows, padded), names, null);
  }

  static BoundQuery named(BindingContext environment, TableName name) {
    List<String> parts = name.parts;
    BindingContext.CommonTable common =
        parts.size() == 1 ? environment.commonTables().get(environment.key(parts.get(0))) : null;
    if (common != null) {
      return common.use(name).fresh().named(parts);
    }
    Optional<BoundQuery> found = environment.lookup().relation(parts, name.options);
    if (found.isPresent()) {
      return found.get().fresh();
    }
    Optional<TableProvider> format =
        parts.size() == 2 ? TableProviders.find(parts.get(0)) : Optional.empty();
    if (format.isPresent()) {
      return of(
          environment,
          format
              .get()
              .open(
                  new TableRequest(
                      List.of(parts.get(1)),
                      new Options(name.options),
                      null,
                      List.of(),
                      false,
                      environment.settings())));
    }
    List<String> known =
        Lists.concat(
            List.copyOf(environment.commonTables().keySet()),
            List.copyOf(environment.lookup().relationNames()));
    throw Errors.at(
        name,
        "TABLE_OR_VIEW_NOT_FOUND",
        "There is no table or view "
            + Errors.quote(parts)
            + "."
            + Suggestions.didYouMean(String.join(".", parts), known));
  }

  static BoundQuery files(BindingContext environment, PathTable files) {
    return of(environment, TableProviders.openDetected(files.path, environment.settings()));
  }
}
