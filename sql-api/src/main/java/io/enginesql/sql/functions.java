package io.enginesql.sql;

import static io.enginesql.sql.internal.column.Columns.call;

import io.enginesql.parser.internal.expression.CaseWhen;
import io.enginesql.parser.internal.expression.FunctionCall.Modifiers;
import io.enginesql.rdd.function.Function3;
import io.enginesql.sql.expressions.Aggregator;
import io.enginesql.sql.expressions.UserDefinedFunction;
import io.enginesql.sql.internal.column.Calls;
import io.enginesql.sql.internal.column.Columns;
import io.enginesql.sql.internal.column.Lambdas;
import io.enginesql.sql.internal.column.Product;
import io.enginesql.sql.internal.encoder.ObjectEncoder;
import io.enginesql.sql.internal.encoder.ValueCodec;
import io.enginesql.sql.internal.typed.DeclaredFunction;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.udf.UDF0;
import io.enginesql.udf.UDF1;
import io.enginesql.udf.UDF10;
import io.enginesql.udf.UDF2;
import io.enginesql.udf.UDF3;
import io.enginesql.udf.UDF4;
import io.enginesql.udf.UDF5;
import io.enginesql.udf.UDF6;
import io.enginesql.udf.UDF7;
import io.enginesql.udf.UDF8;
import io.enginesql.udf.UDF9;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The built-in functions, for Columns. First come those that only Datasets have or that take a
 * lambda, then SQL's in alphabetical order. A parameter of the type Object is a Column or a
 * constant.
 */
public final class functions {
  private functions() {}

  /** The column of a name, in which dots lead into structs and backticks quote. */
  public static Column col(String name) {
    return new Column(name);
  }

  /** The same as {@link #col}. */
  public static Column column(String name) {
    return col(name);
  }

  /** A constant, or the argument itself if that is a Column. */
  public static Column lit(@Nullable Object value) {
    return Columns.of(Calls.literal(value));
  }

  /** An expression that is written in SQL, perhaps with an alias. */
  public static Column expr(String text) {
    return Columns.of(EngineSession.activeParser().namedExpression(text));
  }

  /**
   * The first branch of a CASE, which {@link Column#when} and {@link Column#otherwise} continue.
   */
  public static Column when(Column condition, @Nullable Object value) {
    return Columns.of(
        new CaseWhen(List.of(Columns.node(condition)), List.of(Calls.literal(value)), null, null));
  }

  /** The number of rows in which the column is not null; for "*", of all rows. */
  public static TypedColumn<Object, Object> count(String columnName) {
    return new TypedColumn<>(
        Columns.node(count(col(columnName))),
        new ObjectEncoder<>(ValueCodec.of(DataTypes.LongType, Long.class)));
  }

  /** The product of the values that are not null. */
  public static Column product(Column column) {
    return Columns.of(Calls.routine(Product.FUNCTION, List.of(Columns.node(column))));
  }

  /** The Dataset itself: a join measures its sides, and so needs no such hint. */
  public static <U> Dataset<U> broadcast(Dataset<U> dataset) {
    return dataset;
  }

  /** The path of the file that a row comes from. Only before grouping. */
  public static Column input_file_name() {
    return col("_metadata.file_path").as("input_file_name()");
  }

  /** The first byte of the file that a row comes from. Only before grouping. */
  public static Column input_file_block_start() {
    return col("_metadata.file_block_start").as("input_file_block_start()");
  }

  /** The length of the file that a row comes from. Only before grouping. */
  public static Column input_file_block_length() {
    return col("_metadata.file_block_length").as("input_file_block_length()");
  }

  /** The named column in the order of {@link Column#asc}. */
  public static Column asc(String columnName) {
    return col(columnName).asc();
  }

  /** The named column in the order of {@link Column#asc_nulls_first}. */
  public static Column asc_nulls_first(String columnName) {
    return col(columnName).asc_nulls_first();
  }

  /** The named column in the order of {@link Column#asc_nulls_last}. */
  public static Column asc_nulls_last(String columnName) {
    return col(columnName).asc_nulls_last();
  }

  /** The named column in the order of {@link Column#desc}. */
  public static Column desc(String columnName) {
    return col(columnName).desc();
  }

  /** The named column in the order of {@link Column#desc_nulls_first}. */
  public static Column desc_nulls_first(String columnName) {
    return col(columnName).desc_nulls_first();
  }

  /** The named column in the order of {@link Column#desc_nulls_last}. */
  public static Column desc_nulls_last(String columnName) {
    return col(columnName).desc_nulls_last();
  }

  /** Calls a built-in or registered function by its name, which may be qualified. */
  public static Column call_function(String name, Column... arguments) {
    return Columns.of(
        Calls.function(
            EngineSession.activeParser().multipartIdentifier(name),
            Modifiers.NONE,
            Columns.nodes(arguments)));
  }

  /** The same as {@link #call_function}. */
  public static Column call_udf(String name, Column... arguments) {
    return call_function(name, arguments);
  }

  /** The same as {@link #call_function}. */
  public static Column callUDF(String name, Column... arguments) {
    return call_function(name, arguments);
  }

  /** The lambda's result for each element. A second parameter is the index, from 0. */
  public static Column transform(Column column, Function<Column, Column> function) {
    return call("transform", column, Lambdas.of(function));
  }

  /** The lambda's result for each element. A second parameter is the index, from 0. */
  public static Column transform(Column column, BiFunction<Column, Column, Column> function) {
    return call("transform", column, Lambdas.of(function));
  }

  /** The elements for which the lambda is true. A second parameter is the index, from 0. */
  public static Column filter(Column column, Function<Column, Column> function) {
    return call("filter", column, Lambdas.of(function));
  }

  /** The elements for which the lambda is true. A second parameter is the index, from 0. */
  public static Column filter(Column column, BiFunction<Column, Column, Column> function) {
    return call("filter", column, Lambdas.of(function));
  }

  /** Whether the lambda is true for some element. */
  public static Column exists(Column column, Function<Column, Column> function) {
    return call("exists", column, Lambdas.of(function));
  }

  /** Whether the lambda is true for every element. */
  public static Column forall(Column column, Function<Column, Column> function) {
    return call("forall", column, Lambdas.of(function));
  }

  /** The array in ascending order with nulls last, or in the order of a comparator. */
  public static Column array_sort(Column column, BiFunction<Column, Column, Column> function) {
    return call("array_sort", column, Lambdas.of(function));
  }

  /** The lambda's result for each pair of elements. Nulls fill up the shorter array. */
  public static Column zip_with(
      Column left, Column right, BiFunction<Column, Column, Column> function) {
    return call("zip_with", left, right, Lambdas.of(function));
  }

  /** The map with the lambda's results as its keys. */
  public static Column transform_keys(Column map, BiFunction<Column, Column, Column> function) {
    return call("transform_keys", map, Lambdas.of(function));
  }

  /** The map with the lambda's results as its values. */
  public static Column transform_values(Column map, BiFunction<Column, Column, Column> function) {
    return call("transform_values", map, Lambdas.of(function));
  }

  /** The entries for which the lambda is true. */
  public static Column map_filter(Column map, BiFunction<Column, Column, Column> function) {
    return call("map_filter", map, Lambdas.of(function));
  }

  /** A map of the keys of both maps, with the lambda's result for each key and its two values. */
  public static Column map_zip_with(
      Column left, Column right, Function3<Column, Column, Column, Column> function) {
    return call("map_zip_with", left, right, Lambdas.of(function));
  }

  /**
   * Merges the elements one by one into a start value, and passes the outcome through a second
   * lambda if there is one.
   */
  public static Column aggregate(
      Column column, Column start, BiFunction<Column, Column, Column> function) {
    return call("aggregate", column, start, Lambdas.of(function));
  }

  /**
   * Merges the elements one by one into a start value, and passes the outcome through a second
   * lambda if there is one.
   */
  public static Column aggregate(
      Column column,
      Column start,
      BiFunction<Column, Column, Column> function,
      Function<Column, Column> finish) {
    return call("aggregate", column, start, Lambdas.of(function), Lambdas.of(finish));
  }

  /**
   * Merges the elements one by one into a start value, and passes the outcome through a second
   * lambda if there is one.
   */
  public static Column reduce(
      Column column, Column start, BiFunction<Column, Column, Column> function) {
    return call("reduce", column, start, Lambdas.of(function));
  }

  /**
   * Merges the elements one by one into a start value, and passes the outcome through a second
   * lambda if there is one.
   */
  public static Column reduce(
      Column column,
      Column start,
      BiFunction<Column, Column, Column> function,
      Function<Column, Column> finish) {
    return call("reduce", column, start, Lambdas.of(function), Lambdas.of(finish));
  }

  /** An aggregator as a function of the columns of its input encoder. */
  public static <IN, BUF, OUT> UserDefinedFunction udaf(
      Aggregator<IN, BUF, OUT> aggregator, Encoder<IN> input) {
    return DeclaredFunction.aggregate(aggregator, input);
  }

  /** A Java function of 0 arguments as a function of Columns. It is called with nulls too. */
  public static UserDefinedFunction udf(UDF0<?> function, DataType returnType) {
    return DeclaredFunction.scalar(function, returnType);
  }

  /** A Java function of 1 argument as a function of Columns. It is called with nulls too. */
  public static UserDefinedFunction udf(UDF1<?, ?> function, DataType returnType) {
    return DeclaredFunction.scalar(function, returnType);
  }

  /** A Java function of 2 arguments as a function of Columns. It is called with nulls too. */
  public static UserDefinedFunction udf(UDF2<?, ?, ?> function, DataType returnType) {
    return DeclaredFunction.scalar(function, returnType);
  }

  /** A Java function of 3 arguments as a function of Columns. It is called with nulls too. */
  public static UserDefinedFunction udf(UDF3<?, ?, ?, ?> function, DataType returnType) {
    return DeclaredFunction.scalar(function, returnType);
  }

  /** A Java function of 4 arguments as a function of Columns. It is called with nulls too. */
  public static UserDefinedFunction udf(UDF4<?, ?, ?, ?, ?> function, DataType returnType) {
    return DeclaredFunction.scalar(function, returnType);
  }

  /** A Java function of 5 arguments as a function of Columns. It is called with nulls too. */
  public static UserDefinedFunction udf(UDF5<?, ?, ?, ?, ?, ?> function, DataType returnType) {
    return DeclaredFunction.scalar(function, returnType);
  }

  /** A Java function of 6 arguments as a function of Columns. It is called with nulls too. */
  public static UserDefinedFunction udf(UDF6<?, ?, ?, ?, ?, ?, ?> function, DataType returnType) {
    return DeclaredFunction.scalar(function, returnType);
  }

  /** A Java function of 7 arguments as a function of Columns. It is called with nulls too. */
  public static UserDefinedFunction udf(
      UDF7<?, ?, ?, ?, ?, ?, ?, ?> function, DataType returnType) {
    return DeclaredFunction.scalar(function, returnType);
  }

  /** A Java function of 8 arguments as a function of Columns. It is called with nulls too. */
  public static UserDefinedFunction udf(
      UDF8<?, ?, ?, ?, ?, ?, ?, ?, ?> function, DataType returnType) {
    return DeclaredFunction.scalar(function, returnType);
  }

  /** A Java function of 9 arguments as a function of Columns. It is called with nulls too. */
  public static UserDefinedFunction udf(
      UDF9<?, ?, ?, ?, ?, ?, ?, ?, ?, ?> function, DataType returnType) {
    return DeclaredFunction.scalar(function, returnType);
  }

  /** A Java function of 10 arguments as a function of Columns. It is called with nulls too. */
  public static UserDefinedFunction udf(
      UDF10<?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?> function, DataType returnType) {
    return DeclaredFunction.scalar(function, returnType);
  }

  /** The value without its sign. */
  public static Column abs(Column column) {
    return call("abs", column);
  }

  /** The angle with this cosine. */
  public static Column acos(Column column) {
    return call("acos", column);
  }

  /** The angle with this cosine. */
  public static Column acos(String columnName) {
    return call("acos", col(columnName));
  }

  /** The inverse of cosh. */
  public static Column acosh(Column column) {
    return call("acosh", column);
  }

  /** The inverse of cosh. */
  public static Column acosh(String columnName) {
    return call("acosh", col(columnName));
  }

  /** The date some months later, or that month's last. */
  public static Column add_months(Column startDate, Column numMonths) {
    return call("add_months", startDate, numMonths);
  }

  /** The date some months later, or that month's last. */
  public static Column add_months(Column startDate, int numMonths) {
    return call("add_months", startDate, numMonths);
  }

  /** Undoes {@code aes_encrypt}, given the key, the mode, the padding and the additional data. */
  public static Column aes_decrypt(Column input, Column key) {
    return call("aes_decrypt", input, key);
  }

  /** Undoes {@code aes_encrypt}, given the key, the mode, the padding and the additional data. */
  public static Column aes_decrypt(Column input, Column key, Column mode) {
    return call("aes_decrypt", input, key, mode);
  }

  /** Undoes {@code aes_encrypt}, given the key, the mode, the padding and the additional data. */
  public static Column aes_decrypt(Column input, Column key, Column mode, Column padding) {
    return call("aes_decrypt", input, key, mode, padding);
  }

  /** Undoes {@code aes_encrypt}, given the key, the mode, the padding and the additional data. */
  public static Column aes_decrypt(
      Column input, Column key, Column mode, Column padding, Column aad) {
    return call("aes_decrypt", input, key, mode, padding, aad);
  }

  /**
   * Encrypts with a key of 16, 24 or 32 bytes. Then come the mode (GCM, CBC or ECB), the padding,
   * the IV (by default random) and GCM's additional data.
   */
  public static Column aes_encrypt(Column input, Column key) {
    return call("aes_encrypt", input, key);
  }

  /**
   * Encrypts with a key of 16, 24 or 32 bytes. Then come the mode (GCM, CBC or ECB), the padding,
   * the IV (by default random) and GCM's additional data.
   */
  public static Column aes_encrypt(Column input, Column key, Column mode) {
    return call("aes_encrypt", input, key, mode);
  }

  /**
   * Encrypts with a key of 16, 24 or 32 bytes. Then come the mode (GCM, CBC or ECB), the padding,
   * the IV (by default random) and GCM's additional data.
   */
  public static Column aes_encrypt(Column input, Column key, Column mode, Column padding) {
    return call("aes_encrypt", input, key, mode, padding);
  }

  /**
   * Encrypts with a key of 16, 24 or 32 bytes. Then come the mode (GCM, CBC or ECB), the padding,
   * the IV (by default random) and GCM's additional data.
   */
  public static Column aes_encrypt(
      Column input, Column key, Column mode, Column padding, Column iv) {
    return call("aes_encrypt", input, key, mode, padding, iv);
  }

