package io.enginesql.sql.internal.names;

import io.enginesql.connector.internal.catalog.TableDefinition;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.internal.Lists;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.cast.CastRules;
import io.enginesql.function.internal.cast.Casts;
import io.enginesql.parser.internal.EngineParser;
import io.enginesql.planner.internal.algebra.Algebra;
import io.enginesql.planner.internal.algebra.Relation;
import io.enginesql.planner.internal.binder.bound.Attribute;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.types.DataType;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import io.enginesql.udf.spi.Expression;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Binds the stored text of a view so that it keeps the meaning and the columns that it was created
 * with.
 */
public final class Views {
  private Views() {}

  /** The settings to keep with SQL text, because they decide what it means. */
  public static Map<String, String> meaningOf(SqlSettings settings) {
    Map<String, String> kept = new TreeMap<>();
    Stream.of(
            Settings.ANSI,
            Settings.TIMESTAMP_TYPE,
            Settings.DECIMAL_PRECISION_LOSS,
            Settings.CASE_SENSITIVE,
            Settings.ESCAPED_STRING_LITERALS,
            Settings.DOUBLE_QUOTED_IDENTIFIERS,
            Settings.GROUP_BY_ORDINAL,
            Settings.ORDER_BY_ORDINAL,
            Settings.GROUP_BY_ALIASES,
            Settings.TIME_ZONE)
        .forEach(
            setting ->
                kept.put(
                    setting.name(),
                    settings.values().getOrDefault(setting.name(), setting.defaultValue())));
    return kept;
  }

  public static SqlSettings restore(SqlSettings current, Map<String, String> kept) {
    Map<String, String> values = new HashMap<>(current.values());
    values.putAll(kept);
    return new SqlSettings(values);
  }

  /** The definition with the columns that the view has now, if it follows its query. */
  public static TableDefinition evolved(Resolver resolver, TableDefinition definition) {
    if (!(definition.content() instanceof TableDefinition.View view)
        || !view.schemaBinding().endsWith("EVOLUTION")) {
      return definition;
    }
    try {
      StructType now =
          bind(resolver, definition, definition.name().parts(), Resolver.Temporaries.HIDDEN)
              .schema();
      List<String> queryColumns =
          view.schemaBinding().equals("EVOLUTION")
              ? List.of(now.fieldNames())
              : view.queryColumns();
      return definition
          .withSchema(now)
          .withContent(
              new TableDefinition.View(
                  view.text(),
                  view.database(),
                  queryColumns,
                  view.settings(),
                  view.schemaBinding()));
    } catch (AnalysisException broken) {
      // A view whose tables are gone can still be described and altered.
      return definition;
    }
  }

  static BoundQuery bind(
      Resolver outer,
      TableDefinition definition,
      List<String> name,
      Resolver.Temporaries temporaries) {
    Function<Resolver, BoundQuery> anew =
        resolver -> bindText(resolver, definition, name, temporaries);
    // The outermost resolver may outlive a change to the catalog.
    return outer.enclosing().isEmpty()
        ? anew.apply(outer)
        : outer.views().get(new BoundViews.Key(definition, name, temporaries), outer, anew);
  }

  private static BoundQuery bindText(
      Resolver outer,
      TableDefinition definition,
      List<String> name,
      Resolver.Temporaries temporaries) {
    TableDefinition.View view = (TableDefinition.View) definition.content();
    SqlSettings settings = restore(outer.settings(), view.settings());
    BoundQuery query =
        outer
            .withinView(name, settings, view.database(), temporaries)
            .binder()
            .bind(new EngineParser(settings).query(view.text()));
    if (view.schemaBinding().equals("EVOLUTION")) {
      return query.named(name);
    }
    List<Attribute> unused = new ArrayList<>(query.attributes());
    List<Expression> values = new ArrayList<>();
    for (String column : view.queryColumns()) {
      Attribute source =
          unused.stream()
              .filter(attribute -> settings.sameName(attribute.name(), column))
              .findFirst()
              .orElseThrow(
                  () ->
                      new AnalysisException(
                          "INCOMPATIBLE_VIEW_SCHEMA_CHANGE",
                          "The query of the view "
                              + definition.name()
                              + " no longer has the column `"
                              + column
                              + "`. Create the view again."));
      unused.remove(source);
      values.add(
          convert(
              source, definition.schema().apply(values.size()), view.schemaBinding(), settings));
    }
    Algebra algebra = outer.session().algebra();
    Relation rows = algebra.project(query.relation(), values);
    List<Attribute> attributes =
        Lists.map(
            Lists.range(0, values.size()),
            i ->
                new Attribute(
                    definition.schema().apply(i).name(),
                    rows.columns().get(i),
                    definition.schema().apply(i).metadata()));
    return BoundQuery.of(algebra, rows, attributes).named(name);
  }

  private static Expression convert(
      Attribute source, StructField declared, String binding, SqlSettings settings) {
    DataType type = Types.withoutLengthLimits(declared.dataType());
    if (binding.equals("TYPE EVOLUTION") || source.type().sameType(type)) {
      return source.column();
    }
    if (binding.equals("BINDING") && !CastRules.canUpCast(source.type(), type)) {
      throw new AnalysisException(
          "CANNOT_UP_CAST_DATATYPE",
          "The column `"
              + declared.name()
              + "` of a view is "
              + type.sql()
              + ", but its query now gives "
              + source.type().sql()
              + ".");
    }
    return Casts.explicit(source.column(), type, settings.with(Settings.ANSI.name(), "true"), null);
  }
}
