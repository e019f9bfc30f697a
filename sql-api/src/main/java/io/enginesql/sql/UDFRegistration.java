package io.enginesql.sql;

import io.enginesql.sql.expressions.UserDefinedAggregateFunction;
import io.enginesql.sql.expressions.UserDefinedFunction;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.typed.Aggregators;
import io.enginesql.sql.internal.typed.DeclaredFunction;
import io.enginesql.types.DataType;
import io.enginesql.udf.UDF0;
import io.enginesql.udf.UDF1;
import io.enginesql.udf.UDF10;
import io.enginesql.udf.UDF11;
import io.enginesql.udf.UDF12;
import io.enginesql.udf.UDF13;
import io.enginesql.udf.UDF14;
import io.enginesql.udf.UDF15;
import io.enginesql.udf.UDF16;
import io.enginesql.udf.UDF17;
import io.enginesql.udf.UDF18;
import io.enginesql.udf.UDF19;
import io.enginesql.udf.UDF2;
import io.enginesql.udf.UDF20;
import io.enginesql.udf.UDF21;
import io.enginesql.udf.UDF22;
import io.enginesql.udf.UDF3;
import io.enginesql.udf.UDF4;
import io.enginesql.udf.UDF5;
import io.enginesql.udf.UDF6;
import io.enginesql.udf.UDF7;
import io.enginesql.udf.UDF8;
import io.enginesql.udf.UDF9;

/**
 * Gives users' functions names that the session's SQL can call. Each replaces one of the same name.
 */
public final class UDFRegistration {
  private final SessionState session;

  UDFRegistration(SessionState session) {
    this.session = session;
  }

  /** Registers what {@code udf} or {@code udaf} made, and returns it under the name. */
  public UserDefinedFunction register(String name, UserDefinedFunction function) {
    UserDefinedFunction named = function.withName(name);
    session.functions().register(((DeclaredFunction) named).declaration());
    return named;
  }

  /** Registers an aggregate over a row of buffers. */
  public UserDefinedAggregateFunction register(String name, UserDefinedAggregateFunction function) {
    session.functions().register(Aggregators.declare(name, function));
    return function;
  }

  /** Registers a function of 0 arguments. */
  public void register(String name, UDF0<?> function, DataType returnType) {
    register(name, DeclaredFunction.scalar(function, returnType));
  }

  /** Registers a function of 1 argument. */
  public void register(String name, UDF1<?, ?> function, DataType returnType) {
    register(name, DeclaredFunction.scalar(function, returnType));
  }

  /** Registers a function of 2 arguments. */
  public void register(String name, UDF2<?, ?, ?> function, DataType returnType) {
    register(name, DeclaredFunction.scalar(function, returnType));
  }

  /** Registers a function of 3 arguments. */
  public void register(String name, UDF3<?, ?, ?, ?> function, DataType returnType) {
    register(name, DeclaredFunction.scalar(function, returnType));
  }

  /** Registers a function of 4 arguments. */
  public void register(String name, UDF4<?, ?, ?, ?, ?> function, DataType returnType) {
    register(name, DeclaredFunction.scalar(function, returnType));
  }

  /** Registers a function of 5 arguments. */
  public void register(String name, UDF5<?, ?, ?, ?, ?, ?> function, DataType returnType) {
    register(name, DeclaredFunction.scalar(function, returnType));
  }

  /** Registers a function of 6 arguments. */
  public void register(String name, UDF6<?, ?, ?, ?, ?, ?, ?> function, DataType returnType) {
    register(name, DeclaredFunction.scalar(function, returnType));
  }

  /** Registers a function of 7 arguments. */
  public void register(String name, UDF7<?, ?, ?, ?, ?, ?, ?, ?> function, DataType returnType) {
    register(name, DeclaredFunction.scalar(function, returnType));
  }

  /** Registers a function of 8 arguments. */
  public void register(String name, UDF8<?, ?, ?, ?, ?, ?, ?, ?, ?> function, DataType returnType) {
    register(name, DeclaredFunction.scalar(function, returnType));
  }

  /** Registers a function of 9 arguments. */
  public void register(
      String name, UDF9<?, ?, ?, ?, ?, ?, ?, ?, ?, ?> function, DataType returnType) {
    register(name, DeclaredFunction.scalar(function, returnType));
  }

  /** Registers a function of 10 arguments. */
  public void register(
      String name, UDF10<?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?> function, DataType returnType) {
    register(name, DeclaredFunction.scalar(function, returnType));
  }

  /** Registers a function of 11 arguments. */
  public void register(
      String name, UDF11<?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?> function, DataType returnType) {
    register(name, DeclaredFunction.scalar(function, returnType));
  }

  /** Registers a function of 12 arguments. */
  public void register(
      String name, UDF12<?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?> function, DataType returnType) {
    register(name, DeclaredFunction.scalar(function, returnType));
  }

  /** Registers a function of 13 arguments. */
  public void register(
      String name, UDF13<?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?> function, DataType returnType) {
    register(name, DeclaredFunction.scalar(function, returnType));
  }

  /** Registers a function of 14 arguments. */
  public void register(
      String name,
      UDF14<?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?> function,
      DataType returnType) {
    register(name, DeclaredFunction.scalar(function, returnType));
  }

  /** Registers a function of 15 arguments. */
  public void register(
      String name,
      UDF15<?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?> function,
      DataType returnType) {
    register(name, DeclaredFunction.scalar(function, returnType));
  }

  /** Registers a function of 16 arguments. */
  public void register(
      String name,
      UDF16<?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?> function,
      DataType returnType) {
    register(name, DeclaredFunction.scalar(function, returnType));
  }

  /** Registers a function of 17 arguments. */
  public void register(
      String name,
      UDF17<?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?> function,
      DataType returnType) {
    register(name, DeclaredFunction.scalar(function, returnType));
  }

  /** Registers a function of 18 arguments. */
  public void register(
      String name,
      UDF18<?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?> function,
      DataType returnType) {
    register(name, DeclaredFunction.scalar(function, returnType));
  }

  /** Registers a function of 19 arguments. */
  public void register(
      String name,
      UDF19<?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?> function,
      DataType returnType) {
    register(name, DeclaredFunction.scalar(function, returnType));
  }

  /** Registers a function of 20 arguments. */
  public void register(
      String name,
      UDF20<?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?> function,
      DataType returnType) {
    register(name, DeclaredFunction.scalar(function, returnType));
  }

  /** Registers a function of 21 arguments. */
  public void register(
      String name,
      UDF21<?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?> function,
      DataType returnType) {
    register(name, DeclaredFunction.scalar(function, returnType));
  }

  /** Registers a function of 22 arguments. */
  public void register(
      String name,
      UDF22<?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?> function,
      DataType returnType) {
    register(name, DeclaredFunction.scalar(function, returnType));
  }
}