  /**
   * Encrypts with a key of 16, 24 or 32 bytes. Then come the mode (GCM, CBC or ECB), the padding,
   * the IV (by default random) and GCM's additional data.
   */
  public static Column aes_encrypt(
      Column input, Column key, Column mode, Column padding, Column iv, Column aad) {
    return call("aes_encrypt", input, key, mode, padding, iv, aad);
  }

  /** Whether some condition is true. */
  public static Column any(Column column) {
    return call("any", column);
  }

  /** The value in some row or, given true or IGNORE NULLS, one that is not null. */
  public static Column any_value(Column column) {
    return call("any_value", column);
  }

  /** The value in some row or, given true or IGNORE NULLS, one that is not null. */
  public static Column any_value(Column column, Column ignoreNulls) {
    return call("any_value", column, ignoreNulls);
  }

  /**
   * About how many distinct values there are, with a relative standard deviation of by default
   * 0.05.
   */
  public static Column approx_count_distinct(Column column) {
    return call("approx_count_distinct", column);
  }

  /**
   * About how many distinct values there are, with a relative standard deviation of by default
   * 0.05.
   */
  public static Column approx_count_distinct(String columnName) {
    return call("approx_count_distinct", col(columnName));
  }

  /**
   * About how many distinct values there are, with a relative standard deviation of by default
   * 0.05.
   */
  public static Column approx_count_distinct(Column column, double rsd) {
    return call("approx_count_distinct", column, rsd);
  }

  /**
   * About how many distinct values there are, with a relative standard deviation of by default
   * 0.05.
   */
  public static Column approx_count_distinct(String columnName, double rsd) {
    return call("approx_count_distinct", col(columnName), rsd);
  }

  /**
   * A value near a percentile, or near each of an array of them. Its rank is off by at most
   * 1/accuracy of the rows.
   */
  public static Column approx_percentile(Column column, Column percentage, Column accuracy) {
    return call("approx_percentile", column, percentage, accuracy);
  }

  /**
   * About how many distinct values there are, with a relative standard deviation of by default
   * 0.05.
   */
  public static Column approxCountDistinct(Column column) {
    return call("approx_count_distinct", column);
  }

  /**
   * About how many distinct values there are, with a relative standard deviation of by default
   * 0.05.
   */
  public static Column approxCountDistinct(String columnName) {
    return call("approx_count_distinct", col(columnName));
  }

  /**
   * About how many distinct values there are, with a relative standard deviation of by default
   * 0.05.
   */
  public static Column approxCountDistinct(Column column, double rsd) {
    return call("approx_count_distinct", column, rsd);
  }

  /**
   * About how many distinct values there are, with a relative standard deviation of by default
   * 0.05.
   */
  public static Column approxCountDistinct(String columnName, double rsd) {
    return call("approx_count_distinct", col(columnName), rsd);
  }

  /** An array of the values, in their common type. */
  public static Column array(Column... columns) {
    return call("array", (Object[]) columns);
  }

  /** An array of the values, in their common type. */
  public static Column array(String columnName, String... columnNames) {
    return call("array", Columns.named(columnName, columnNames));
  }

  /** An array of the values, without nulls unless RESPECT NULLS follows. */
  public static Column array_agg(Column column) {
    return call("array_agg", column);
  }

  /** The array with a value at its end. */
  public static Column array_append(Column column, @Nullable Object element) {
    return call("array_append", column, element);
  }

  /** The array without its nulls. */
  public static Column array_compact(Column column) {
    return call("array_compact", column);
  }

  /** Whether the array holds the value. Null if it does not, but holds a null. */
  public static Column array_contains(Column column, @Nullable Object value) {
    return call("array_contains", column, value);
  }

  /** The array without repeats. */
  public static Column array_distinct(Column column) {
    return call("array_distinct", column);
  }

  /** The elements of the first array that the second lacks, without repeats. */
  public static Column array_except(Column first, Column second) {
    return call("array_except", first, second);
  }

  /**
   * The array with a value put at an index, counted from 1 or if negative from the end. Nulls fill
   * any gap.
   */
  public static Column array_insert(Column array, Column position, Column value) {
    return call("array_insert", array, position, value);
  }

  /** The elements of both arrays, without repeats. */
  public static Column array_intersect(Column first, Column second) {
    return call("array_intersect", first, second);
  }

  /** Joins the elements with a delimiter. Nulls are skipped, or replaced by the third argument. */
  public static Column array_join(Column column, String delimiter) {
    return call("array_join", column, delimiter);
  }

  /** Joins the elements with a delimiter. Nulls are skipped, or replaced by the third argument. */
  public static Column array_join(Column column, String delimiter, String nullReplacement) {
    return call("array_join", column, delimiter, nullReplacement);
  }

  /** The greatest element that is not null. */
  public static Column array_max(Column column) {
    return call("array_max", column);
  }

  /** The least element that is not null. */
  public static Column array_min(Column column) {
    return call("array_min", column);
  }

  /** Where the value first is, counted from 1, or 0 if nowhere. */
  public static Column array_position(Column column, @Nullable Object value) {
    return call("array_position", column, value);
  }

  /** The array with a value at its start. */
  public static Column array_prepend(Column column, @Nullable Object element) {
    return call("array_prepend", column, element);
  }

  /** The array without the elements that equal the value. */
  public static Column array_remove(Column column, @Nullable Object element) {
    return call("array_remove", column, element);
  }

  /** An array that holds a value a number of times. */
  public static Column array_repeat(Column left, Column right) {
    return call("array_repeat", left, right);
  }

  /** An array that holds a value a number of times. */
  public static Column array_repeat(Column column, int count) {
    return call("array_repeat", column, count);
  }

  /** The number of elements, or null for null. */
  public static Column array_size(Column column) {
    return call("array_size", column);
  }

  /** The array in ascending order with nulls last, or in the order of a comparator. */
  public static Column array_sort(Column column) {
    return call("array_sort", column);
  }

  /** The elements of either array, without repeats. */
  public static Column array_union(Column first, Column second) {
    return call("array_union", first, second);
  }

  /**
   * Whether the arrays share an element. Null if they do not, but neither is empty and one holds a
   * null.
   */
  public static Column arrays_overlap(Column a1, Column a2) {
    return call("arrays_overlap", a1, a2);
  }

  /** An array of structs, the nth of which holds the nth element of each array. */
  public static Column arrays_zip(Column... column) {
    return call("arrays_zip", (Object[]) column);
  }

  /** The code point of the first character, or 0 for an empty string. */
  public static Column ascii(Column column) {
    return call("ascii", column);
  }

  /** The angle with this sine. */
  public static Column asin(Column column) {
    return call("asin", column);
  }

  /** The angle with this sine. */
  public static Column asin(String columnName) {
    return call("asin", col(columnName));
  }

  /** The inverse of sinh. */
  public static Column asinh(Column column) {
    return call("asinh", column);
  }

  /** The inverse of sinh. */
  public static Column asinh(String columnName) {
    return call("asinh", col(columnName));
  }

  /**
   * Null if the condition is true. Otherwise it fails the query, with a message if one is given.
   */
  public static Column assert_true(Column column) {
    return call("assert_true", column);
  }

  /**
   * Null if the condition is true. Otherwise it fails the query, with a message if one is given.
   */
  public static Column assert_true(Column c, Column e) {
    return call("assert_true", c, e);
  }

  /** The angle with this tangent. */
  public static Column atan(Column column) {
    return call("atan", column);
  }

  /** The angle with this tangent. */
  public static Column atan(String columnName) {
    return call("atan", col(columnName));
  }

  /** The angle of the point (y, x). */
  public static Column atan2(Column y, Column x) {
    return call("atan2", y, x);
  }

  /** The angle of the point (y, x). */
  public static Column atan2(Column y, String xName) {
    return call("atan2", y, col(xName));
  }

  /** The angle of the point (y, x). */
  public static Column atan2(Column y, double xValue) {
    return call("atan2", y, xValue);
  }

  /** The angle of the point (y, x). */
  public static Column atan2(String yName, Column x) {
    return call("atan2", col(yName), x);
  }

  /** The angle of the point (y, x). */
  public static Column atan2(String yName, String xName) {
    return call("atan2", col(yName), col(xName));
  }

  /** The angle of the point (y, x). */
  public static Column atan2(String yName, double xValue) {
    return call("atan2", col(yName), xValue);
  }

  /** The angle of the point (y, x). */
  public static Column atan2(double yValue, Column x) {
    return call("atan2", yValue, x);
  }

  /** The angle of the point (y, x). */
  public static Column atan2(double yValue, String xName) {
    return call("atan2", yValue, col(xName));
  }

  /** The inverse of tanh. */
  public static Column atanh(Column column) {
    return call("atanh", column);
  }

  /** The inverse of tanh. */
  public static Column atanh(String columnName) {
    return call("atanh", col(columnName));
  }

  /** The mean of the values. */
  public static Column avg(Column column) {
    return call("avg", column);
  }

  /** The mean of the values. */
  public static Column avg(String columnName) {
    return call("avg", col(columnName));
  }

  /** The bytes in Base64, with a line break after every 76 characters. */
  public static Column base64(Column column) {
    return call("base64", column);
  }

  /** An integer in base 2. */
  public static Column bin(Column column) {
    return call("bin", column);
  }

  /** An integer in base 2. */
  public static Column bin(String columnName) {
    return call("bin", col(columnName));
  }

  /** The bits that all the integers have. */
  public static Column bit_and(Column column) {
    return call("bit_and", column);
  }

  /** The number of bits that are set, out of 64. */
  public static Column bit_count(Column column) {
    return call("bit_count", column);
  }

  /** The bit at a place, counted from 0 at the right. */
  public static Column bit_get(Column column, Column position) {
    return call("bit_get", column, position);
  }

  /** The number of bits. */
  public static Column bit_length(Column column) {
    return call("bit_length", column);
  }

  /** The bits that some integer has. */
  public static Column bit_or(Column column) {
    return call("bit_or", column);
  }

  /** The bits that an odd number of the integers have. */
  public static Column bit_xor(Column column) {
    return call("bit_xor", column);
  }

  /** The intersection of bitmaps. */
  public static Column bitmap_and_agg(Column column) {
    return call("bitmap_and_agg", column);
  }

  /** The bit that stands for an integer in its bucket's bitmap. */
  public static Column bitmap_bit_position(Column column) {
    return call("bitmap_bit_position", column);
  }

  /** The bucket that an integer belongs to. */
  public static Column bitmap_bucket_number(Column column) {
    return call("bitmap_bucket_number", column);
  }

  /** A bitmap with the given bits set, as {@code bitmap_bit_position} numbers them. */
  public static Column bitmap_construct_agg(Column column) {
    return call("bitmap_construct_agg", column);
  }

  /** The number of bits that are set. */
  public static Column bitmap_count(Column column) {
    return call("bitmap_count", column);
  }

  /** The union of bitmaps. */
  public static Column bitmap_or_agg(Column column) {
    return call("bitmap_or_agg", column);
  }

  /** The value with every bit flipped. */
  public static Column bitwise_not(Column column) {
    return call("~", column);
  }

  /** The value with every bit flipped. */
  public static Column bitwiseNOT(Column column) {
    return call("~", column);
  }

  /** Whether all the conditions that are not null are true. */
  public static Column bool_and(Column column) {
    return call("bool_and", column);
  }

  /** Whether some condition is true. */
  public static Column bool_or(Column column) {
    return call("bool_or", column);
  }

  /** Rounds to so many digits after the point, halves to even. */
  public static Column bround(Column column) {
    return call("bround", column);
  }

  /** Rounds to so many digits after the point, halves to even. */
  public static Column bround(Column column, Column scale) {
    return call("bround", column, scale);
  }

  /** Rounds to so many digits after the point, halves to even. */
  public static Column bround(Column column, int scale) {
    return call("bround", column, scale);
  }

  /** Like {@code trim}, with the text first and the characters second. */
  public static Column btrim(Column text) {
    return call("btrim", text);
  }

  /** Like {@code trim}, with the text first and the characters second. */
  public static Column btrim(Column text, Column trim) {
    return call("btrim", text, trim);
  }

  /**
   * The number of elements in an array or entries in a map. For null it is null, or -1 with ANSI
   * mode off.
   */
  public static Column cardinality(Column column) {
    return call("cardinality", column);
  }

  /** The cube root. */
  public static Column cbrt(Column column) {
    return call("cbrt", column);
  }

  /** The cube root. */
  public static Column cbrt(String columnName) {
    return call("cbrt", col(columnName));
  }

  /** Rounds up, to a whole number or to so many digits. */
  public static Column ceil(Column column) {
    return call("ceil", column);
  }

  /** Rounds up, to a whole number or to so many digits. */
  public static Column ceil(String columnName) {
    return call("ceil", col(columnName));
  }

  /** Rounds up, to a whole number or to so many digits. */
  public static Column ceil(Column column, Column scale) {
    return call("ceil", column, scale);
  }

  /** Rounds up, to a whole number or to so many digits. */
  public static Column ceiling(Column column) {
    return call("ceiling", column);
  }

  /** Rounds up, to a whole number or to so many digits. */
  public static Column ceiling(Column column, Column scale) {
    return call("ceiling", column, scale);
  }

  /** The number of characters in a string, or of bytes in a binary value. */
  public static Column char_length(Column text) {
    return call("char_length", text);
  }

  /** The number of characters in a string, or of bytes in a binary value. */
  public static Column character_length(Column text) {
    return call("character_length", text);
  }

  /** The character whose code is the number modulo 256. Empty for a negative number. */
  public static Column chr(Column n) {
    return call("chr", n);
  }

  /** The first argument that is not null. */
  public static Column coalesce(Column... column) {
    return call("coalesce", (Object[]) column);
  }

  /** An array of the values, without nulls unless RESPECT NULLS follows. */
  public static Column collect_list(Column column) {
    return call("collect_list", column);
  }

  /** An array of the values, without nulls unless RESPECT NULLS follows. */
  public static Column collect_list(String columnName) {
    return call("collect_list", col(columnName));
  }

  /** An array of the distinct values, without null unless RESPECT NULLS follows. */
  public static Column collect_set(Column column) {
    return call("collect_set", column);
  }

  /** An array of the distinct values, without null unless RESPECT NULLS follows. */
  public static Column collect_set(String columnName) {
    return call("collect_set", col(columnName));
  }

  /** An array of the distinct elements of all the arrays. */
  public static Column collect_union(Column column) {
    return call("collect_union", column);
  }

  /** An array of the distinct elements of all the arrays. */
  public static Column collect_union(String columnName) {
    return call("collect_union", col(columnName));
  }

  /** Joins strings, binary values or arrays. Null if any of them is. */
  public static Column concat(Column... columns) {
    return call("concat", (Object[]) columns);
  }

  /** Joins strings and arrays of strings with the first argument between them, and skips nulls. */
  public static Column concat_ws(String sep, Column... columns) {
    return call("concat_ws", Columns.join(sep, columns));
  }

