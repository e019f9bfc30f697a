package io.enginesql.planner.internal.binder.select;

import io.enginesql.core.AnalysisException;
import io.enginesql.parser.internal.expression.Alias;
import io.enginesql.parser.internal.expression.CastNode;
import io.enginesql.parser.internal.expression.ColumnName;
import io.enginesql.parser.internal.expression.Star;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import io.enginesql.planner.internal.binder.bound.Attribute;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.binder.bound.Errors;
import io.enginesql.planner.internal.binder.bound.Value;
import io.enginesql.planner.internal.binder.expression.BindingContext;
import io.enginesql.planner.internal.binder.expression.CallBinder;
import io.enginesql.planner.internal.binder.expression.ExpressionBinder;
import io.enginesql.planner.internal.binder.expression.Generator;
import io.enginesql.planner.internal.binder.expression.Scope;
import io.enginesql.planner.internal.binder.expression.StarExpansion;
import io.enginesql.types.Metadata;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Binds a select list. An item may refer to the aliases before it, and to those of generators. */
final class SelectList {
  /**
   * A column of the result. If it is the input's or a generator's, the value is the column itself.
   */
  record Item(Attribute attribute, Expression value, SyntaxNode source) {}

  /** A generator in the list. */
  record Rows(Generator generator, List<Attribute> outputs, SyntaxNode source) {}

  private final Scope scope;
  private final BindingContext environment;
  private final BoundQuery input;
  private final List<Item> items = new ArrayList<>();
  private final Map<ExpressionNode, Rows> generators = new LinkedHashMap<>();
  private final Map<String, List<Attribute>> aliases = new HashMap<>();
  private final Map<Integer, Expression> definitions = new HashMap<>();

  SelectList(Scope inputScope, BoundQuery input, List<ExpressionNode> nodes) {
    this.scope = inputScope.then(this::findAlias);
    this.environment = inputScope.environment();
    this.input = input;
    bindGenerators(nodes);
    for (ExpressionNode node : nodes) {
      Rows rows = generators.get(node);
      if (rows != null) {
        rows.outputs().forEach(output -> items.add(new Item(output, output.column(), node)));
      } else if (node instanceof Star star) {
        new StarExpansion(scope)
            .expand(star)
            .forEach(value -> add(value, value.columnName(), node));
      } else {
        bindItem(node);
      }
    }
  }

  List<Item> items() {
    return items;
  }

  List<Rows> generators() {
    return List.copyOf(generators.values());
  }

  /** The items that are not a generator's, and the arguments of the generators. */
  List<Expression> computedValues() {
    List<Expression> values = new ArrayList<>();
    items.stream().map(Item::value).filter(value -> !readsGenerator(value)).forEach(values::add);
    generators.values().forEach(rows -> values.addAll(rows.generator().arguments()));
    return values;
  }

  /** The value of the one item that was bound from this very node, if there is such an item. */
  @Nullable Expression valueOf(ExpressionNode node) {
    if (node instanceof Star || node instanceof ColumnName) {
      return null;
    }
    return items.stream()
        .filter(item -> item.source() == node)
        .findFirst()
        .map(item -> inlined(item.value()))
        .orElse(null);
  }

  /** The expression with each alias of this list replaced by what it stands for. */
  Expression inlined(Expression expression) {
    return Expressions.replaceColumns(
        expression,
        column -> {
          Expression definition = definitions.get(column.index());
          return definition == null ? column : inlined(definition);
        });
  }

  boolean isInputColumn(int id) {
    return input.rows().has(id);
  }

  boolean readsGenerator(Expression expression) {
    return generators.values().stream()
        .flatMap(rows -> rows.outputs().stream())
        .anyMatch(output -> Expressions.columnIds(expression).contains(output.id()));
  }

  /** A generator may use the columns of one further on, so those that fail are tried again. */
  private void bindGenerators(List<ExpressionNode> nodes) {
    List<ExpressionNode> waiting =
        new ArrayList<>(nodes.stream().filter(this::isGenerator).toList());
    while (!waiting.isEmpty()) {
      AnalysisException failure = null;
      int before = waiting.size();
      for (ExpressionNode node : List.copyOf(waiting)) {
        try {
          bindGenerator(node);
          waiting.remove(node);
        } catch (AnalysisException e) {
          failure = failure == null ? e : failure;
        }
      }
      if (failure != null && waiting.size() == before) {
        throw failure;
      }
    }
  }

