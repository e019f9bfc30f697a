package io.enginesql.parser.internal;

import io.enginesql.core.settings.SqlSettings;
import io.enginesql.types.DataType;
import io.enginesql.types.internal.TypeParser;

/**
 * Lets the types read their own SQL spelling, although their module does not depend on this one.
 */
public final class DdlTypeParser implements TypeParser {
  @Override
  public DataType parseTypeOrSchema(String text) {
    return new EngineParser(SqlSettings.DEFAULTS).typeOrSchema(text);
  }
}
