package io.enginesql.planner.internal.binder.expression;

import io.enginesql.core.internal.Lists;
import io.enginesql.parser.internal.tree.SyntaxNode;
import io.enginesql.planner.internal.algebra.Algebra;
import io.enginesql.planner.internal.algebra.Relation;
import io.enginesql.planner.internal.binder.bound.Attribute;
import io.enginesql.planner.internal.binder.bound.Errors;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.types.ArrayType;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import java.util.ArrayList;
import java.util.List;

/**
 * A call that makes rows.
 *
 * @param rows an array with a struct for each row
 * @param outer whether it makes a row of nulls in place of none
 */
public record Generator(Expression rows, boolean outer, List<Expression> arguments) {
  StructType schema() {
    return (StructType) ((ArrayType) rows.type()).elementType();
  }

  public Generator asOuter() {
    return new Generator(rows, true, arguments);
  }

  /** New columns for its fields, under the given names or, if there are none, their own. */
  public List<Attribute> newAttributes(Algebra algebra, List<String> names, SyntaxNode where) {
    StructField[] fields = schema().fields();
    if (!names.isEmpty() && names.size() != fields.length) {
      throw Errors.at(
          where,
          "UDTF_ALIAS_NUMBER_MISMATCH",
          "The function makes "
              + fields.length
              + " column(s), but has "
              + names.size()
              + " alias(es).");
    }
    List<Attribute> attributes = new ArrayList<>();
    for (int i = 0; i < fields.length; i++) {
      Column column =
          algebra.newColumn(
              fields[i].dataType(),
              outer || fields[i].nullable() || ((ArrayType) rows.type()).containsNull());
      attributes.add(new Attribute(names.isEmpty() ? fields[i].name() : names.get(i), column));
    }
    return attributes;
  }

  public Relation applyTo(Algebra algebra, Relation input, List<Attribute> outputs) {
    return algebra.apply(
        input, new Step.Unnest(rows, outer), Lists.map(outputs, Attribute::column));
  }
}
