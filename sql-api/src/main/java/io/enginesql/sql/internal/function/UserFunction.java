package io.enginesql.sql.internal.function;

import io.enginesql.connector.internal.catalog.FunctionDefinition;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.parser.internal.EngineParser;
import io.enginesql.parser.internal.statement.FunctionCommand;
import io.enginesql.sql.internal.names.Views;
import io.enginesql.udf.spi.FunctionDeclaration;

/** A function that is not built in. */
public sealed interface UserFunction {
  /** An object that was registered, or that a plugin declares. */
  record Declared(FunctionDeclaration declaration) implements UserFunction {}

  /** What CREATE FUNCTION made. */
  record Written(FunctionDefinition definition) implements UserFunction {
    public FunctionCommand statement(SqlSettings current) {
      return (FunctionCommand)
          new EngineParser(Views.restore(current, definition.settings()))
              .statement(definition.text());
    }
  }
}
