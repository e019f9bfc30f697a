package io.enginesql.connector.internal.catalog;

import java.util.Map;

/**
 * A user's function.
 *
 * @param text the CREATE FUNCTION statement, which is parsed again for each use
 * @param database where unqualified names in it are looked up
 * @param settings those that it was written under
 */
public record FunctionDefinition(
    ObjectName name, String text, String database, Map<String, String> settings) {}