  /** Whether the second string is a part of the first. */
  public static Column contains(Column left, Column right) {
    return call("contains", left, right);
  }

  /** Rewrites 64 bits from one base in another. A negative second base shows a sign. */
  public static Column conv(Column number, int fromBase, int toBase) {
    return call("conv", number, fromBase, toBase);
  }

  /** Moves a local time from one zone, by default the session's, to another. */
  public static Column convert_timezone(Column targetTz, Column sourceTs) {
    return call("convert_timezone", targetTz, sourceTs);
  }

  /** Moves a local time from one zone, by default the session's, to another. */
  public static Column convert_timezone(Column sourceTz, Column targetTz, Column sourceTs) {
    return call("convert_timezone", sourceTz, targetTz, sourceTs);
  }

  /** Pearson's correlation of pairs. */
  public static Column corr(Column column1, Column column2) {
    return call("corr", column1, column2);
  }

  /** Pearson's correlation of pairs. */
  public static Column corr(String columnName1, String columnName2) {
    return call("corr", col(columnName1), col(columnName2));
  }

  /** The cosine of radians. */
  public static Column cos(Column column) {
    return call("cos", column);
  }

  /** The cosine of radians. */
  public static Column cos(String columnName) {
    return call("cos", col(columnName));
  }

  /** The hyperbolic cosine. */
  public static Column cosh(Column column) {
    return call("cosh", column);
  }

  /** The hyperbolic cosine. */
  public static Column cosh(String columnName) {
    return call("cosh", col(columnName));
  }

  /** The cotangent of radians. */
  public static Column cot(Column column) {
    return call("cot", column);
  }

  /** The number of rows in which no argument is null. */
  public static Column count(Column column) {
    return call("count", column);
  }

  /** Like {@code count}, with each value counted once. */
  public static Column count_distinct(Column column, Column... columns) {
    return Columns.call("count", Modifiers.DISTINCT, Columns.join(column, columns));
  }

  /** The number of rows in which the condition is true. */
  public static Column count_if(Column column) {
    return call("count_if", column);
  }

  /** Over a window: how much a counter has grown since the row before. */
  public static Column counter_diff(Column counter) {
    return call("counter_diff", counter);
  }

  /** Like {@link #counter_diff(Column)}, for a counter that says when it last started from 0. */
  public static Column counter_diff(Column counter, Column startTime) {
    return call("counter_diff", counter, startTime);
  }

  /**
   * A count-min sketch in Spark's binary format, given its relative error, its confidence and a
   * seed.
   */
  public static Column count_min_sketch(Column column, Column eps, Column confidence) {
    return call("count_min_sketch", column, eps, confidence);
  }

  /**
   * A count-min sketch in Spark's binary format, given its relative error, its confidence and a
   * seed.
   */
  public static Column count_min_sketch(Column column, Column eps, Column confidence, Column seed) {
    return call("count_min_sketch", column, eps, confidence, seed);
  }

  /** Like {@code count}, with each value counted once. */
  public static Column countDistinct(Column column, Column... columns) {
    return Columns.call("count", Modifiers.DISTINCT, Columns.join(column, columns));
  }

  /** Like {@code count}, with each value counted once. */
  public static Column countDistinct(String columnName, String... columnNames) {
    return Columns.call("count", Modifiers.DISTINCT, Columns.named(columnName, columnNames));
  }

  /** The covariance of a population of pairs. */
  public static Column covar_pop(Column column1, Column column2) {
    return call("covar_pop", column1, column2);
  }

  /** The covariance of a population of pairs. */
  public static Column covar_pop(String columnName1, String columnName2) {
    return call("covar_pop", col(columnName1), col(columnName2));
  }

  /** The covariance of a sample of pairs. */
  public static Column covar_samp(Column column1, Column column2) {
    return call("covar_samp", column1, column2);
  }

  /** The covariance of a sample of pairs. */
  public static Column covar_samp(String columnName1, String columnName2) {
    return call("covar_samp", col(columnName1), col(columnName2));
  }

  /** The CRC-32 checksum. */
  public static Column crc32(Column column) {
    return call("crc32", column);
  }

  /** The cosecant of radians. */
  public static Column csc(Column column) {
    return call("csc", column);
  }

  /** The share of rows that sort before this one or with it. */
  public static Column cume_dist() {
    return call("cume_dist");
  }

  /** The date on which the query started. */
  public static Column curdate() {
    return call("curdate");
  }

  /** The name of the current catalog. */
  public static Column current_catalog() {
    return call("current_catalog");
  }

  /** The name of the current database. */
  public static Column current_database() {
    return call("current_database");
  }

  /** The date on which the query started. */
  public static Column current_date() {
    return call("current_date");
  }

  /** The places in which a name without a qualifier is looked up. */
  public static Column current_path() {
    return call("current_path");
  }

  /** The name of the current database. */
  public static Column current_schema() {
    return call("current_schema");
  }

  /** The time of day at which the query started, to so many digits. */
  public static Column current_time() {
    return call("current_time");
  }

  /** The time of day at which the query started, to so many digits. */
  public static Column current_time(int precision) {
    return call("current_time", precision);
  }

  /** When the query started. */
  public static Column current_timestamp() {
    return call("current_timestamp");
  }

  /** The session's time zone. */
  public static Column current_timezone() {
    return call("current_timezone");
  }

  /** The name of the user that the engine runs as. */
  public static Column current_user() {
    return call("current_user");
  }

  /** The date some days later. */
  public static Column date_add(Column start, Column days) {
    return call("date_add", start, days);
  }

  /** The date some days later. */
  public static Column date_add(Column start, int days) {
    return call("date_add", start, days);
  }

  /** The days from the second date to the first. */
  public static Column date_diff(Column end, Column start) {
    return call("date_diff", end, start);
  }

  /** A timestamp or a time, written by a pattern. */
  public static Column date_format(Column dateExpr, String format) {
    return call("date_format", dateExpr, format);
  }

  /** The date so many days after 1970-01-01. */
  public static Column date_from_unix_date(Column days) {
    return call("date_from_unix_date", days);
  }

  /** The same as extract. */
  public static Column date_part(Column field, Column source) {
    return call("date_part", field, source);
  }

  /** The date some days earlier. */
  public static Column date_sub(Column start, Column days) {
    return call("date_sub", start, days);
  }

  /** The date some days earlier. */
  public static Column date_sub(Column start, int days) {
    return call("date_sub", start, days);
  }

  /** The start of the unit that a timestamp is in. */
  public static Column date_trunc(String format, Column timestamp) {
    return call("date_trunc", format, timestamp);
  }

  /** The date some days later. */
  public static Column dateadd(Column start, Column days) {
    return call("dateadd", start, days);
  }

  /** The days from the second date to the first. */
  public static Column datediff(Column end, Column start) {
    return call("datediff", end, start);
  }

  /** A named field of a date, a time or an interval. */
  public static Column datepart(Column field, Column source) {
    return call("datepart", field, source);
  }

  /** The day of the month, from 1. */
  public static Column day(Column column) {
    return call("day", column);
  }

  /** The day of the week, in three letters. */
  public static Column dayname(Column timeExp) {
    return call("dayname", timeExp);
  }

  /** The day of the month, from 1. */
  public static Column dayofmonth(Column column) {
    return call("dayofmonth", column);
  }

  /** The day of the week, from 1 for Sunday. */
  public static Column dayofweek(Column column) {
    return call("dayofweek", column);
  }

  /** The day of the year, from 1. */
  public static Column dayofyear(Column column) {
    return call("dayofyear", column);
  }

  /**
   * The text of bytes in a character set. With more arguments, {@code decode(x, a, b, ...,
   * default)} is b where x equals a, nulls included.
   */
  public static Column decode(Column value, String charset) {
    return call("decode", value, charset);
  }

  /** Radians as degrees. */
  public static Column degrees(Column column) {
    return call("degrees", column);
  }

  /** Radians as degrees. */
  public static Column degrees(String columnName) {
    return call("degrees", col(columnName));
  }

  /** Like {@code rank}, without gaps after ties. */
  public static Column dense_rank() {
    return call("dense_rank");
  }

  /** Euler's number. */
  public static Column e() {
    return call("e");
  }

  /** An array's element, counted from 1 or if negative from the end, or a map's value for a key. */
  public static Column element_at(Column column, @Nullable Object value) {
    return call("element_at", column, value);
  }

  /** The nth of the arguments after n. */
  public static Column elt(Column... inputs) {
    return call("elt", (Object[]) inputs);
  }

  /**
   * The text's bytes in a character set: US-ASCII, ISO-8859-1, UTF-8, UTF-16BE, UTF-16LE, UTF-16,
   * UTF-32.
   */
  public static Column encode(Column value, String charset) {
    return call("encode", value, charset);
  }

  /** Whether the first string ends with the second. */
  public static Column endswith(Column text, Column suffix) {
    return call("endswith", text, suffix);
  }

  /** The same as the &lt;=&gt; operator. */
  public static Column equal_null(Column first, Column second) {
    return call("equal_null", first, second);
  }

  /** Whether all the conditions that are not null are true. */
  public static Column every(Column column) {
    return call("every", column);
  }

  /** Euler's number to a power. */
  public static Column exp(Column column) {
    return call("exp", column);
  }

  /** Euler's number to a power. */
  public static Column exp(String columnName) {
    return call("exp", col(columnName));
  }

  /** A row for each element of an array or entry of a map. */
  public static Column explode(Column column) {
    return call("explode", column);
  }

  /** Like {@code explode}, with a row of nulls for a null or empty collection. */
  public static Column explode_outer(Column column) {
    return call("explode_outer", column);
  }

  /** One less than exp, exact near zero. */
  public static Column expm1(Column column) {
    return call("expm1", column);
  }

  /** One less than exp, exact near zero. */
  public static Column expm1(String columnName) {
    return call("expm1", col(columnName));
  }

  /** A named field of a date, a time or an interval. */
  public static Column extract(Column field, Column source) {
    return call("extract", field, source);
  }

  /** The factorial, or null unless from 0 to 20. */
  public static Column factorial(Column column) {
    return call("factorial", column);
  }

  /** Which item of a list with commas the first string is, from 1, or 0. */
  public static Column find_in_set(Column text, Column strArray) {
    return call("find_in_set", text, strArray);
  }

  /** The value in the first row or, given true or IGNORE NULLS, the first that is not null. */
  public static Column first(Column column) {
    return call("first", column);
  }

  /** The value in the first row or, given true or IGNORE NULLS, the first that is not null. */
  public static Column first(String columnName) {
    return call("first", col(columnName));
  }

  /** The value in the first row or, given true or IGNORE NULLS, the first that is not null. */
  public static Column first(Column column, boolean ignoreNulls) {
    return call("first", column, ignoreNulls);
  }

  /** The value in the first row or, given true or IGNORE NULLS, the first that is not null. */
  public static Column first(String columnName, boolean ignoreNulls) {
    return call("first", col(columnName), ignoreNulls);
  }

  /** The value in the first row or, given true or IGNORE NULLS, the first that is not null. */
  public static Column first_value(Column column) {
    return call("first_value", column);
  }

  /** The value in the first row or, given true or IGNORE NULLS, the first that is not null. */
  public static Column first_value(Column column, Column ignoreNulls) {
    return call("first_value", column, ignoreNulls);
  }

  /** The elements of an array's arrays in one array. Null if any of them is null. */
  public static Column flatten(Column column) {
    return call("flatten", column);
  }

  /** Rounds down, to a whole number or to so many digits. */
  public static Column floor(Column column) {
    return call("floor", column);
  }

  /** Rounds down, to a whole number or to so many digits. */
  public static Column floor(String columnName) {
    return call("floor", col(columnName));
  }

  /** Rounds down, to a whole number or to so many digits. */
  public static Column floor(Column column, Column scale) {
    return call("floor", column, scale);
  }

  /**
   * A number with thousands separators and so many decimals, or in a format of {@code
   * java.text.DecimalFormat}.
   */
  public static Column format_number(Column x, int d) {
    return call("format_number", x, d);
  }

  /** Fills a format of {@code java.util.Formatter} with values. */
  public static Column format_string(String format, Column... arguments) {
    return call("format_string", Columns.join(format, arguments));
  }

  /** The bytes that a Base32 text stands for. */
  public static Column from_base32(Column column) {
    return call("from_base32", column);
  }

  /** Reads a record as a struct of a schema, with a map of options. */
  public static Column from_csv(Column column, Column schema, Map<String, String> options) {
    return call("from_csv", column, schema, options(options));
  }

  /** Reads JSON as a struct, array or map of a schema, with a map of options. */
  public static Column from_json(Column column, Column schema) {
    return call("from_json", column, schema);
  }

  /** Reads JSON as a struct, array or map of a schema, with a map of options. */
  public static Column from_json(Column column, DataType schema) {
    return call("from_json", column, schema.sql());
  }

  /** Reads JSON as a struct, array or map of a schema, with a map of options. */
  public static Column from_json(Column column, StructType schema) {
    return call("from_json", column, schema.sql());
  }

  /** Reads JSON as a struct, array or map of a schema, with a map of options. */
  public static Column from_json(Column column, Column schema, Map<String, String> options) {
    return call("from_json", column, schema, options(options));
  }

  /** Reads JSON as a struct, array or map of a schema, with a map of options. */
  public static Column from_json(Column column, DataType schema, Map<String, String> options) {
    return call("from_json", column, schema.sql(), options(options));
  }

  /** Reads JSON as a struct, array or map of a schema, with a map of options. */
  public static Column from_json(Column column, String schema, Map<String, String> options) {
    return call("from_json", column, schema, options(options));
  }

  /** Reads JSON as a struct, array or map of a schema, with a map of options. */
  public static Column from_json(Column column, StructType schema, Map<String, String> options) {
    return call("from_json", column, schema.sql(), options(options));
  }

  /** The time so many seconds after 1970 began, written by a pattern. */
  public static Column from_unixtime(Column ut) {
    return call("from_unixtime", ut);
  }

  /** The time so many seconds after 1970 began, written by a pattern. */
  public static Column from_unixtime(Column ut, String f) {
    return call("from_unixtime", ut, f);
  }

  /** Moves a time of UTC's clocks to those of a zone. */
  public static Column from_utc_timestamp(Column timestamp, Column zone) {
    return call("from_utc_timestamp", timestamp, zone);
  }

  /** Moves a time of UTC's clocks to those of a zone. */
  public static Column from_utc_timestamp(Column timestamp, String zone) {
    return call("from_utc_timestamp", timestamp, zone);
  }

  /** The element at an index counted from 0, or null if there is none. */
  public static Column get(Column column, Column index) {
    return call("get", column, index);
  }

  /**
   * What a path of {@code $}, {@code .name}, {@code ['name']}, {@code [index]} and {@code [*]}
   * leads to, as a string, or null.
   */
  public static Column get_json_object(Column column, String path) {
    return call("get_json_object", column, path);
  }

