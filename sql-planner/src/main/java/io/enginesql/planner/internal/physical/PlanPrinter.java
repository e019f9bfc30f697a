package io.enginesql.planner.internal.physical;

import io.enginesql.core.internal.Lists;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.planner.internal.step.JoinKeys;
import io.enginesql.planner.internal.step.JoinKind;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.planner.internal.step.WorkTable;
import io.enginesql.types.StructType;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Comparison;
import io.enginesql.udf.spi.Expression;
import io.enginesql.vector.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes a plan as a tree, with each input indented under the operator that reads it. A column goes
 * by its name in the table, or by the expression that computed it.
 */
public final class PlanPrinter {
  private static final int LONGEST_NAME = 60;

  private final SqlSettings settings;

  private final List<PhysicalPlan> subqueries = new ArrayList<>();
  private int stages;

  /** An operator, or without one a heading. Its inputs follow it, one level deeper. */
  public record Line(int depth, int stage, String text, @Nullable PhysicalPlan operator) {}

  /** The lines of a part of the plan, the names of its columns, and the stage that it ends in. */
  private record Printed(List<Line> lines, List<String> names, int stage) {}

  private record Description(String text, List<String> names) {}

  private PlanPrinter(SqlSettings settings) {
    this.settings = settings;
  }

  /** The notes, such as row counts, are appended to each operator's line. */
  public static String print(
      PhysicalPlan plan,
      List<String> outputNames,
      SqlSettings settings,
      Function<PhysicalPlan, String> notes) {
    StringBuilder text = new StringBuilder();
    for (Line line : lines(plan, outputNames, settings)) {
      text.append("  ".repeat(line.depth));
      text.append(
          line.operator == null
              ? line.text
              : "[stage " + line.stage + "] " + line.text + notes.apply(line.operator));
      text.append('\n');
    }
    return text.toString();
  }

  public static List<Line> lines(
      PhysicalPlan plan, List<String> outputNames, SqlSettings settings) {
    PlanPrinter printer = new PlanPrinter(settings);
    List<Line> lines = new ArrayList<>();
    lines.add(new Line(0, 0, "Output " + String.join(", ", outputNames), null));
    lines.addAll(printer.print(plan, 1).lines);
    for (int i = 0; i < printer.subqueries.size(); i++) {
      lines.add(new Line(0, 0, "Subquery " + (i + 1), null));
      lines.addAll(printer.print(printer.subqueries.get(i), 1).lines);
    }
    return lines;
  }

  private Printed print(PhysicalPlan plan, int depth) {
    // A join's right side runs first, and so gets the lower stage numbers.
    boolean rightFirst = plan.operator() instanceof Operator.Join;
    Printed[] inputs = new Printed[plan.inputs().size()];
    for (int i = 0; i < inputs.length; i++) {
      int input = rightFirst ? inputs.length - 1 - i : i;
      inputs[input] = print(plan.input(input), depth + 1);
    }
    List<String> names = Arrays.stream(inputs).flatMap(input -> input.names.stream()).toList();
    Description description = describe(plan, names);
    int stage = inputs.length == 0 || startsStage(plan.operator()) ? ++stages : inputs[0].stage;
    List<Line> lines = new ArrayList<>(List.of(new Line(depth, stage, description.text, plan)));
    Arrays.stream(inputs).forEach(input -> lines.addAll(input.lines));
    return new Printed(lines, description.names.subList(0, plan.width()), stage);
  }

  private Description describe(PhysicalPlan plan, List<String> names) {
    Operator operator = plan.operator();
    ExpressionPrinter printer = printer(names);
    if (operator instanceof Operator.Scan scan) {
      List<String> columns =
          Lists.map(scan.columns(), column -> scan.table().allColumns().apply(column).name());
      String where =
          scan.filters().isEmpty()
              ? ""
              : " where " + printer(columns).print(Expressions.and(scan.filters()));
      return new Description(
          "Scan " + scan.table().name() + " (" + String.join(", ", columns) + ")" + where, columns);
    }
    if (operator instanceof Operator.Filter filter) {
      return new Description("Filter " + printer.print(filter.condition()), names);
    }
    if (operator instanceof Operator.Project project) {
      return new Description(
          "Project " + printer.list(project.values()),
          shortened(Lists.map(project.values(), printer::print)));
    }
    if (operator instanceof Operator.Aggregate aggregate) {
      List<String> keys = Lists.map(aggregate.keys(), names::get);
      List<String> calls = Lists.map(aggregate.calls(), printer::aggregate);
      String text =
          (calls.isEmpty() ? "Distinct" : "Aggregate " + String.join(", ", calls))
              + (keys.isEmpty() ? "" : " by " + String.join(", ", keys));
      return new Description(text, Lists.concat(keys, shortened(calls)));
    }
    if (operator instanceof Operator.Join join) {
      return describeJoin(join, names, plan.input(0).width());
    }
    if (operator instanceof Operator.Top top) {
      return new Description("Top " + top.count() + " by " + printer.order(top.keys()), names);
    }
    if (operator instanceof Operator.Apply apply) {
      return describeStep(apply.step(), names);
    }
    if (operator instanceof Operator.With with) {
      return new Description(
          "With " + String.join(", ", Lists.map(with.tables(), WorkTable::name)),
          names.subList(names.size() - plan.width(), names.size()));
    }
    if (operator instanceof Operator.Union || operator instanceof Operator.Recurse) {
      return new Description(operator.getClass().getSimpleName(), names);
    }
    String text = operator instanceof Operator.MapPartitions map ? map.mapper().name() : "No rows";
    return new Description(
        text, Lists.map(Lists.range(0, plan.width()), index -> "column " + (index + 1)));
  }

