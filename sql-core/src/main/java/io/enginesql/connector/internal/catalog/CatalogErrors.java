package io.enginesql.connector.internal.catalog;

import io.enginesql.core.AnalysisException;

/** The errors that all catalogs raise alike. */
public final class CatalogErrors {
  private CatalogErrors() {}

  public static AnalysisException noDatabase(String name) {
    return new AnalysisException("SCHEMA_NOT_FOUND", "There is no database `" + name + "`.");
  }

  public static AnalysisException databaseExists(String name) {
    return new AnalysisException(
        "SCHEMA_ALREADY_EXISTS", "The database `" + name + "` exists already.");
  }

  public static AnalysisException databaseNotEmpty(String name) {
    return new AnalysisException(
        "SCHEMA_NOT_EMPTY",
        "The database `" + name + "` is not empty. Add CASCADE to drop all that it holds.");
  }

  public static AnalysisException noTable(ObjectName name) {
    return new AnalysisException(
        "TABLE_OR_VIEW_NOT_FOUND", "There is no table or view " + name + ".");
  }

  public static AnalysisException tableExists(ObjectName name) {
    return new AnalysisException(
        "TABLE_OR_VIEW_ALREADY_EXISTS", "The table or view " + name + " exists already.");
  }

  public static AnalysisException noFunction(ObjectName name) {
    return new AnalysisException("ROUTINE_NOT_FOUND", "There is no function " + name + ".");
  }

  public static AnalysisException functionExists(ObjectName name) {
    return new AnalysisException(
        "ROUTINE_ALREADY_EXISTS", "The function " + name + " exists already.");
  }
}