  /** The bit at a place, counted from 0 at the right. */
  public static Column getbit(Column column, Column position) {
    return call("getbit", column, position);
  }

  /** The largest argument. Nulls are skipped. */
  public static Column greatest(Column... columns) {
    return call("greatest", (Object[]) columns);
  }

  /** The largest argument. Nulls are skipped. */
  public static Column greatest(String columnName, String... columnNames) {
    return call("greatest", Columns.named(columnName, columnNames));
  }

  /** 1 in the rows of a rollup or cube that total over the column, and else 0. */
  public static Column grouping(Column column) {
    return call("grouping", column);
  }

  /** 1 in the rows of a rollup or cube that total over the column, and else 0. */
  public static Column grouping(String columnName) {
    return call("grouping", col(columnName));
  }

  /** The bits of {@code grouping} for all the keys, as one number. */
  public static Column grouping_id(Column... columns) {
    return call("grouping_id", (Object[]) columns);
  }

  /** The bits of {@code grouping} for all the keys, as one number. */
  public static Column grouping_id(String columnName, String... columnNames) {
    return call("grouping_id", Columns.named(columnName, columnNames));
  }

  /** A 32-bit Murmur3 hash of the values, the same as Spark's. */
  public static Column hash(Column... columns) {
    return call("hash", (Object[]) columns);
  }

  /** An integer, or the bytes of a string, in base 16. */
  public static Column hex(Column column) {
    return call("hex", column);
  }

  /**
   * A histogram of at most so many bins, each with its centre {@code x} and its height {@code y}.
   */
  public static Column histogram_numeric(Column column, Column nBins) {
    return call("histogram_numeric", column, nBins);
  }

  /**
   * The HMAC of a key and a message, with SHA-256 or else SHA-224, SHA-384, SHA-512, SHA-1 or MD5.
   */
  public static Column hmac(Column key, Column message) {
    return call("hmac", key, message);
  }

  /**
   * The HMAC of a key and a message, with SHA-256 or else SHA-224, SHA-384, SHA-512, SHA-1 or MD5.
   */
  public static Column hmac(Column key, Column message, Column algorithm) {
    return call("hmac", key, message, algorithm);
  }

  /** The hour, from 0 to 23. */
  public static Column hour(Column column) {
    return call("hour", column);
  }

  /** The length of a right triangle's longest side. */
  public static Column hypot(Column left, Column right) {
    return call("hypot", left, right);
  }

  /** The length of a right triangle's longest side. */
  public static Column hypot(Column left, String rightName) {
    return call("hypot", left, col(rightName));
  }

  /** The length of a right triangle's longest side. */
  public static Column hypot(Column left, double right) {
    return call("hypot", left, right);
  }

  /** The length of a right triangle's longest side. */
  public static Column hypot(String leftName, Column right) {
    return call("hypot", col(leftName), right);
  }

  /** The length of a right triangle's longest side. */
  public static Column hypot(String leftName, String rightName) {
    return call("hypot", col(leftName), col(rightName));
  }

  /** The length of a right triangle's longest side. */
  public static Column hypot(String leftName, double right) {
    return call("hypot", col(leftName), right);
  }

  /** The length of a right triangle's longest side. */
  public static Column hypot(double left, Column right) {
    return call("hypot", left, right);
  }

  /** The length of a right triangle's longest side. */
  public static Column hypot(double left, String rightName) {
    return call("hypot", left, col(rightName));
  }

  /** The first argument, or the second if that is null. */
  public static Column ifnull(Column first, Column second) {
    return call("ifnull", first, second);
  }

  /** The same as LIKE, but without regard to case. */
  public static Column ilike(Column text, Column pattern) {
    return call("ilike", text, pattern);
  }

  /** The same as LIKE, but without regard to case. */
  public static Column ilike(Column text, Column pattern, Column escapeChar) {
    return call("ilike", text, pattern, escapeChar);
  }

  /** The text in lower case, but for the first letter and each one after a space. */
  public static Column initcap(Column column) {
    return call("initcap", column);
  }

  /** A row for each struct in an array, with a column for each field. */
  public static Column inline(Column column) {
    return call("inline", column);
  }

  /** Like {@code inline}, with a row of nulls for a null or empty array. */
  public static Column inline_outer(Column column) {
    return call("inline_outer", column);
  }

  /**
   * Where the second string is in the first, from 1, or 0. Takes a start, backwards if negative,
   * and which occurrence to find.
   */
  public static Column instr(Column text, Column substring) {
    return call("instr", text, substring);
  }

  /**
   * Where the second string is in the first, from 1, or 0. Takes a start, backwards if negative,
   * and which occurrence to find.
   */
  public static Column instr(Column text, String substring) {
    return call("instr", text, substring);
  }

  /**
   * Where the second string is in the first, from 1, or 0. Takes a start, backwards if negative,
   * and which occurrence to find.
   */
  public static Column instr(Column text, Column substring, Column start) {
    return call("instr", text, substring, start);
  }

  /**
   * Where the second string is in the first, from 1, or 0. Takes a start, backwards if negative,
   * and which occurrence to find.
   */
  public static Column instr(Column text, Column substring, int start) {
    return call("instr", text, substring, start);
  }

  /**
   * Where the second string is in the first, from 1, or 0. Takes a start, backwards if negative,
   * and which occurrence to find.
   */
  public static Column instr(Column text, Column substring, Column start, Column occurrence) {
    return call("instr", text, substring, start, occurrence);
  }

  /**
   * Where the second string is in the first, from 1, or 0. Takes a start, backwards if negative,
   * and which occurrence to find.
   */
  public static Column instr(Column text, Column substring, int start, int occurrence) {
    return call("instr", text, substring, start, occurrence);
  }

  /** Whether the string's bytes are valid UTF-8. */
  public static Column is_valid_utf8(Column text) {
    return call("is_valid_utf8", text);
  }

  /** Whether the value is NaN. False for null. */
  public static Column isnan(Column column) {
    return call("isnan", column);
  }

  /** Whether the value is not null. */
  public static Column isnotnull(Column column) {
    return call("isnotnull", column);
  }

  /** Whether the value is null. */
  public static Column isnull(Column column) {
    return call("isnull", column);
  }

  /** How alike two strings are, from 0 to 1, with more weight on a shared start. */
  public static Column jaro_winkler_similarity(Column left, Column right) {
    return call("jaro_winkler_similarity", left, right);
  }

  /**
   * Calls a public static method, given its class, its name and its arguments, and gives the result
   * as a string.
   */
  public static Column java_method(Column... columns) {
    return call("java_method", (Object[]) columns);
  }

  /** The number of elements in a JSON array, or null for anything else. */
  public static Column json_array_length(Column column) {
    return call("json_array_length", column);
  }

  /** The keys of a JSON object, or null for anything else. */
  public static Column json_object_keys(Column column) {
    return call("json_object_keys", column);
  }

  /** One row with the values of the given keys of a JSON object, as strings. */
  public static Column json_tuple(Column json, String... fields) {
    return call("json_tuple", Columns.join(json, fields));
  }

  /** How heavy the tails are, with 0 for a normal distribution. */
  public static Column kurtosis(Column column) {
    return call("kurtosis", column);
  }

  /** How heavy the tails are, with 0 for a normal distribution. */
  public static Column kurtosis(String columnName) {
    return call("kurtosis", col(columnName));
  }

  /** The value a number of rows back, or a default if there is no such row. */
  public static Column lag(Column column, int offset) {
    return call("lag", column, offset);
  }

  /** The value a number of rows back, or a default if there is no such row. */
  public static Column lag(String columnName, int offset) {
    return call("lag", col(columnName), offset);
  }

  /** The value a number of rows back, or a default if there is no such row. */
  public static Column lag(Column column, int offset, @Nullable Object defaultValue) {
    return call("lag", column, offset, defaultValue);
  }

  /** The value a number of rows back, or a default if there is no such row. */
  public static Column lag(String columnName, int offset, @Nullable Object defaultValue) {
    return call("lag", col(columnName), offset, defaultValue);
  }

  /** The value a number of rows back, or a default if there is no such row. */
  public static Column lag(
      Column column, int offset, @Nullable Object defaultValue, boolean ignoreNulls) {
    return Columns.call("lag", nulls(ignoreNulls), new Object[] {column, offset, defaultValue});
  }

  /** The value in the last row or, given true or IGNORE NULLS, the last that is not null. */
  public static Column last(Column column) {
    return call("last", column);
  }

  /** The value in the last row or, given true or IGNORE NULLS, the last that is not null. */
  public static Column last(String columnName) {
    return call("last", col(columnName));
  }

  /** The value in the last row or, given true or IGNORE NULLS, the last that is not null. */
  public static Column last(Column column, boolean ignoreNulls) {
    return call("last", column, ignoreNulls);
  }

  /** The value in the last row or, given true or IGNORE NULLS, the last that is not null. */
  public static Column last(String columnName, boolean ignoreNulls) {
    return call("last", col(columnName), ignoreNulls);
  }

  /** The last day of the date's month. */
  public static Column last_day(Column column) {
    return call("last_day", column);
  }

  /** The value in the last row or, given true or IGNORE NULLS, the last that is not null. */
  public static Column last_value(Column column) {
    return call("last_value", column);
  }

  /** The value in the last row or, given true or IGNORE NULLS, the last that is not null. */
  public static Column last_value(Column column, Column ignoreNulls) {
    return call("last_value", column, ignoreNulls);
  }

  /** The text in lower case. */
  public static Column lcase(Column text) {
    return call("lcase", text);
  }

  /** The value a number of rows on, or a default if there is no such row. */
  public static Column lead(Column column, int offset) {
    return call("lead", column, offset);
  }

  /** The value a number of rows on, or a default if there is no such row. */
  public static Column lead(String columnName, int offset) {
    return call("lead", col(columnName), offset);
  }

  /** The value a number of rows on, or a default if there is no such row. */
  public static Column lead(Column column, int offset, @Nullable Object defaultValue) {
    return call("lead", column, offset, defaultValue);
  }

  /** The value a number of rows on, or a default if there is no such row. */
  public static Column lead(String columnName, int offset, @Nullable Object defaultValue) {
    return call("lead", col(columnName), offset, defaultValue);
  }

  /** The value a number of rows on, or a default if there is no such row. */
  public static Column lead(
      Column column, int offset, @Nullable Object defaultValue, boolean ignoreNulls) {
    return Columns.call("lead", nulls(ignoreNulls), new Object[] {column, offset, defaultValue});
  }

  /** The smallest argument. Nulls are skipped. */
  public static Column least(Column... columns) {
    return call("least", (Object[]) columns);
  }

  /** The smallest argument. Nulls are skipped. */
  public static Column least(String columnName, String... columnNames) {
    return call("least", Columns.named(columnName, columnNames));
  }

  /** The first characters or bytes. */
  public static Column left(Column text, Column length) {
    return call("left", text, length);
  }

  /** The number of characters in a string, or of bytes in a binary value. */
  public static Column len(Column column) {
    return call("len", column);
  }

  /** The number of characters in a string, or of bytes in a binary value. */
  public static Column length(Column column) {
    return call("length", column);
  }

  /**
   * The fewest edits of single characters that make one string the other, or -1 if that is above a
   * threshold.
   */
  public static Column levenshtein(Column left, Column right) {
    return call("levenshtein", left, right);
  }

  /**
   * The fewest edits of single characters that make one string the other, or -1 if that is above a
   * threshold.
   */
  public static Column levenshtein(Column left, Column right, int threshold) {
    return call("levenshtein", left, right, threshold);
  }

  /** Whether the text matches a pattern, in which % is any text and _ any character. */
  public static Column like(Column text, Column pattern) {
    return call("like", text, pattern);
  }

  /** Whether the text matches a pattern, in which % is any text and _ any character. */
  public static Column like(Column text, Column pattern, Column escapeChar) {
    return call("like", text, pattern, escapeChar);
  }

  /** Joins the values that are not null with a delimiter, in the order of WITHIN GROUP. */
  public static Column listagg(Column column) {
    return call("listagg", column);
  }

  /** Joins the values that are not null with a delimiter, in the order of WITHIN GROUP. */
  public static Column listagg(Column column, Column delimiter) {
    return call("listagg", column, delimiter);
  }

  /** Like {@code listagg}, with each value counted once. */
  public static Column listagg_distinct(Column column) {
    return Columns.call("listagg", Modifiers.DISTINCT, new Object[] {column});
  }

  /** Like {@code listagg}, with each value counted once. */
  public static Column listagg_distinct(Column column, Column delimiter) {
    return Columns.call("listagg", Modifiers.DISTINCT, new Object[] {column, delimiter});
  }

  /** The natural logarithm, or null unless above zero. */
  public static Column ln(Column column) {
    return call("ln", column);
  }

  /** The local date and time at which the query started. */
  public static Column localtimestamp() {
    return call("localtimestamp");
  }

  /** Where the first string is in the second, from 1, or 0. Takes a start. */
  public static Column locate(String substr, Column text) {
    return call("locate", substr, text);
  }

  /** Where the first string is in the second, from 1, or 0. Takes a start. */
  public static Column locate(String substr, Column text, int position) {
    return call("locate", substr, text, position);
  }

  /** The natural logarithm, or null unless above zero. */
  public static Column log(Column column) {
    return call("ln", column);
  }

  /** The natural logarithm, or null unless above zero. */
  public static Column log(String columnName) {
    return call("ln", col(columnName));
  }

  /** The logarithm to a base, which comes first and is by default e. */
  public static Column log(double base, Column first) {
    return call("log", base, first);
  }

  /** The logarithm to a base, which comes first and is by default e. */
  public static Column log(double base, String columnName) {
    return call("log", base, col(columnName));
  }

  /** The logarithm to base 10. */
  public static Column log10(Column column) {
    return call("log10", column);
  }

  /** The logarithm to base 10. */
  public static Column log10(String columnName) {
    return call("log10", col(columnName));
  }

  /** The natural logarithm of one more, exact near zero. */
  public static Column log1p(Column column) {
    return call("log1p", column);
  }

  /** The natural logarithm of one more, exact near zero. */
  public static Column log1p(String columnName) {
    return call("log1p", col(columnName));
  }

  /** The logarithm to base 2. */
  public static Column log2(Column column) {
    return call("log2", column);
  }

  /** The logarithm to base 2. */
  public static Column log2(String columnName) {
    return call("log2", col(columnName));
  }

  /** The text in lower case. */
  public static Column lower(Column column) {
    return call("lower", column);
  }

  /** Fills the text on the left up to a length, or cuts it to that length. */
  public static Column lpad(Column text, Column length, Column pad) {
    return call("lpad", text, length, pad);
  }

  /** Fills the text on the left up to a length, or cuts it to that length. */
  public static Column lpad(Column text, int length, String pad) {
    return call("lpad", text, length, pad);
  }

  /** Fills the text on the left up to a length, or cuts it to that length. */
  public static Column lpad(Column text, int length, byte[] pad) {
    return call("lpad", text, length, pad);
  }