  private Description describeJoin(Operator.Join join, List<String> names, int leftWidth) {
    JoinKeys keys = join.keys();
    List<Expression> conditions = new ArrayList<>();
    for (int key = 0; key < keys.size(); key++) {
      Comparison comparison = keys.nullSafe().get(key) ? Comparison.NOT_DISTINCT : Comparison.EQUAL;
      conditions.add(
          new Expression.Compare(
              comparison,
              keys.left().get(key),
              Expressions.renumber(keys.right().get(key), index -> index + leftWidth)));
    }
    conditions.addAll(Expressions.conjuncts(keys.residual()));
    conditions.addAll(Expressions.conjuncts(join.test()));
    String text =
        "Join "
            + join.kind().name().toLowerCase(Locale.ROOT)
            + " on "
            + printer(names).print(Expressions.and(conditions));
    return new Description(
        text,
        join.kind() == JoinKind.MARK
            ? Lists.concat(names.subList(0, leftWidth), List.of("mark"))
            : names);
  }

  private Description describeStep(Step step, List<String> names) {
    ExpressionPrinter printer = printer(names);
    if (step instanceof Step.Shortlist shortlist) {
      return new Description("Shortlist for the first " + shortlist.count() + " ranks", names);
    }
    if (step instanceof Step.Window window) {
      List<String> calls = Lists.map(window.calls(), call -> printer.window(call.function()));
      String text =
          "Window "
              + String.join(", ", calls)
              + (window.partitionKeys().isEmpty()
                  ? ""
                  : " per " + printer.list(window.partitionKeys()))
              + (window.order().isEmpty() ? "" : " ordered by " + printer.order(window.order()));
      return new Description(text, Lists.concat(names, shortened(calls)));
    }
    if (step instanceof Step.Unnest unnest) {
      StructType fields = (StructType) Layout.elementType(unnest.array().type());
      return new Description(
          "Unnest " + printer.print(unnest.array()),
          Lists.concat(names, List.of(fields.fieldNames())));
    }
    if (step instanceof Step.Expand expand) {
      String text =
          "Expand "
              + String.join(
                  ", ", Lists.map(expand.variants(), variant -> "(" + printer.list(variant) + ")"));
      return new Description(
          text,
          Lists.concat(names, shortened(Lists.map(expand.variants().get(0), printer::print))));
    }
    if (step instanceof Step.Compute compute) {
      return new Description(
          "Compute " + compute.values().size() + " values from " + printer.list(compute.inputs()),
          Lists.concat(names, Lists.map(compute.outputs(), output -> "value" + (output + 1))));
    }
    if (step instanceof Step.NumberRows) {
      return new Description("Number the rows", Lists.concat(names, List.of("index")));
    }
    if (step instanceof Step.Observe observe) {
      return new Description(
          "Observe " + String.join(", ", observe.metrics().schema().fieldNames()), names);
    }
    if (step instanceof Step.Sort sort) {
      return new Description(
          (sort.global() ? "Sort by " : "Sort each partition by ") + printer.order(sort.keys()),
          names);
    }
    if (step instanceof Step.Limit limit) {
      return new Description(
          "Limit "
              + (limit.count() == Step.Limit.ALL ? "all" : limit.count())
              + (limit.offset() == 0 ? "" : " offset " + limit.offset()),
          names);
    }
    return new Description(
        (step.getClass().getSimpleName() + " " + printer.list(step.expressions())).trim(), names);
  }

  private static boolean startsStage(Operator operator) {
    if (operator instanceof Operator.Apply apply) {
      Step step = apply.step();
      return step instanceof Step.Sort sort
          ? sort.global()
          : step instanceof Step.Window
              || step instanceof Step.Limit
              || step instanceof Step.Repartition
              || step instanceof Step.RepartitionById
              || step instanceof Step.RepartitionByRange;
    }
    return operator instanceof Operator.Aggregate
        || operator instanceof Operator.Top
        || operator instanceof Operator.Recurse;
  }

  private ExpressionPrinter printer(List<String> names) {
    return new ExpressionPrinter(names, subqueries, settings);
  }

  private static List<String> shortened(List<String> names) {
    return Lists.map(
        names,
        name -> name.length() <= LONGEST_NAME ? name : name.substring(0, LONGEST_NAME) + "...");
  }
}