  private boolean isGenerator(ExpressionNode node) {
    ExpressionNode value = unaliased(node);
    return CallBinder.isCall(value) && CallBinder.of(scope, value).isGenerator();
  }

  private void bindGenerator(ExpressionNode node) {
    CallBinder call = CallBinder.of(scope, unaliased(node));
    call.checkNotTableFunction();
    Generator generator = call.generator();
    List<Attribute> outputs =
        generator.newAttributes(
            environment.algebra(), node instanceof Alias alias ? alias.names : List.of(), node);
    generators.put(node, new Rows(generator, outputs, node));
    outputs.forEach(this::declareAlias);
  }

  private static ExpressionNode unaliased(ExpressionNode node) {
    ExpressionNode value = node;
    while (value instanceof Alias alias) {
      value = alias.value;
    }
    return value;
  }

  private void bindItem(ExpressionNode node) {
    if (node instanceof Alias alias && alias.names.size() == 1) {
      Value value = scope.bind(unaliased(alias));
      Metadata inherited =
          value.attribute() == null ? Metadata.empty() : value.attribute().metadata();
      declareAlias(
          compute(
              value.expression(),
              alias.names.get(0),
              Objects.requireNonNullElse(alias.metadata, inherited),
              node));
    } else if (node instanceof CastNode cast) {
      // A cast of a column keeps the column's name.
      Value operand = scope.bind(cast.operand);
      Value value = new ExpressionBinder(scope).cast(cast, operand);
      boolean isColumn =
          operand.attribute() != null
              || (cast.operand instanceof ColumnName name
                  && name.parts.size() == 1
                  && operand.name() != null);
      add(value, isColumn ? operand.columnName() : value.text(), node);
    } else {
      Value value = scope.bind(node);
      add(value, value.columnName(), node);
      // The name that s.field gets counts as an alias.
      if (value.attribute() == null && node instanceof ColumnName name && name.parts.size() > 1) {
        declareAlias(items.get(items.size() - 1).attribute());
      }
    }
  }

  private void add(Value value, String name, SyntaxNode source) {
    if (value.attribute() != null) {
      items.add(new Item(value.attribute(), value.expression(), source));
    } else {
      compute(value.expression(), name, Metadata.empty(), source);
    }
  }

  private Attribute compute(Expression value, String name, Metadata metadata, SyntaxNode source) {
    Attribute attribute = new Attribute(name, environment.algebra().newColumn(value), metadata);
    items.add(new Item(attribute, value, source));
    definitions.put(attribute.id(), value);
    return attribute;
  }

  private void declareAlias(Attribute attribute) {
    aliases
        .computeIfAbsent(environment.key(attribute.name()), name -> new ArrayList<>())
        .add(attribute);
  }

  private @Nullable Value findAlias(ExpressionNode reference, Scope inner) {
    if (!(reference instanceof ColumnName name)) {
      return null;
    }
    String alias = name.parts.get(0);
    List<Attribute> found = aliases.get(environment.key(alias));
    if (found == null) {
      return null;
    }
    if (found.size() > 1) {
      throw Errors.at(
          name,
          "AMBIGUOUS_LATERAL_COLUMN_ALIAS",
          found.size() + " items of the select list have the alias `" + alias + "`.");
    }
    Column column = found.get(0).column();
    Expression value = inner.inAggregate() ? inlined(column) : column;
    if (inner.inAggregate() && (!Expressions.isDeterministic(value) || readsGenerator(value))) {
      throw Errors.at(
          name,
          "UNSUPPORTED_FEATURE.LATERAL_COLUMN_ALIAS_IN_AGGREGATE_FUNC",
          "`"
              + alias
              + "` is computed after aggregation. Compute it in a sub-query to aggregate it.");
    }
    Value field =
        inner.fields(
            new Value(value, alias, alias, null), name.parts.subList(1, name.parts.size()), name);
    return definitions.containsKey(column.index())
        ? new Value(
            field.expression(),
            "lateralAliasReference(" + field.columnName() + ")",
            field.name(),
            null)
        : field;
  }
}