  /** Removes spaces, or any of the given characters, from the start. */
  public static Column ltrim(Column column) {
    return call("ltrim", column);
  }

  /** Removes spaces, or any of the given characters, from the start. */
  public static Column ltrim(Column column, Column trim) {
    return call("ltrim", trim, column);
  }

  /** Removes spaces, or any of the given characters, from the start. */
  public static Column ltrim(Column column, String trimString) {
    return call("ltrim", trimString, column);
  }

  /** The date of a year, month and day. */
  public static Column make_date(Column year, Column month, Column day) {
    return call("make_date", year, month, day);
  }

  /** An interval of days, hours, minutes and seconds. */
  public static Column make_dt_interval() {
    return call("make_dt_interval");
  }

  /** An interval of days, hours, minutes and seconds. */
  public static Column make_dt_interval(Column days) {
    return call("make_dt_interval", days);
  }

  /** An interval of days, hours, minutes and seconds. */
  public static Column make_dt_interval(Column days, Column hours) {
    return call("make_dt_interval", days, hours);
  }

  /** An interval of days, hours, minutes and seconds. */
  public static Column make_dt_interval(Column days, Column hours, Column mins) {
    return call("make_dt_interval", days, hours, mins);
  }

  /** An interval of days, hours, minutes and seconds. */
  public static Column make_dt_interval(Column days, Column hours, Column mins, Column secs) {
    return call("make_dt_interval", days, hours, mins, secs);
  }

  /** An interval of years, months, weeks, days, hours, minutes and seconds. */
  public static Column make_interval() {
    return call("make_interval");
  }

  /** An interval of years, months, weeks, days, hours, minutes and seconds. */
  public static Column make_interval(Column years) {
    return call("make_interval", years);
  }

  /** An interval of years, months, weeks, days, hours, minutes and seconds. */
  public static Column make_interval(Column years, Column months) {
    return call("make_interval", years, months);
  }

  /** An interval of years, months, weeks, days, hours, minutes and seconds. */
  public static Column make_interval(Column years, Column months, Column weeks) {
    return call("make_interval", years, months, weeks);
  }

  /** An interval of years, months, weeks, days, hours, minutes and seconds. */
  public static Column make_interval(Column years, Column months, Column weeks, Column days) {
    return call("make_interval", years, months, weeks, days);
  }

  /** An interval of years, months, weeks, days, hours, minutes and seconds. */
  public static Column make_interval(
      Column years, Column months, Column weeks, Column days, Column hours) {
    return call("make_interval", years, months, weeks, days, hours);
  }

  /** An interval of years, months, weeks, days, hours, minutes and seconds. */
  public static Column make_interval(
      Column years, Column months, Column weeks, Column days, Column hours, Column mins) {
    return call("make_interval", years, months, weeks, days, hours, mins);
  }

  /** An interval of years, months, weeks, days, hours, minutes and seconds. */
  public static Column make_interval(
      Column years,
      Column months,
      Column weeks,
      Column days,
      Column hours,
      Column mins,
      Column secs) {
    return call("make_interval", years, months, weeks, days, hours, mins, secs);
  }

  /** The time of an hour, a minute and seconds. */
  public static Column make_time(Column hour, Column minute, Column second) {
    return call("make_time", hour, minute, second);
  }

  /** A timestamp of six fields, or of a date and a time. A time zone may follow. */
  public static Column make_timestamp(Column date, Column time) {
    return call("make_timestamp", date, time);
  }

  /** A timestamp of six fields, or of a date and a time. A time zone may follow. */
  public static Column make_timestamp(Column date, Column time, Column timezone) {
    return call("make_timestamp", date, time, timezone);
  }

  /** A timestamp of six fields, or of a date and a time. A time zone may follow. */
  public static Column make_timestamp(
      Column years, Column months, Column days, Column hours, Column mins, Column secs) {
    return call("make_timestamp", years, months, days, hours, mins, secs);
  }

  /** A timestamp of six fields, or of a date and a time. A time zone may follow. */
  public static Column make_timestamp(
      Column years,
      Column months,
      Column days,
      Column hours,
      Column mins,
      Column secs,
      Column timezone) {
    return call("make_timestamp", years, months, days, hours, mins, secs, timezone);
  }

  /** A timestamp of six fields, or of a date and a time. A time zone may follow. */
  public static Column make_timestamp_ltz(
      Column years, Column months, Column days, Column hours, Column mins, Column secs) {
    return call("make_timestamp_ltz", years, months, days, hours, mins, secs);
  }

  /** A timestamp of six fields, or of a date and a time. A time zone may follow. */
  public static Column make_timestamp_ltz(
      Column years,
      Column months,
      Column days,
      Column hours,
      Column mins,
      Column secs,
      Column timezone) {
    return call("make_timestamp_ltz", years, months, days, hours, mins, secs, timezone);
  }

  /** A timestamp of six fields, or of a date and a time. */
  public static Column make_timestamp_ntz(Column date, Column time) {
    return call("make_timestamp_ntz", date, time);
  }

  /** A timestamp of six fields, or of a date and a time. */
  public static Column make_timestamp_ntz(
      Column years, Column months, Column days, Column hours, Column mins, Column secs) {
    return call("make_timestamp_ntz", years, months, days, hours, mins, secs);
  }

  /** The string with U+FFFD in place of bytes that are not valid UTF-8. */
  public static Column make_valid_utf8(Column text) {
    return call("make_valid_utf8", text);
  }

  /** An interval of years and months. */
  public static Column make_ym_interval() {
    return call("make_ym_interval");
  }

  /** An interval of years and months. */
  public static Column make_ym_interval(Column years) {
    return call("make_ym_interval", years);
  }

  /** An interval of years and months. */
  public static Column make_ym_interval(Column years, Column months) {
    return call("make_ym_interval", years, months);
  }

  /** A map of keys and values in turn. */
  public static Column map(Column... columns) {
    return call("map", (Object[]) columns);
  }

  /** One map with the entries of all. */
  public static Column map_concat(Column... columns) {
    return call("map_concat", (Object[]) columns);
  }

  /** Whether the map has the key. */
  public static Column map_contains_key(Column column, @Nullable Object key) {
    return call("map_contains_key", column, key);
  }

  /** An array of structs with the fields {@code key} and {@code value}. */
  public static Column map_entries(Column column) {
    return call("map_entries", column);
  }

  /** A map of an array of keys and an equally long array of values. */
  public static Column map_from_arrays(Column keys, Column values) {
    return call("map_from_arrays", keys, values);
  }

  /** A map of an array of structs, each a key and a value. */
  public static Column map_from_entries(Column column) {
    return call("map_from_entries", column);
  }

  /** An array of the keys. */
  public static Column map_keys(Column column) {
    return call("map_keys", column);
  }

  /** An array of the values. */
  public static Column map_values(Column column) {
    return call("map_values", column);
  }

  /**
   * Replaces upper-case letters, lower-case letters, digits and other characters by one character
   * each. NULL keeps that kind.
   */
  public static Column mask(Column input) {
    return call("mask", input);
  }

  /**
   * Replaces upper-case letters, lower-case letters, digits and other characters by one character
   * each. NULL keeps that kind.
   */
  public static Column mask(Column input, Column upperChar) {
    return call("mask", input, upperChar);
  }

  /**
   * Replaces upper-case letters, lower-case letters, digits and other characters by one character
   * each. NULL keeps that kind.
   */
  public static Column mask(Column input, Column upperChar, Column lowerChar) {
    return call("mask", input, upperChar, lowerChar);
  }

  /**
   * Replaces upper-case letters, lower-case letters, digits and other characters by one character
   * each. NULL keeps that kind.
   */
  public static Column mask(Column input, Column upperChar, Column lowerChar, Column digitChar) {
    return call("mask", input, upperChar, lowerChar, digitChar);
  }

  /**
   * Replaces upper-case letters, lower-case letters, digits and other characters by one character
   * each. NULL keeps that kind.
   */
  public static Column mask(
      Column input, Column upperChar, Column lowerChar, Column digitChar, Column otherChar) {
    return call("mask", input, upperChar, lowerChar, digitChar, otherChar);
  }

  /** The greatest value. */
  public static Column max(Column column) {
    return call("max", column);
  }

  /** The greatest value. */
  public static Column max(String columnName) {
    return call("max", col(columnName));
  }

  /**
   * The first argument where the second is greatest or, given k, an array of those at the k
   * greatest.
   */
  public static Column max_by(Column column, Column order) {
    return call("max_by", column, order);
  }

  /**
   * The first argument where the second is greatest or, given k, an array of those at the k
   * greatest.
   */
  public static Column max_by(Column column, Column order, Column k) {
    return call("max_by", column, order, k);
  }

  /**
   * The first argument where the second is greatest or, given k, an array of those at the k
   * greatest.
   */
  public static Column max_by(Column column, Column order, int k) {
    return call("max_by", column, order, k);
  }

  /** The MD5 digest in hexadecimal. */
  public static Column md5(Column column) {
    return call("md5", column);
  }

  /** The mean of the values. */
  public static Column mean(Column column) {
    return call("avg", column);
  }

  /** The mean of the values. */
  public static Column mean(String columnName) {
    return call("avg", col(columnName));
  }

  /** The middle value, or the mean of the middle two. */
  public static Column median(Column column) {
    return call("median", column);
  }

  /** The least value. */
  public static Column min(Column column) {
    return call("min", column);
  }

  /** The least value. */
  public static Column min(String columnName) {
    return call("min", col(columnName));
  }

  /** The first argument where the second is least or, given k, an array of those at the k least. */
  public static Column min_by(Column column, Column order) {
    return call("min_by", column, order);
  }

  /** The first argument where the second is least or, given k, an array of those at the k least. */
  public static Column min_by(Column column, Column order, Column k) {
    return call("min_by", column, order, k);
  }

  /** The first argument where the second is least or, given k, an array of those at the k least. */
  public static Column min_by(Column column, Column order, int k) {
    return call("min_by", column, order, k);
  }

  /** The minute, from 0 to 59. */
  public static Column minute(Column column) {
    return call("minute", column);
  }

  /**
   * The most frequent value. Of several it is the least or, as {@code mode() WITHIN GROUP (ORDER BY
   * x)}, the first in that order.
   */
  public static Column mode(Column column) {
    return call("mode", column);
  }

  /**
   * The most frequent value. Of several it is the least or, as {@code mode() WITHIN GROUP (ORDER BY
   * x)}, the first in that order.
   */
  public static Column mode(Column column, boolean deterministic) {
    return call("mode", column, deterministic);
  }

  /** A number that is unique and grows from row to row, with gaps between partitions. */
  public static Column monotonically_increasing_id() {
    return call("monotonically_increasing_id");
  }

  /** A number that is unique and grows from row to row, with gaps between partitions. */
  public static Column monotonicallyIncreasingId() {
    return call("monotonically_increasing_id");
  }

  /** The month, from 1 to 12. */
  public static Column month(Column column) {
    return call("month", column);
  }

  /** The month, in three letters. */
  public static Column monthname(Column timeExp) {
    return call("monthname", timeExp);
  }

  /** The months from the second timestamp to the first, with days as 31sts. */
  public static Column months_between(Column end, Column start) {
    return call("months_between", end, start);
  }

  /** The months from the second timestamp to the first, with days as 31sts. */
  public static Column months_between(Column end, Column start, boolean roundOff) {
    return call("months_between", end, start, roundOff);
  }

  /** A struct of names and values in turn. */
  public static Column named_struct(Column... columns) {
    return call("named_struct", (Object[]) columns);
  }

  /** The first argument, or the second if that is NaN. */
  public static Column nanvl(Column first, Column second) {
    return call("nanvl", first, second);
  }

  /** The value with the other sign. */
  public static Column negate(Column column) {
    return call("negative", column);
  }

  /** The value with the other sign. */
  public static Column negative(Column column) {
    return call("negative", column);
  }

  /** The first later date that is a named day of the week. */
  public static Column next_day(Column date, Column dayOfWeek) {
    return call("next_day", date, dayOfWeek);
  }

  /** The first later date that is a named day of the week. */
  public static Column next_day(Column date, String dayOfWeek) {
    return call("next_day", date, dayOfWeek);
  }

  /** The opposite of a condition. */
  public static Column not(Column column) {
    return call("not", column);
  }

  /** When the query started. */
  public static Column now() {
    return call("now");
  }

  /** The value in the nth row of the frame. */
  public static Column nth_value(Column column, int offset) {
    return call("nth_value", column, offset);
  }

  /** The value in the nth row of the frame. */
  public static Column nth_value(Column column, int offset, boolean ignoreNulls) {
    return Columns.call("nth_value", nulls(ignoreNulls), new Object[] {column, offset});
  }

  /** Which of n nearly equal runs of rows this one is in, from 1. */
  public static Column ntile(int n) {
    return call("ntile", n);
  }

  /** The first argument, or null if it equals the second. */
  public static Column nullif(Column first, Column second) {
    return call("nullif", first, second);
  }

  /** The value, or null if it is zero. */
  public static Column nullifzero(Column column) {
    return call("nullifzero", column);
  }

  /** The first argument, or the second if that is null. */
  public static Column nvl(Column first, Column second) {
    return call("nvl", first, second);
  }

  /** The second argument if the first is not null, or else the third. */
  public static Column nvl2(Column first, Column second, Column third) {
    return call("nvl2", first, second, third);
  }

  /** The number of bytes. */
  public static Column octet_length(Column column) {
    return call("octet_length", column);
  }

  /** Replaces a length from a position, by default as much as the replacement has. */
  public static Column overlay(Column source, Column replace, Column position) {
    return call("overlay", source, replace, position);
  }

  /** Replaces a length from a position, by default as much as the replacement has. */
  public static Column overlay(Column source, Column replace, Column position, Column length) {
    return call("overlay", source, replace, position, length);
  }

  /**
   * The HOST, PATH, QUERY, REF, PROTOCOL, FILE, AUTHORITY or USERINFO of a URL, or one key's value
   * in its QUERY.
   */
  public static Column parse_url(Column url, Column partToExtract) {
    return call("parse_url", url, partToExtract);
  }

  /**
   * The HOST, PATH, QUERY, REF, PROTOCOL, FILE, AUTHORITY or USERINFO of a URL, or one key's value
   * in its QUERY.
   */
  public static Column parse_url(Column url, Column partToExtract, Column key) {
    return call("parse_url", url, partToExtract, key);
  }

  /** The rank, scaled to run from 0 to 1. */
  public static Column percent_rank() {
    return call("percent_rank");
  }

  /**
   * The value at a percentile from 0 to 1, or at each of an array of them, interpolated. A third
   * argument says how often each row counts.
   */
  public static Column percentile(Column column, Column percentage) {
    return call("percentile", column, percentage);
  }

