package io.enginesql.jdbc;

import io.enginesql.jdbc.internal.Listings;
import io.enginesql.sql.internal.frame.Frame;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.RowIdLifetime;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What tools ask about the engine and its catalog. */
final class EngineMetaData extends Facade<DatabaseMetaData> {
  /** The questions without arguments to which the answer is yes. To all others it is no. */
  private static final Set<String> TRUE =
      Set.of(
          """
      allTablesAreSelectable nullsAreSortedLow nullPlusNonNullIsNull usesLocalFiles isCatalogAtStart
      storesLowerCaseIdentifiers storesLowerCaseQuotedIdentifiers supportsAlterTableWithAddColumn
      supportsColumnAliasing supportsTableCorrelationNames supportsExpressionsInOrderBy
      supportsOrderByUnrelated supportsGroupBy supportsGroupByUnrelated supportsGroupByBeyondSelect
      supportsLikeEscapeClause supportsOuterJoins supportsFullOuterJoins supportsLimitedOuterJoins
      supportsSchemasInDataManipulation supportsSchemasInTableDefinitions supportsBatchUpdates
      supportsCatalogsInDataManipulation supportsCatalogsInTableDefinitions supportsUnion
      supportsUnionAll supportsSubqueriesInComparisons supportsSubqueriesInExists
      supportsSubqueriesInIns supportsCorrelatedSubqueries"""
              .split("\\s+"));

  private final EngineConnection connection;
  private final String url;
  private final Listings listings;

  EngineMetaData(EngineConnection connection, String url) {
    super(DatabaseMetaData.class);
    this.connection = connection;
    this.url = url;
    this.listings = new Listings(connection.session);
  }

  @Override
  @Nullable Object otherwise(Method method, Object[] arguments) throws SQLException {
    String name = method.getName();
    if (method.getReturnType() == ResultSet.class) {
      Frame listing = listing(name, arguments == null ? new Object[2] : arguments);
      boolean otherCatalog =
          arguments != null
              && arguments[0] instanceof String catalog
              && !catalog.isEmpty()
              && !catalog.equalsIgnoreCase(Listings.CATALOG);
      EngineStatement<Statement> statement = new EngineStatement<>(Statement.class, connection);
      statement.closeOnCompletion();
      return statement.query(() -> otherCatalog ? listing.limit(0) : listing);
    }
    return switch (name) {
      case "getConnection" -> connection.view;
      case "getURL" -> url;
      case "getUserName" -> System.getProperty("user.name");
      case "getDatabaseProductName", "getDriverName" -> Listings.PRODUCT;
      case "getDatabaseProductVersion", "getDriverVersion" -> Listings.VERSION;
      case "getDatabaseMajorVersion", "getDriverMajorVersion" ->
          new EngineDriver().getMajorVersion();
      case "getDatabaseMinorVersion", "getDriverMinorVersion" ->
          new EngineDriver().getMinorVersion();
      case "getJDBCMajorVersion" -> 4;
      case "getJDBCMinorVersion" -> 2;
      case "getIdentifierQuoteString" -> "`";
      case "getSearchStringEscape" -> "\\";
      case "getCatalogSeparator" -> ".";
      case "getCatalogTerm" -> "catalog";
      case "getSchemaTerm" -> "database";
      case "getProcedureTerm" -> "procedure";
      case "getSQLKeywords" -> listings.keywords();
      // These list what {fn ...} escapes can call, and there are no such escapes.
      case "getNumericFunctions",
          "getStringFunctions",
          "getSystemFunctions",
          "getTimeDateFunctions",
          "getExtraNameCharacters" ->
          "";
      case "getDefaultTransactionIsolation" -> Connection.TRANSACTION_NONE;
      case "getSQLStateType" -> DatabaseMetaData.sqlStateSQL;
      case "getResultSetHoldability" -> ResultSet.HOLD_CURSORS_OVER_COMMIT;
      case "getRowIdLifetime" -> RowIdLifetime.ROWID_UNSUPPORTED;
      case "getMaxLogicalLobSize" -> 0L;
      case "supportsTransactionIsolationLevel" -> is(arguments, Connection.TRANSACTION_NONE);
      case "supportsResultSetType" -> is(arguments, ResultSet.TYPE_FORWARD_ONLY);
      case "supportsResultSetConcurrency" ->
          is(arguments, ResultSet.TYPE_FORWARD_ONLY, ResultSet.CONCUR_READ_ONLY);
      case "supportsResultSetHoldability" -> is(arguments, ResultSet.HOLD_CURSORS_OVER_COMMIT);
      // What remains are limits, where 0 says that there is none, and questions.
      default -> name.startsWith("getMax") ? (Object) 0 : (Object) TRUE.contains(name);
    };
  }

  private static boolean is(Object[] arguments, Object... expected) {
    return Arrays.equals(arguments, expected);
  }

  private Frame listing(String name, Object[] arguments) throws SQLException {
    return switch (name) {
      case "getCatalogs" -> listings.catalogs();
      case "getSchemas" -> listings.schemas((String) arguments[1]);
      case "getTableTypes" -> listings.tableTypes();
      case "getTables" ->
          listings.tables(
              (String) arguments[1],
              (String) arguments[2],
              arguments[3] instanceof String[] types ? Arrays.asList(types) : null);
      case "getColumns" ->
          listings.columns((String) arguments[1], (String) arguments[2], (String) arguments[3]);
      case "getFunctions" -> listings.functions((String) arguments[2]);
      case "getTypeInfo" -> listings.types();
      case "getPrimaryKeys" -> listings.primaryKeys();
      case "getImportedKeys", "getExportedKeys", "getCrossReference" -> listings.foreignKeys();
      case "getIndexInfo" ->
          listings.none(
              "TABLE_CAT TABLE_SCHEM TABLE_NAME NON_UNIQUE:boolean INDEX_QUALIFIER "
                  + "INDEX_NAME TYPE:int ORDINAL_POSITION:int COLUMN_NAME ASC_OR_DESC "
                  + "CARDINALITY:bigint PAGES:bigint FILTER_CONDITION");
      case "getProcedures" ->
          listings.none(
              "PROCEDURE_CAT PROCEDURE_SCHEM PROCEDURE_NAME RESERVED1 RESERVED2 RESERVED3 "
                  + "REMARKS PROCEDURE_TYPE:int SPECIFIC_NAME");
      case "getUDTs" ->
          listings.none(
              "TYPE_CAT TYPE_SCHEM TYPE_NAME CLASS_NAME DATA_TYPE:int REMARKS BASE_TYPE:int");
      case "getTablePrivileges" ->
          listings.none("TABLE_CAT TABLE_SCHEM TABLE_NAME GRANTOR GRANTEE PRIVILEGE IS_GRANTABLE");
      case "getBestRowIdentifier", "getVersionColumns" ->
          listings.none(
              "SCOPE:int COLUMN_NAME DATA_TYPE:int TYPE_NAME COLUMN_SIZE:int "
                  + "BUFFER_LENGTH:int DECIMAL_DIGITS:int PSEUDO_COLUMN:int");
      case "getClientInfoProperties" -> listings.none("NAME MAX_LEN:int DEFAULT_VALUE DESCRIPTION");
      default -> throw unsupported("DatabaseMetaData." + name);
    };
  }
}
