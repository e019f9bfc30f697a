package io.enginesql.function.internal.lambda;

import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import io.enginesql.udf.spi.BoundLambda;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.KernelContext;
import io.enginesql.vector.ArrayVector;
import io.enginesql.vector.Selections;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The kernel of {@code aggregate}. Each step takes one more element of all arrays that have one.
 */
final class Fold implements Kernel {
  private final LambdaKernel merge;
  private final LambdaKernel finish;
  private final DataType resultType;
  private final KernelContext task;

  private Fold(LambdaKernel.Plan merge, LambdaKernel.Plan finish, KernelContext task) {
    this.merge = new LambdaKernel(merge, task);
    this.finish = new LambdaKernel(finish, task);
    this.resultType = finish.body().type();
    this.task = task;
  }

  static Expression resolve(CallSite call) {
    ArrayType array = (ArrayType) call.type(0);
    // A step may put nulls where the start has none.
    DataType stateType = Types.asNullable(call.type(1));
    StructField state = DataTypes.createStructField("state", stateType, true);
    BoundLambda step =
        call.lambda(
            2,
            List.of(
                state,
                DataTypes.createStructField("element", array.elementType(), array.containsNull())));
    if (!withoutNames(step.body().type()).sameType(withoutNames(stateType))) {
      throw call.mismatch(
          "UNEXPECTED_INPUT_TYPE",
          "the lambda must give "
              + stateType.sql()
              + " like the start, not "
              + step.body().type().sql()
              + ".");
    }
    BoundLambda last =
        call.count() == 4
            ? call.lambda(3, List.of(state))
            : new BoundLambda(new Expression.Column(0, stateType, true), List.of());
    if (call.count() == 3) {
      call.showAs("{name}({*}, lambdafunction(namedlambdavariable(), namedlambdavariable()))");
    }
    List<Expression> arguments = new ArrayList<>(call.arguments().subList(0, 2));
    LambdaKernel.Plan merge = LambdaKernel.Plan.of(step, arguments);
    LambdaKernel.Plan finish = LambdaKernel.Plan.of(last, arguments);
    return LambdaKernel.call(
        call.with(arguments),
        last.body().type(),
        call.argument(0).nullable() || last.body().nullable(),
        task -> new Fold(merge, finish, task),
        merge,
        finish);
  }

  private static DataType withoutNames(DataType type) {
    return Types.transform(
        type,
        part ->
            part instanceof StructType struct
                ? DataTypes.createStructType(
                    Types.fieldTypes(struct).stream()
                        .map(field -> DataTypes.createStructField("", field, true))
                        .toList())
                : part);
  }

  @Override
  public Vector apply(Vector[] arguments, int rows) {
    ArrayVector arrays = (ArrayVector) arguments[0].flatten();
    VectorBuilder results = VectorBuilder.of(resultType, rows + 1);
    results.appendNull();
    int[] resultOfRow = new int[rows];
    int[] active = IntStream.range(0, rows).filter(row -> !arrays.isNull(row)).toArray();
    Vector states = arguments[1].select(active, active.length);
    for (int step = 0; active.length > 0; step++) {
      task.checkCancelled();
      int[] going = new int[active.length];
      int[] elements = new int[active.length];
      int count = 0;
      for (int i = 0; i < active.length; i++) {
        if (step < arrays.lengths()[active[i]]) {
          elements[count] = arrays.starts()[active[i]] + step;
          going[count++] = i;
        }
      }
      if (count < active.length) {
        int[] done = Selections.complement(going, count, active.length);
        int[] doneRows = Selections.gather(active, done, done.length);
        for (int i = 0; i < done.length; i++) {
          resultOfRow[doneRows[i]] = results.size() + i;
        }
        results.appendAll(
            finish.apply(arguments, doneRows, done.length, states.select(done, done.length)));
        active = Selections.gather(active, going, count);
        states = states.select(going, count);
      }
      if (count > 0) {
        states =
            merge.apply(
                arguments, active, count, states, arrays.elements().gather(elements, count));
      }
    }
    return results.build().gather(resultOfRow, rows);
  }
}