  /**
   * The value at a percentile from 0 to 1, or at each of an array of them, interpolated. A third
   * argument says how often each row counts.
   */
  public static Column percentile(Column column, Column percentage, Column frequency) {
    return call("percentile", column, percentage, frequency);
  }

  /**
   * A value near a percentile, or near each of an array of them. Its rank is off by at most
   * 1/accuracy of the rows.
   */
  public static Column percentile_approx(Column column, Column percentage, Column accuracy) {
    return call("percentile_approx", column, percentage, accuracy);
  }

  /** The number pi. */
  public static Column pi() {
    return call("pi");
  }

  /** The remainder, made positive by adding the divisor. */
  public static Column pmod(Column dividend, Column divisor) {
    return call("pmod", dividend, divisor);
  }

  /** Like {@code explode}, with the position from 0 in the column {@code pos}. */
  public static Column posexplode(Column column) {
    return call("posexplode", column);
  }

  /** Like {@code posexplode}, with a row of nulls for a null or empty collection. */
  public static Column posexplode_outer(Column column) {
    return call("posexplode_outer", column);
  }

  /** Where the first string is in the second, from 1, or 0. Takes a start. */
  public static Column position(Column substr, Column text) {
    return call("position", substr, text);
  }

  /** Where the first string is in the second, from 1, or 0. Takes a start. */
  public static Column position(Column substr, Column text, Column start) {
    return call("position", substr, text, start);
  }

  /** The value itself. */
  public static Column positive(Column column) {
    return call("positive", column);
  }

  /** A number to a power. */
  public static Column pow(Column left, Column right) {
    return call("power", left, right);
  }

  /** A number to a power. */
  public static Column pow(Column left, String rightName) {
    return call("power", left, col(rightName));
  }

  /** A number to a power. */
  public static Column pow(Column left, double right) {
    return call("power", left, right);
  }

  /** A number to a power. */
  public static Column pow(String leftName, Column right) {
    return call("power", col(leftName), right);
  }

  /** A number to a power. */
  public static Column pow(String leftName, String rightName) {
    return call("power", col(leftName), col(rightName));
  }

  /** A number to a power. */
  public static Column pow(String leftName, double right) {
    return call("power", col(leftName), right);
  }

  /** A number to a power. */
  public static Column pow(double left, Column right) {
    return call("power", left, right);
  }

  /** A number to a power. */
  public static Column pow(double left, String rightName) {
    return call("power", left, col(rightName));
  }

  /** A number to a power. */
  public static Column power(Column left, Column right) {
    return call("power", left, right);
  }

  /** Fills a format of {@code java.util.Formatter} with values. */
  public static Column printf(Column format, Column... arguments) {
    return call("printf", Columns.join(format, arguments));
  }

  /** The quarter, from 1 to 4. */
  public static Column quarter(Column column) {
    return call("quarter", column);
  }

  /** The text in single quotes, with a backslash before each quote in it. */
  public static Column quote(Column text) {
    return call("quote", text);
  }

  /** Degrees as radians. */
  public static Column radians(Column column) {
    return call("radians", column);
  }

  /** Degrees as radians. */
  public static Column radians(String columnName) {
    return call("radians", col(columnName));
  }

  /** Fails the query with a message. */
  public static Column raise_error(Column column) {
    return call("raise_error", column);
  }

  /** A random number from 0 up to 1, perhaps by a seed. */
  public static Column rand() {
    return call("rand");
  }

  /** A random number from 0 up to 1, perhaps by a seed. */
  public static Column rand(long seed) {
    return call("rand", seed);
  }

  /** A random number of the standard normal distribution, perhaps by a seed. */
  public static Column randn() {
    return call("randn");
  }

  /** A random number of the standard normal distribution, perhaps by a seed. */
  public static Column randn(long seed) {
    return call("randn", seed);
  }

  /** A random number from 0 up to 1, perhaps by a seed. */
  public static Column random() {
    return call("random");
  }

  /** A random number from 0 up to 1, perhaps by a seed. */
  public static Column random(Column seed) {
    return call("random", seed);
  }

  /** A random string of letters and digits of a length, which a seed makes repeatable. */
  public static Column randstr(Column length) {
    return call("randstr", length);
  }

  /** A random string of letters and digits of a length, which a seed makes repeatable. */
  public static Column randstr(Column length, Column seed) {
    return call("randstr", length, seed);
  }

  /** One more than the number of rows that sort before this one. */
  public static Column rank() {
    return call("rank");
  }

  /**
   * Calls a public static method, given its class, its name and its arguments, and gives the result
   * as a string.
   */
  public static Column reflect(Column... columns) {
    return call("reflect", (Object[]) columns);
  }

  /** Whether a regular expression matches some part of the text. */
  public static Column regexp(Column text, Column regexp) {
    return call("regexp", text, regexp);
  }

  /** The number of matches. */
  public static Column regexp_count(Column text, Column regexp) {
    return call("regexp_count", text, regexp);
  }

  /** A group of the first match, by default group 1. Empty if nothing matches. */
  public static Column regexp_extract(Column column, String exp, int groupIdx) {
    return call("regexp_extract", column, exp, groupIdx);
  }

  /** A group of each match, by default group 1. */
  public static Column regexp_extract_all(Column text, Column regexp) {
    return call("regexp_extract_all", text, regexp);
  }

  /** A group of each match, by default group 1. */
  public static Column regexp_extract_all(Column text, Column regexp, Column index) {
    return call("regexp_extract_all", text, regexp, index);
  }

  /** Where the first match starts, from 1, or 0. */
  public static Column regexp_instr(Column text, Column regexp) {
    return call("regexp_instr", text, regexp);
  }

  /** Where the first match starts, from 1, or 0. */
  public static Column regexp_instr(Column text, Column regexp, Column index) {
    return call("regexp_instr", text, regexp, index);
  }

  /** Whether a regular expression matches some part of the text. */
  public static Column regexp_like(Column text, Column regexp) {
    return call("regexp_like", text, regexp);
  }

  /** Replaces each match from a position on. In the replacement, {@code $1} stands for group 1. */
  public static Column regexp_replace(Column column, Column pattern, Column replacement) {
    return call("regexp_replace", column, pattern, replacement);
  }

  /** Replaces each match from a position on. In the replacement, {@code $1} stands for group 1. */
  public static Column regexp_replace(Column column, String pattern, String replacement) {
    return call("regexp_replace", column, pattern, replacement);
  }

  /** Replaces each match from a position on. In the replacement, {@code $1} stands for group 1. */
  public static Column regexp_replace(
      Column column, Column pattern, Column replacement, Column position) {
    return call("regexp_replace", column, pattern, replacement, position);
  }

  /** Replaces each match from a position on. In the replacement, {@code $1} stands for group 1. */
  public static Column regexp_replace(
      Column column, String pattern, String replacement, int position) {
    return call("regexp_replace", column, pattern, replacement, position);
  }

  /** The first match, or null if there is none or it is empty. */
  public static Column regexp_substr(Column text, Column regexp) {
    return call("regexp_substr", text, regexp);
  }

  /** The mean of x. */
  public static Column regr_avgx(Column y, Column x) {
    return call("regr_avgx", y, x);
  }

  /** The mean of y. */
  public static Column regr_avgy(Column y, Column x) {
    return call("regr_avgy", y, x);
  }

  /**
   * The number of pairs {@code (y, x)} without a null. The other {@code regr_} functions see only
   * these.
   */
  public static Column regr_count(Column y, Column x) {
    return call("regr_count", y, x);
  }

  /** Where the least-squares line crosses the y axis. */
  public static Column regr_intercept(Column y, Column x) {
    return call("regr_intercept", y, x);
  }

  /** The share of y's variance that the least-squares line explains. */
  public static Column regr_r2(Column y, Column x) {
    return call("regr_r2", y, x);
  }

  /** The slope of the least-squares line. */
  public static Column regr_slope(Column y, Column x) {
    return call("regr_slope", y, x);
  }

  /** The sum of the squares of x's distances from its mean. */
  public static Column regr_sxx(Column y, Column x) {
    return call("regr_sxx", y, x);
  }

  /** The sum of the products of x's and y's distances from their means. */
  public static Column regr_sxy(Column y, Column x) {
    return call("regr_sxy", y, x);
  }

  /** The sum of the squares of y's distances from its mean. */
  public static Column regr_syy(Column y, Column x) {
    return call("regr_syy", y, x);
  }

  /** The text a number of times over. */
  public static Column repeat(Column text, Column n) {
    return call("repeat", text, n);
  }

  /** The text a number of times over. */
  public static Column repeat(Column text, int n) {
    return call("repeat", text, n);
  }

  /** Replaces each occurrence of the second string by the third, or removes it. */
  public static Column replace(Column source, Column search) {
    return call("replace", source, search);
  }

  /** Replaces each occurrence of the second string by the third, or removes it. */
  public static Column replace(Column source, Column search, Column replace) {
    return call("replace", source, search, replace);
  }

  /** A string, binary value or array from back to front. */
  public static Column reverse(Column column) {
    return call("reverse", column);
  }

  /** The last characters. */
  public static Column right(Column text, Column length) {
    return call("right", text, length);
  }

  /** The nearest whole double, halves to even. */
  public static Column rint(Column column) {
    return call("rint", column);
  }

  /** The nearest whole double, halves to even. */
  public static Column rint(String columnName) {
    return call("rint", col(columnName));
  }

  /** Whether a regular expression matches some part of the text. */
  public static Column rlike(Column text, Column regexp) {
    return call("rlike", text, regexp);
  }

  /** Rounds to so many digits after the point, halves away from zero. */
  public static Column round(Column column) {
    return call("round", column);
  }

  /** Rounds to so many digits after the point, halves away from zero. */
  public static Column round(Column column, Column scale) {
    return call("round", column, scale);
  }

  /** Rounds to so many digits after the point, halves away from zero. */
  public static Column round(Column column, int scale) {
    return call("round", column, scale);
  }

  /** The row's place in its partition, from 1. */
  public static Column row_number() {
    return call("row_number");
  }

  /** Fills the text on the right up to a length, or cuts it to that length. */
  public static Column rpad(Column text, Column length, Column pad) {
    return call("rpad", text, length, pad);
  }

  /** Fills the text on the right up to a length, or cuts it to that length. */
  public static Column rpad(Column text, int length, String pad) {
    return call("rpad", text, length, pad);
  }

  /** Fills the text on the right up to a length, or cuts it to that length. */
  public static Column rpad(Column text, int length, byte[] pad) {
    return call("rpad", text, length, pad);
  }

  /** Removes spaces, or any of the given characters, from the end. */
  public static Column rtrim(Column column) {
    return call("rtrim", column);
  }

  /** Removes spaces, or any of the given characters, from the end. */
  public static Column rtrim(Column column, Column trim) {
    return call("rtrim", trim, column);
  }

  /** Removes spaces, or any of the given characters, from the end. */
  public static Column rtrim(Column column, String trimString) {
    return call("rtrim", trimString, column);
  }

  /** The schema that a constant record suggests, with a map of options. */
  public static Column schema_of_csv(Column csv) {
    return call("schema_of_csv", csv);
  }

  /** The schema that a constant record suggests, with a map of options. */
  public static Column schema_of_csv(String csv) {
    return call("schema_of_csv", csv);
  }

  /** The schema that a constant record suggests, with a map of options. */
  public static Column schema_of_csv(Column csv, Map<String, String> options) {
    return call("schema_of_csv", csv, options(options));
  }

  /** The type that a constant JSON text suggests, with a map of options. */
  public static Column schema_of_json(Column json) {
    return call("schema_of_json", json);
  }

  /** The type that a constant JSON text suggests, with a map of options. */
  public static Column schema_of_json(String json) {
    return call("schema_of_json", json);
  }

  /** The type that a constant JSON text suggests, with a map of options. */
  public static Column schema_of_json(Column json, Map<String, String> options) {
    return call("schema_of_json", json, options(options));
  }

  /** The secant of radians. */
  public static Column sec(Column column) {
    return call("sec", column);
  }

  /** The whole seconds, from 0 to 59. */
  public static Column second(Column column) {
    return call("second", column);
  }

  /** The words of each sentence, by the rules of a language and country. */
  public static Column sentences(Column string) {
    return call("sentences", string);
  }

  /** The words of each sentence, by the rules of a language and country. */
  public static Column sentences(Column string, Column language) {
    return call("sentences", string, language);
  }

  /** The words of each sentence, by the rules of a language and country. */
  public static Column sentences(Column string, Column language, Column country) {
    return call("sentences", string, language, country);
  }

  /** The integers, dates or timestamps from a start to a stop, both included, by a step. */
  public static Column sequence(Column start, Column stop) {
    return call("sequence", start, stop);
  }

  /** The integers, dates or timestamps from a start to a stop, both included, by a step. */
  public static Column sequence(Column start, Column stop, Column step) {
    return call("sequence", start, stop, step);
  }

  /** The name of the user that the engine runs as. */
  public static Column session_user() {
    return call("session_user");
  }

  /** The run of activity that a timestamp belongs to, which a gap of some length ends. */
  public static Column session_window(Column timeColumn, Column gapDuration) {
    return call("session_window", timeColumn, gapDuration);
  }

  /** The run of activity that a timestamp belongs to, which a gap of some length ends. */
  public static Column session_window(Column timeColumn, String gapDuration) {
    return call("session_window", timeColumn, gapDuration);
  }

  /** The SHA-1 digest in hexadecimal. */
  public static Column sha(Column column) {
    return call("sha", column);
  }

  /** The SHA-1 digest in hexadecimal. */
  public static Column sha1(Column column) {
    return call("sha1", column);
  }

  /**
   * The SHA-2 digest of 224, 256 (also 0), 384 or 512 bits in hexadecimal. Null for other sizes.
   */
  public static Column sha2(Column column, int numBits) {
    return call("sha2", column, numBits);
  }

  /** Shifts bits to the left. */
  public static Column shiftleft(Column column, int numBits) {
    return call("shiftleft", column, numBits);
  }

  /** Shifts bits to the left. */
  public static Column shiftLeft(Column column, int numBits) {
    return call("shiftleft", column, numBits);
  }

  /** Shifts bits to the right, keeping the sign. */
  public static Column shiftright(Column column, int numBits) {
    return call("shiftright", column, numBits);
  }

  /** Shifts bits to the right, keeping the sign. */
  public static Column shiftRight(Column column, int numBits) {
    return call("shiftright", column, numBits);
  }

  /** Shifts bits to the right, filling with zeros. */
  public static Column shiftrightunsigned(Column column, int numBits) {
    return call("shiftrightunsigned", column, numBits);
  }

  /** Shifts bits to the right, filling with zeros. */
  public static Column shiftRightUnsigned(Column column, int numBits) {
    return call("shiftrightunsigned", column, numBits);
  }

  /** The elements in a random order, which a seed makes repeatable. */
  public static Column shuffle(Column column) {
    return call("shuffle", column);
  }

