package io.enginesql.function.internal.math;

import io.enginesql.types.DataTypes;
import io.enginesql.udf.spi.ArgumentType;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.Kernels;
import java.io.Serializable;
import java.util.function.DoubleUnaryOperator;

/** A function of one double that can travel with a plan. */
interface RealFunction extends DoubleUnaryOperator, Serializable {
  /** Declares the function. Columns show its name in upper case. */
  static FunctionDeclaration declare(
      String name, String help, String argument, String result, RealFunction body) {
    return FunctionDeclaration.function(name, help, name + "(" + argument + ")", result)
        .takes(ArgumentType.DOUBLE)
        .shownAs("{NAME}({0})")
        .returns(DataTypes.DoubleType, task -> Kernels.doubleToDouble(body));
  }
}