  /** The elements in a random order, which a seed makes repeatable. */
  public static Column shuffle(Column column, Column seed) {
    return call("shuffle", column, seed);
  }

  /** -1, 0 or 1, by the value's sign. */
  public static Column sign(Column column) {
    return call("sign", column);
  }

  /** -1, 0 or 1, by the value's sign. */
  public static Column signum(Column column) {
    return call("signum", column);
  }

  /** -1, 0 or 1, by the value's sign. */
  public static Column signum(String columnName) {
    return call("signum", col(columnName));
  }

  /** The sine of radians. */
  public static Column sin(Column column) {
    return call("sin", column);
  }

  /** The sine of radians. */
  public static Column sin(String columnName) {
    return call("sin", col(columnName));
  }

  /** The hyperbolic sine. */
  public static Column sinh(Column column) {
    return call("sinh", column);
  }

  /** The hyperbolic sine. */
  public static Column sinh(String columnName) {
    return call("sinh", col(columnName));
  }

  /**
   * The number of elements in an array or entries in a map. For null it is null, or -1 with ANSI
   * mode off.
   */
  public static Column size(Column column) {
    return call("size", column);
  }

  /** How far the values lean to one side of their mean. */
  public static Column skewness(Column column) {
    return call("skewness", column);
  }

  /** How far the values lean to one side of their mean. */
  public static Column skewness(String columnName) {
    return call("skewness", col(columnName));
  }

  /** At most a number of elements from an index, counted from 1 or if negative from the end. */
  public static Column slice(Column x, Column start, Column length) {
    return call("slice", x, start, length);
  }

  /** At most a number of elements from an index, counted from 1 or if negative from the end. */
  public static Column slice(Column x, int start, int length) {
    return call("slice", x, start, length);
  }

  /** Whether some condition is true. */
  public static Column some(Column column) {
    return call("some", column);
  }

  /** The array in ascending order with nulls first or, given false, in the opposite order. */
  public static Column sort_array(Column column) {
    return call("sort_array", column);
  }

  /** The array in ascending order with nulls first or, given false, in the opposite order. */
  public static Column sort_array(Column column, boolean asc) {
    return call("sort_array", column, asc);
  }

  /**
   * The Soundex code of an English name. A text that does not start with a letter stays as it is.
   */
  public static Column soundex(Column column) {
    return call("soundex", column);
  }

  /** The number of the partition that the row is in. */
  public static Column spark_partition_id() {
    return call("spark_partition_id");
  }

  /** The parts between matches. A positive limit is the most parts there may be. */
  public static Column split(Column text, Column pattern) {
    return call("split", text, pattern);
  }

  /** The parts between matches. A positive limit is the most parts there may be. */
  public static Column split(Column text, String pattern) {
    return call("split", text, pattern);
  }

  /** The parts between matches. A positive limit is the most parts there may be. */
  public static Column split(Column text, Column pattern, Column limit) {
    return call("split", text, pattern, limit);
  }

  /** The parts between matches. A positive limit is the most parts there may be. */
  public static Column split(Column text, String pattern, int limit) {
    return call("split", text, pattern, limit);
  }

  /**
   * The nth of the parts between delimiters, counted from the end if negative. Empty if there is
   * none.
   */
  public static Column split_part(Column text, Column delimiter, Column partNum) {
    return call("split_part", text, delimiter, partNum);
  }

  /** The square root. */
  public static Column sqrt(Column column) {
    return call("sqrt", column);
  }

  /** The square root. */
  public static Column sqrt(String columnName) {
    return call("sqrt", col(columnName));
  }

  /** Deals the values after the first argument into that many rows. */
  public static Column stack(Column... columns) {
    return call("stack", (Object[]) columns);
  }

  /** Whether the first string starts with the second. */
  public static Column startswith(Column text, Column prefix) {
    return call("startswith", text, prefix);
  }

  /** The standard deviation of a sample. */
  public static Column std(Column column) {
    return call("std", column);
  }

  /** The standard deviation of a sample. */
  public static Column stddev(Column column) {
    return call("stddev", column);
  }

  /** The standard deviation of a sample. */
  public static Column stddev(String columnName) {
    return call("stddev", col(columnName));
  }

  /** The standard deviation of a population. */
  public static Column stddev_pop(Column column) {
    return call("stddev_pop", column);
  }

  /** The standard deviation of a population. */
  public static Column stddev_pop(String columnName) {
    return call("stddev_pop", col(columnName));
  }

  /** The standard deviation of a sample. */
  public static Column stddev_samp(Column column) {
    return call("stddev_samp", column);
  }

  /** The standard deviation of a sample. */
  public static Column stddev_samp(String columnName) {
    return call("stddev_samp", col(columnName));
  }

  /**
   * Splits a text into entries at one regular expression, and each entry into key and value at
   * another.
   */
  public static Column str_to_map(Column text) {
    return call("str_to_map", text);
  }

  /**
   * Splits a text into entries at one regular expression, and each entry into key and value at
   * another.
   */
  public static Column str_to_map(Column text, Column pairDelim) {
    return call("str_to_map", text, pairDelim);
  }

  /**
   * Splits a text into entries at one regular expression, and each entry into key and value at
   * another.
   */
  public static Column str_to_map(Column text, Column pairDelim, Column keyValueDelim) {
    return call("str_to_map", text, pairDelim, keyValueDelim);
  }

  /** Joins the values that are not null with a delimiter, in the order of WITHIN GROUP. */
  public static Column string_agg(Column column) {
    return call("string_agg", column);
  }

  /** Joins the values that are not null with a delimiter, in the order of WITHIN GROUP. */
  public static Column string_agg(Column column, Column delimiter) {
    return call("string_agg", column, delimiter);
  }

  /** Like {@code string_agg}, with each value counted once. */
  public static Column string_agg_distinct(Column column) {
    return Columns.call("string_agg", Modifiers.DISTINCT, new Object[] {column});
  }

  /** Like {@code string_agg}, with each value counted once. */
  public static Column string_agg_distinct(Column column, Column delimiter) {
    return Columns.call("string_agg", Modifiers.DISTINCT, new Object[] {column, delimiter});
  }

  /**
   * A struct of the values. A field is named after its column or alias, or else {@code col1},
   * {@code col2} and so on.
   */
  public static Column struct(Column... columns) {
    return call("struct", (Object[]) columns);
  }

  /**
   * A struct of the values. A field is named after its column or alias, or else {@code col1},
   * {@code col2} and so on.
   */
  public static Column struct(String columnName, String... columnNames) {
    return call("struct", Columns.named(columnName, columnNames));
  }

  /**
   * The part from a position, counted from 1 or if negative from the end, and of at most a length.
   */
  public static Column substr(Column text, Column position) {
    return call("substr", text, position);
  }

  /**
   * The part from a position, counted from 1 or if negative from the end, and of at most a length.
   */
  public static Column substr(Column text, Column position, Column length) {
    return call("substr", text, position, length);
  }

  /**
   * The part from a position, counted from 1 or if negative from the end, and of at most a length.
   */
  public static Column substring(Column text, Column position, Column length) {
    return call("substring", text, position, length);
  }

  /**
   * The part from a position, counted from 1 or if negative from the end, and of at most a length.
   */
  public static Column substring(Column text, int position, int length) {
    return call("substring", text, position, length);
  }

  /** All before the nth delimiter or, if n is negative, after the nth from the end. */
  public static Column substring_index(Column text, String delimiter, int count) {
    return call("substring_index", text, delimiter, count);
  }

  /** The total of the values. */
  public static Column sum(Column column) {
    return call("sum", column);
  }

  /** The total of the values. */
  public static Column sum(String columnName) {
    return call("sum", col(columnName));
  }

  /** Like {@code sum}, with each value counted once. */
  public static Column sum_distinct(Column column) {
    return Columns.call("sum", Modifiers.DISTINCT, new Object[] {column});
  }

  /** Like {@code sum}, with each value counted once. */
  public static Column sumDistinct(Column column) {
    return Columns.call("sum", Modifiers.DISTINCT, new Object[] {column});
  }

  /** Like {@code sum}, with each value counted once. */
  public static Column sumDistinct(String columnName) {
    return Columns.call("sum", Modifiers.DISTINCT, new Object[] {col(columnName)});
  }

  /** The tangent of radians. */
  public static Column tan(Column column) {
    return call("tan", column);
  }

  /** The tangent of radians. */
  public static Column tan(String columnName) {
    return call("tan", col(columnName));
  }

  /** The hyperbolic tangent. */
  public static Column tanh(Column column) {
    return call("tanh", column);
  }

  /** The hyperbolic tangent. */
  public static Column tanh(String columnName) {
    return call("tanh", col(columnName));
  }

  /** The start of the bucket that a timestamp is in. Buckets are laid out from an origin. */
  public static Column time_bucket(Column bucketSize, Column timestamp) {
    return call("time_bucket", bucketSize, timestamp);
  }

  /** The start of the bucket that a timestamp is in. Buckets are laid out from an origin. */
  public static Column time_bucket(Column bucketSize, Column timestamp, Column origin) {
    return call("time_bucket", bucketSize, timestamp, origin);
  }

  /** The whole units from one time to another. */
  public static Column time_diff(Column unit, Column start, Column end) {
    return call("time_diff", unit, start, end);
  }

  /** The time so many micros after midnight. */
  public static Column time_from_micros(Column column) {
    return call("time_from_micros", column);
  }

  /** The time so many millis after midnight. */
  public static Column time_from_millis(Column column) {
    return call("time_from_millis", column);
  }

  /** The time so many seconds after midnight. */
  public static Column time_from_seconds(Column column) {
    return call("time_from_seconds", column);
  }

  /** The micros since midnight. */
  public static Column time_to_micros(Column column) {
    return call("time_to_micros", column);
  }

  /** The millis since midnight. */
  public static Column time_to_millis(Column column) {
    return call("time_to_millis", column);
  }

  /** The seconds since midnight. */
  public static Column time_to_seconds(Column column) {
    return call("time_to_seconds", column);
  }

  /** The start of the unit that a time is in. */
  public static Column time_trunc(Column unit, Column time) {
    return call("time_trunc", unit, time);
  }

  /** The timestamp some units later. */
  public static Column timestamp_add(String unit, Column quantity, Column timestamp) {
    return call("timestampadd", unit, quantity, timestamp);
  }

  /** The whole units from one timestamp to another. */
  public static Column timestamp_diff(String unit, Column start, Column end) {
    return call("timestampdiff", unit, start, end);
  }

  /** The timestamp so many micros after 1970 began. */
  public static Column timestamp_micros(Column column) {
    return call("timestamp_micros", column);
  }

  /** The timestamp so many millis after 1970 began. */
  public static Column timestamp_millis(Column column) {
    return call("timestamp_millis", column);
  }

  /** The timestamp so many seconds after 1970 began. */
  public static Column timestamp_seconds(Column column) {
    return call("timestamp_seconds", column);
  }

  /** The bytes in Base32. */
  public static Column to_base32(Column column) {
    return call("to_base32", column);
  }

  /**
   * The bytes that a text stands for in the format {@code hex} (the default), {@code base64} or
   * {@code utf-8}.
   */
  public static Column to_binary(Column column) {
    return call("to_binary", column);
  }

  /**
   * The bytes that a text stands for in the format {@code hex} (the default), {@code base64} or
   * {@code utf-8}.
   */
  public static Column to_binary(Column column, Column f) {
    return call("to_binary", column, f);
  }

  /**
   * A number in a format as for {@code to_number}, a date or time as {@code date_format} writes it,
   * or bytes as {@code hex}, {@code base64} or {@code utf-8}.
   */
  public static Column to_char(Column column, Column format) {
    return call("to_char", column, format);
  }

  /** Writes a struct as a record, with a map of options. */
  public static Column to_csv(Column column) {
    return call("to_csv", column);
  }

  /** Writes a struct as a record, with a map of options. */
  public static Column to_csv(Column column, Map<String, String> options) {
    return call("to_csv", column, options(options));
  }

  /** Reads a DATE by a pattern, or as CAST does. */
  public static Column to_date(Column column) {
    return call("to_date", column);
  }

  /** Reads a DATE by a pattern, or as CAST does. */
  public static Column to_date(Column column, String fmt) {
    return call("to_date", column, fmt);
  }

  /** Writes a struct, array or map as JSON, with a map of options. */
  public static Column to_json(Column column) {
    return call("to_json", column);
  }

  /** Writes a struct, array or map as JSON, with a map of options. */
  public static Column to_json(Column column, Map<String, String> options) {
    return call("to_json", column, options(options));
  }

  /**
   * Reads a decimal in a format of {@code 9} and {@code 0} (digits), {@code ,} or {@code G}, {@code
   * .} or {@code D}, {@code $}, and the signs {@code S}, {@code MI} and {@code PR}.
   */
  public static Column to_number(Column column, Column format) {
    return call("to_number", column, format);
  }

  /** Reads a TIME(6) by a pattern, or as CAST does. */
  public static Column to_time(Column text) {
    return call("to_time", text);
  }

  /** Reads a TIME(6) by a pattern, or as CAST does. */
  public static Column to_time(Column text, Column format) {
    return call("to_time", text, format);
  }

  /** Reads a TIMESTAMP by a pattern, or as CAST does. */
  public static Column to_timestamp(Column s) {
    return call("to_timestamp", s);
  }

  /** Reads a TIMESTAMP by a pattern, or as CAST does. */
  public static Column to_timestamp(Column s, String fmt) {
    return call("to_timestamp", s, fmt);
  }

  /** Reads a TIMESTAMP by a pattern, or as CAST does. */
  public static Column to_timestamp_ltz(Column timestamp) {
    return call("to_timestamp_ltz", timestamp);
  }

  /** Reads a TIMESTAMP by a pattern, or as CAST does. */
  public static Column to_timestamp_ltz(Column timestamp, Column format) {
    return call("to_timestamp_ltz", timestamp, format);
  }

  /** Reads a TIMESTAMP_NTZ by a pattern, or as CAST does. */
  public static Column to_timestamp_ntz(Column timestamp) {
    return call("to_timestamp_ntz", timestamp);
  }

  /** Reads a TIMESTAMP_NTZ by a pattern, or as CAST does. */
  public static Column to_timestamp_ntz(Column timestamp, Column format) {
    return call("to_timestamp_ntz", timestamp, format);
  }

  /** The seconds since 1970 began, of a time read by a pattern. */
  public static Column to_unix_timestamp(Column timeExp) {
    return call("to_unix_timestamp", timeExp);
  }

  /** The seconds since 1970 began, of a time read by a pattern. */
  public static Column to_unix_timestamp(Column timeExp, Column format) {
    return call("to_unix_timestamp", timeExp, format);
  }

  /** Moves a time of a zone's clocks to those of UTC. */
  public static Column to_utc_timestamp(Column timestamp, Column zone) {
    return call("to_utc_timestamp", timestamp, zone);
  }

  /** Moves a time of a zone's clocks to those of UTC. */
  public static Column to_utc_timestamp(Column timestamp, String zone) {
    return call("to_utc_timestamp", timestamp, zone);
  }

  /**
   * A number in a format as for {@code to_number}, a date or time as {@code date_format} writes it,
   * or bytes as {@code hex}, {@code base64} or {@code utf-8}.
   */
  public static Column to_varchar(Column column, Column format) {
    return call("to_varchar", column, format);
  }

  /** Radians as degrees. */
  public static Column toDegrees(Column column) {
    return call("degrees", column);
  }

  /** Radians as degrees. */
  public static Column toDegrees(String columnName) {
    return call("degrees", col(columnName));
  }

  /** Degrees as radians. */
  public static Column toRadians(Column column) {
    return call("radians", column);
  }

  /** Degrees as radians. */
  public static Column toRadians(String columnName) {
    return call("radians", col(columnName));
  }

  /**
   * Replaces each character of the second string by the one at its place in the third, or removes
   * it.
   */
  public static Column translate(Column source, String matchingString, String replaceString) {
    return call("translate", source, matchingString, replaceString);
  }

  /** Removes spaces, or any of the given characters, from both ends. */
  public static Column trim(Column column) {
    return call("trim", column);
  }

  /** Removes spaces, or any of the given characters, from both ends. */
  public static Column trim(Column column, Column trim) {
    return call("trim", trim, column);
  }

  /** Removes spaces, or any of the given characters, from both ends. */
  public static Column trim(Column column, String trimString) {
    return call("trim", trimString, column);
  }

  /** The first day of the date's year, quarter, month or week. */
  public static Column trunc(Column date, String format) {
    return call("trunc", date, format);
  }

  /** The sum, or null on overflow. */
  public static Column try_add(Column left, Column right) {
    return call("try_add", left, right);
  }

  /** Like {@code aes_decrypt}, but null where that fails. */
  public static Column try_aes_decrypt(Column input, Column key) {
    return call("try_aes_decrypt", input, key);
  }

  /** Like {@code aes_decrypt}, but null where that fails. */
  public static Column try_aes_decrypt(Column input, Column key, Column mode) {
    return call("try_aes_decrypt", input, key, mode);
  }

  /** Like {@code aes_decrypt}, but null where that fails. */
  public static Column try_aes_decrypt(Column input, Column key, Column mode, Column padding) {
    return call("try_aes_decrypt", input, key, mode, padding);
  }

  /** Like {@code aes_decrypt}, but null where that fails. */
  public static Column try_aes_decrypt(
      Column input, Column key, Column mode, Column padding, Column aad) {
    return call("try_aes_decrypt", input, key, mode, padding, aad);
  }

  /** The mean of the values, or null if it overflows. */
  public static Column try_avg(Column column) {
    return call("try_avg", column);
  }

  /** The quotient, or null for a zero divisor. */
  public static Column try_divide(Column left, Column right) {
    return call("try_divide", left, right);
  }

  /** Like {@code element_at}, but null for an index beyond the array. */
  public static Column try_element_at(Column column, Column value) {
    return call("try_element_at", column, value);
  }

  /** The same as make_interval, but null on overflow. */
  public static Column try_make_interval(Column years) {
    return call("try_make_interval", years);
  }

  /** The same as make_interval, but null on overflow. */
  public static Column try_make_interval(Column years, Column months) {
    return call("try_make_interval", years, months);
  }

  /** The same as make_interval, but null on overflow. */
  public static Column try_make_interval(Column years, Column months, Column weeks) {
    return call("try_make_interval", years, months, weeks);
  }

  /** The same as make_interval, but null on overflow. */
  public static Column try_make_interval(Column years, Column months, Column weeks, Column days) {
    return call("try_make_interval", years, months, weeks, days);
  }

  /** The same as make_interval, but null on overflow. */
  public static Column try_make_interval(
      Column years, Column months, Column weeks, Column days, Column hours) {
    return call("try_make_interval", years, months, weeks, days, hours);
  }

  /** The same as make_interval, but null on overflow. */
  public static Column try_make_interval(
      Column years, Column months, Column weeks, Column days, Column hours, Column mins) {
    return call("try_make_interval", years, months, weeks, days, hours, mins);
  }

  /** The same as make_interval, but null on overflow. */
  public static Column try_make_interval(
      Column years,
      Column months,
      Column weeks,
      Column days,
      Column hours,
      Column mins,
      Column secs) {
    return call("try_make_interval", years, months, weeks, days, hours, mins, secs);
  }

  /**
   * A timestamp of six fields, or of a date and a time. A time zone may follow. Null if there is
   * none such.
   */
  public static Column try_make_timestamp(Column date, Column time) {
    return call("try_make_timestamp", date, time);
  }

  /**
   * A timestamp of six fields, or of a date and a time. A time zone may follow. Null if there is
   * none such.
   */
  public static Column try_make_timestamp(Column date, Column time, Column timezone) {
    return call("try_make_timestamp", date, time, timezone);
  }

  /**
   * A timestamp of six fields, or of a date and a time. A time zone may follow. Null if there is
   * none such.
   */
  public static Column try_make_timestamp(
      Column years, Column months, Column days, Column hours, Column mins, Column secs) {
    return call("try_make_timestamp", years, months, days, hours, mins, secs);
  }

  /**
   * A timestamp of six fields, or of a date and a time. A time zone may follow. Null if there is
   * none such.
   */
  public static Column try_make_timestamp(
      Column years,
      Column months,
      Column days,
      Column hours,
      Column mins,
      Column secs,
      Column timezone) {
    return call("try_make_timestamp", years, months, days, hours, mins, secs, timezone);
  }

  /**
   * A timestamp of six fields, or of a date and a time. A time zone may follow. Null if there is
   * none such.
   */
  public static Column try_make_timestamp_ltz(
      Column years, Column months, Column days, Column hours, Column mins, Column secs) {
    return call("try_make_timestamp_ltz", years, months, days, hours, mins, secs);
  }

  /**
   * A timestamp of six fields, or of a date and a time. A time zone may follow. Null if there is
   * none such.
   */
  public static Column try_make_timestamp_ltz(
      Column years,
      Column months,
      Column days,
      Column hours,
      Column mins,
      Column secs,
      Column timezone) {
    return call("try_make_timestamp_ltz", years, months, days, hours, mins, secs, timezone);
  }

  /** A timestamp of six fields, or of a date and a time. Null if there is none such. */
  public static Column try_make_timestamp_ntz(Column date, Column time) {
    return call("try_make_timestamp_ntz", date, time);
  }

  /** A timestamp of six fields, or of a date and a time. Null if there is none such. */
  public static Column try_make_timestamp_ntz(
      Column years, Column months, Column days, Column hours, Column mins, Column secs) {
    return call("try_make_timestamp_ntz", years, months, days, hours, mins, secs);
  }

  /** The remainder, or null for a zero divisor. */
  public static Column try_mod(Column left, Column right) {
    return call("try_mod", left, right);
  }

  /** The product, or null on overflow. */
  public static Column try_multiply(Column left, Column right) {
    return call("try_multiply", left, right);
  }

  /** Like {@code parse_url}, but null for a text that is no URL. */
  public static Column try_parse_url(Column url, Column partToExtract) {
    return call("try_parse_url", url, partToExtract);
  }

  /** Like {@code parse_url}, but null for a text that is no URL. */
  public static Column try_parse_url(Column url, Column partToExtract, Column key) {
    return call("try_parse_url", url, partToExtract, key);
  }

  /** Like {@code reflect}, but null if the method throws. */
  public static Column try_reflect(Column... columns) {
    return call("try_reflect", (Object[]) columns);
  }

  /** The difference, or null on overflow. */
  public static Column try_subtract(Column left, Column right) {
    return call("try_subtract", left, right);
  }

  /** The total of the values, or null if it overflows. */
  public static Column try_sum(Column column) {
    return call("try_sum", column);
  }

  /** Like {@code to_binary}, but null for a bad text or format. */
  public static Column try_to_binary(Column column) {
    return call("try_to_binary", column);
  }

  /** Like {@code to_binary}, but null for a bad text or format. */
  public static Column try_to_binary(Column column, Column f) {
    return call("try_to_binary", column, f);
  }

  /** Reads a DATE by a pattern, or as CAST does, or gives null. */
  public static Column try_to_date(Column column) {
    return call("try_to_date", column);
  }

  /** Reads a DATE by a pattern, or as CAST does, or gives null. */
  public static Column try_to_date(Column column, String fmt) {
    return call("try_to_date", column, fmt);
  }

  /** Like {@code to_number}, but null for a text that does not match. */
  public static Column try_to_number(Column column, Column format) {
    return call("try_to_number", column, format);
  }

  /** Reads a TIME(6) by a pattern, or as CAST does, or gives null. */
  public static Column try_to_time(Column text) {
    return call("try_to_time", text);
  }

  /** Reads a TIME(6) by a pattern, or as CAST does, or gives null. */
  public static Column try_to_time(Column text, Column format) {
    return call("try_to_time", text, format);
  }

  /** Reads a TIMESTAMP by a pattern, or as CAST does, or gives null. */
  public static Column try_to_timestamp(Column s) {
    return call("try_to_timestamp", s);
  }

  /** Reads a TIMESTAMP by a pattern, or as CAST does, or gives null. */
  public static Column try_to_timestamp(Column s, Column format) {
    return call("try_to_timestamp", s, format);
  }

  /** Like {@code url_decode}, but null for a bad escape. */
  public static Column try_url_decode(Column text) {
    return call("try_url_decode", text);
  }

  /** The string itself, or null if it is not valid UTF-8. */
  public static Column try_validate_utf8(Column text) {
    return call("try_validate_utf8", text);
  }

  /** The type of the argument, which is not evaluated. */
  public static Column typeof(Column column) {
    return call("typeof", column);
  }

  /** The text in upper case. */
  public static Column ucase(Column text) {
    return call("ucase", text);
  }

  /** The bytes that a Base64 text stands for. Characters outside its alphabet are skipped. */
  public static Column unbase64(Column column) {
    return call("unbase64", column);
  }

  /** The bytes that digits of base 16 stand for, or null. */
  public static Column unhex(Column column) {
    return call("unhex", column);
  }

  /** A random number between two bounds, perhaps by a seed. */
  public static Column uniform(Column min, Column max) {
    return call("uniform", min, max);
  }

  /** A random number between two bounds, perhaps by a seed. */
  public static Column uniform(Column min, Column max, Column seed) {
    return call("uniform", min, max, seed);
  }

  /** The days since 1970-01-01. */
  public static Column unix_date(Column column) {
    return call("unix_date", column);
  }

  /** The whole micros since 1970 began. */
  public static Column unix_micros(Column column) {
    return call("unix_micros", column);
  }

  /** The whole millis since 1970 began. */
  public static Column unix_millis(Column column) {
    return call("unix_millis", column);
  }

  /** The whole seconds since 1970 began. */
  public static Column unix_seconds(Column column) {
    return call("unix_seconds", column);
  }

  /** The seconds since 1970 began, of now or of a time read by a pattern. */
  public static Column unix_timestamp() {
    return call("unix_timestamp");
  }

  /** The seconds since 1970 began, of now or of a time read by a pattern. */
  public static Column unix_timestamp(Column s) {
    return call("unix_timestamp", s);
  }

  /** The seconds since 1970 began, of now or of a time read by a pattern. */
  public static Column unix_timestamp(Column s, String p) {
    return call("unix_timestamp", s, p);
  }

  /** The text in upper case. */
  public static Column upper(Column column) {
    return call("upper", column);
  }

  /** The text that a web form's escapes stand for. */
  public static Column url_decode(Column text) {
    return call("url_decode", text);
  }

  /** The text escaped as in a web form. */
  public static Column url_encode(Column text) {
    return call("url_encode", text);
  }

  /** The name of the user that the engine runs as. */
  public static Column user() {
    return call("user");
  }

  /** A random UUID, which a seed makes repeatable. */
  public static Column uuid() {
    return call("uuid");
  }

  /** A random UUID, which a seed makes repeatable. */
  public static Column uuid(Column seed) {
    return call("uuid", seed);
  }

  /** The string itself, or an error if it is not valid UTF-8. */
  public static Column validate_utf8(Column text) {
    return call("validate_utf8", text);
  }

  /** The variance of a population. */
  public static Column var_pop(Column column) {
    return call("var_pop", column);
  }

  /** The variance of a population. */
  public static Column var_pop(String columnName) {
    return call("var_pop", col(columnName));
  }

  /** The variance of a sample. */
  public static Column var_samp(Column column) {
    return call("var_samp", column);
  }

  /** The variance of a sample. */
  public static Column var_samp(String columnName) {
    return call("var_samp", col(columnName));
  }

  /** The variance of a sample. */
  public static Column variance(Column column) {
    return call("variance", column);
  }

  /** The variance of a sample. */
  public static Column variance(String columnName) {
    return call("variance", col(columnName));
  }

  /** The version of Spark whose behaviour the engine follows. */
  public static Column version() {
    return call("version");
  }

  /** The day of the week, from 0 for Monday. */
  public static Column weekday(Column column) {
    return call("weekday", column);
  }

  /** The ISO week, from 1 to 53. */
  public static Column weekofyear(Column column) {
    return call("weekofyear", column);
  }

  /** Which of so many equal buckets between two bounds a value is in, from 1. */
  public static Column width_bucket(Column v, Column min, Column max, Column numBucket) {
    return call("width_bucket", v, min, max, numBucket);
  }

  /**
   * The time windows that hold a timestamp, given their length, their distance and their offset.
   */
  public static Column window(Column timeColumn, String windowDuration) {
    return call("window", timeColumn, windowDuration);
  }

  /**
   * The time windows that hold a timestamp, given their length, their distance and their offset.
   */
  public static Column window(Column timeColumn, String windowDuration, String slideDuration) {
    return call("window", timeColumn, windowDuration, slideDuration);
  }

  /**
   * The time windows that hold a timestamp, given their length, their distance and their offset.
   */
  public static Column window(
      Column timeColumn, String windowDuration, String slideDuration, String startTime) {
    return call("window", timeColumn, windowDuration, slideDuration, startTime);
  }

  /** The last instant of a time window. */
  public static Column window_time(Column windowColumn) {
    return call("window_time", windowColumn);
  }

  /** A 64-bit xxHash of the values, the same as Spark's. */
  public static Column xxhash64(Column... columns) {
    return call("xxhash64", (Object[]) columns);
  }

  /** The year. */
  public static Column year(Column column) {
    return call("year", column);
  }

  /** The value, or zero if it is null. */
  public static Column zeroifnull(Column column) {
    return call("zeroifnull", column);
  }

  private static Column options(Map<String, String> options) {
    return Columns.of(Calls.options(options));
  }

  private static Modifiers nulls(boolean ignore) {
    return new Modifiers(false, ignore, List.of(), null);
  }
}
