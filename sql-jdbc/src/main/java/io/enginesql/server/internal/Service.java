package io.enginesql.server.internal;

import com.google.common.base.Ascii;
import io.enginesql.core.error.SqlException;
import io.enginesql.jdbc.internal.Listings;
import io.enginesql.jdbc.internal.SqlStates;
import io.enginesql.parser.internal.statement.ShowCommand;
import io.enginesql.parser.internal.statement.Statement;
import io.enginesql.rdd.EngineException;
import io.enginesql.sql.EngineSession;
import io.enginesql.sql.internal.api.SqlInternals;
import io.enginesql.sql.internal.frame.Frame;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.hive.service.rpc.thrift.TCLIService;
import org.apache.hive.service.rpc.thrift.TCancelDelegationTokenReq;
import org.apache.hive.service.rpc.thrift.TCancelDelegationTokenResp;
import org.apache.hive.service.rpc.thrift.TCancelOperationReq;
import org.apache.hive.service.rpc.thrift.TCancelOperationResp;
import org.apache.hive.service.rpc.thrift.TCloseOperationReq;
import org.apache.hive.service.rpc.thrift.TCloseOperationResp;
import org.apache.hive.service.rpc.thrift.TCloseSessionReq;
import org.apache.hive.service.rpc.thrift.TCloseSessionResp;
import org.apache.hive.service.rpc.thrift.TDownloadDataReq;
import org.apache.hive.service.rpc.thrift.TDownloadDataResp;
import org.apache.hive.service.rpc.thrift.TExecuteStatementReq;
import org.apache.hive.service.rpc.thrift.TExecuteStatementResp;
import org.apache.hive.service.rpc.thrift.TFetchOrientation;
import org.apache.hive.service.rpc.thrift.TFetchResultsReq;
import org.apache.hive.service.rpc.thrift.TFetchResultsResp;
import org.apache.hive.service.rpc.thrift.TGetCatalogsReq;
import org.apache.hive.service.rpc.thrift.TGetCatalogsResp;
import org.apache.hive.service.rpc.thrift.TGetColumnsReq;
import org.apache.hive.service.rpc.thrift.TGetColumnsResp;
import org.apache.hive.service.rpc.thrift.TGetCrossReferenceReq;
import org.apache.hive.service.rpc.thrift.TGetCrossReferenceResp;
import org.apache.hive.service.rpc.thrift.TGetDelegationTokenReq;
import org.apache.hive.service.rpc.thrift.TGetDelegationTokenResp;
import org.apache.hive.service.rpc.thrift.TGetFunctionsReq;
import org.apache.hive.service.rpc.thrift.TGetFunctionsResp;
import org.apache.hive.service.rpc.thrift.TGetInfoReq;
import org.apache.hive.service.rpc.thrift.TGetInfoResp;
import org.apache.hive.service.rpc.thrift.TGetInfoValue;
import org.apache.hive.service.rpc.thrift.TGetOperationStatusReq;
import org.apache.hive.service.rpc.thrift.TGetOperationStatusResp;
import org.apache.hive.service.rpc.thrift.TGetPrimaryKeysReq;
import org.apache.hive.service.rpc.thrift.TGetPrimaryKeysResp;
import org.apache.hive.service.rpc.thrift.TGetQueryIdReq;
import org.apache.hive.service.rpc.thrift.TGetQueryIdResp;
import org.apache.hive.service.rpc.thrift.TGetResultSetMetadataReq;
import org.apache.hive.service.rpc.thrift.TGetResultSetMetadataResp;
import org.apache.hive.service.rpc.thrift.TGetSchemasReq;
import org.apache.hive.service.rpc.thrift.TGetSchemasResp;
import org.apache.hive.service.rpc.thrift.TGetTableTypesReq;
import org.apache.hive.service.rpc.thrift.TGetTableTypesResp;
import org.apache.hive.service.rpc.thrift.TGetTablesReq;
import org.apache.hive.service.rpc.thrift.TGetTablesResp;
import org.apache.hive.service.rpc.thrift.TGetTypeInfoReq;
import org.apache.hive.service.rpc.thrift.TGetTypeInfoResp;
import org.apache.hive.service.rpc.thrift.TOpenSessionReq;
import org.apache.hive.service.rpc.thrift.TOpenSessionResp;
import org.apache.hive.service.rpc.thrift.TOperationHandle;
import org.apache.hive.service.rpc.thrift.TOperationState;
import org.apache.hive.service.rpc.thrift.TOperationType;
import org.apache.hive.service.rpc.thrift.TProtocolVersion;
import org.apache.hive.service.rpc.thrift.TRenewDelegationTokenReq;
import org.apache.hive.service.rpc.thrift.TRenewDelegationTokenResp;
import org.apache.hive.service.rpc.thrift.TRowSet;
import org.apache.hive.service.rpc.thrift.TSessionHandle;
import org.apache.hive.service.rpc.thrift.TSetClientInfoReq;
import org.apache.hive.service.rpc.thrift.TSetClientInfoResp;
import org.apache.hive.service.rpc.thrift.TStatus;
import org.apache.hive.service.rpc.thrift.TStatusCode;
import org.apache.hive.service.rpc.thrift.TTypeId;
import org.apache.hive.service.rpc.thrift.TUploadDataReq;
import org.apache.hive.service.rpc.thrift.TUploadDataResp;
import org.apache.thrift.TApplicationException;
import org.apache.thrift.TBase;
import org.apache.thrift.TException;
import org.apache.thrift.TFieldIdEnum;
import org.jspecify.annotations.Nullable;

/** The protocol's calls, for one connection. Its sessions and operations end with it. */
final class Service implements TCLIService.Iface, AutoCloseable {
  private static final int MOST_SESSIONS = 8;
  private static final int POLL_MILLIS = 200;
  private static final int FETCH_LOG = 1;
  private static final int LONGEST_DESCRIPTION = 4000;

  private final EngineSession engine;
  private final Conversation client;
  private final int maxOperations;
  private final Map<UUID, EngineSession> sessions = new HashMap<>();
  private final Map<UUID, Operation> operations = new HashMap<>();

  Service(EngineSession engine, Conversation client, int maxOperations) {
    this.engine = engine;
    this.client = client;
    this.maxOperations = maxOperations;
  }

  @Override
  public TOpenSessionResp OpenSession(TOpenSessionReq request) {
    TOpenSessionResp opened = new TOpenSessionResp();
    TProtocolVersion asked = request.getClient_protocol();
    TProtocolVersion newest = TProtocolVersion.HIVE_CLI_SERVICE_PROTOCOL_V10;
    opened.setServerProtocolVersion(asked.compareTo(newest) < 0 ? asked : newest);
    opened.setConfiguration(Map.of("hive.server2.thrift.resultset.default.fetch.size", "10000"));
    return answer(
        opened,
        response -> {
          if (!client.admit(
              Objects.toString(request.getUsername(), ""),
              Objects.toString(request.getPassword(), ""))) {
            throw new SqlException("INSUFFICIENT_PERMISSIONS", "The user or password is wrong.");
          }
          if (asked.compareTo(TProtocolVersion.HIVE_CLI_SERVICE_PROTOCOL_V6) < 0) {
            refuse("A protocol older than version 6");
          }
          requireRoom(sessions, MOST_SESSIONS, "sessions");
          EngineSession session = engine.newSession();
          configure(session, request.getConfiguration());
          UUID id = UUID.randomUUID();
          sessions.put(id, session);
          response.setSessionHandle(new TSessionHandle(Handles.of(id)));
        });
  }

  @Override
  public TCloseSessionResp CloseSession(TCloseSessionReq request) {
    return answer(
        new TCloseSessionResp(),
        response -> {
          UUID id = Handles.id(request.getSessionHandle().getSessionId());
          EngineSession session = sessions.remove(id);
          operations.values().stream()
              .filter(operation -> operation.session.equals(id))
              .forEach(Operation::cancel);
          operations.values().removeIf(operation -> operation.session.equals(id));
          if (session != null) {
            SqlInternals.state(session).uncacheTemporaryViews();
          }
        });
  }

  @Override
  public TGetInfoResp GetInfo(TGetInfoReq request) {
    TGetInfoResp info = new TGetInfoResp();
    info.setInfoValue(TGetInfoValue.stringValue(""));
    return answer(
        info,
        response -> {
          switch (request.getInfoType()) {
            case CLI_SERVER_NAME, CLI_DBMS_NAME ->
                response.setInfoValue(TGetInfoValue.stringValue(Listings.PRODUCT));
            case CLI_DBMS_VER -> response.setInfoValue(TGetInfoValue.stringValue(Listings.VERSION));
            case CLI_ODBC_KEYWORDS ->
                response.setInfoValue(
                    TGetInfoValue.stringValue(
                        new Listings(session(request.getSessionHandle())).keywords()));
            default -> refuse(request.getInfoType().name());
          }
        });
  }

  @Override
  public TExecuteStatementResp ExecuteStatement(TExecuteStatementReq request) {
    return answer(
        new TExecuteStatementResp(),
        response -> {
          EngineSession session = session(request.getSessionHandle());
          if (request.getConfOverlaySize() > 0) {
            refuse("A setting for one statement");
          }
          Statement parsed = SqlInternals.state(session).parser().statement(request.getStatement());
          TOperationHandle handle =
              start(
                  request.getSessionHandle(),
                  TOperationType.EXECUTE_STATEMENT,
                  () -> execute(session, request.getStatement()),
                  request.getQueryTimeout(),
                  !request.isRunAsync());
          if (request.isRunAsync()) {
            // Drivers expect rows if either this or the final status says so.
            handle.setHasResultSet(
                parsed instanceof Statement.Query || parsed instanceof ShowCommand);
          }
          response.setOperationHandle(handle);
        });
  }

  @Override
  public TGetTypeInfoResp GetTypeInfo(TGetTypeInfoReq request) {
    return answer(
        new TGetTypeInfoResp(),
        response ->
            response.setOperationHandle(
                list(request.getSessionHandle(), TOperationType.GET_TYPE_INFO, Listings::types)));
  }

  @Override
  public TGetCatalogsResp GetCatalogs(TGetCatalogsReq request) {
    return answer(
        new TGetCatalogsResp(),
        response ->
            response.setOperationHandle(
                list(request.getSessionHandle(), TOperationType.GET_CATALOGS, Listings::catalogs)));
  }

  @Override
  public TGetSchemasResp GetSchemas(TGetSchemasReq request) {
    return answer(
        new TGetSchemasResp(),
        response ->
            response.setOperationHandle(
                list(
                    request.getSessionHandle(),
                    TOperationType.GET_SCHEMAS,
                    listings -> listings.schemas(request.getSchemaName()))));
  }

  @Override
  public TGetTablesResp GetTables(TGetTablesReq request) {
    return answer(
        new TGetTablesResp(),
        response ->
            response.setOperationHandle(
                list(
                    request.getSessionHandle(),
                    TOperationType.GET_TABLES,
                    listings ->
                        listings.tables(
                            request.getSchemaName(),
                            request.getTableName(),
                            request.getTableTypesSize() == 0 ? null : request.getTableTypes()))));
  }

  @Override
  public TGetTableTypesResp GetTableTypes(TGetTableTypesReq request) {
    return answer(
        new TGetTableTypesResp(),
        response ->
            response.setOperationHandle(
                list(
                    request.getSessionHandle(),
                    TOperationType.GET_TABLE_TYPES,
                    Listings::tableTypes)));
  }

  @Override
  public TGetColumnsResp GetColumns(TGetColumnsReq request) {
    return answer(
        new TGetColumnsResp(),
        response ->
            response.setOperationHandle(
                list(
                    request.getSessionHandle(),
                    TOperationType.GET_COLUMNS,
                    listings ->
                        listings.columns(
                            request.getSchemaName(),
                            request.getTableName(),
                            request.getColumnName()))));
  }

  @Override
  public TGetFunctionsResp GetFunctions(TGetFunctionsReq request) {
    return answer(
        new TGetFunctionsResp(),
        response ->
            response.setOperationHandle(
                list(
                    request.getSessionHandle(),
                    TOperationType.GET_FUNCTIONS,
                    listings -> listings.functions(request.getFunctionName()))));
  }

  @Override
  public TGetPrimaryKeysResp GetPrimaryKeys(TGetPrimaryKeysReq request) {
    return answer(
        new TGetPrimaryKeysResp(),
        response ->
            response.setOperationHandle(
                list(request.getSessionHandle(), TOperationType.UNKNOWN, Listings::primaryKeys)));
  }

  @Override
  public TGetCrossReferenceResp GetCrossReference(TGetCrossReferenceReq request) {
    return answer(
        new TGetCrossReferenceResp(),
        response ->
            response.setOperationHandle(
                list(request.getSessionHandle(), TOperationType.UNKNOWN, Listings::foreignKeys)));
  }

  @Override
  public TGetOperationStatusResp GetOperationStatus(TGetOperationStatusReq request) {
    return answer(
        new TGetOperationStatusResp(),
        response -> {
          Operation operation = operation(request.getOperationHandle());
          if (operation.isCancelled()) {
            response.setOperationState(TOperationState.CANCELED_STATE);
          } else if (!isDoneSoon(operation.started)) {
            response.setOperationState(TOperationState.RUNNING_STATE);
          } else {
            try {
              response.setHasResultSet(!operation.started.join().fields().isEmpty());
              response.setNumModifiedRows(response.isHasResultSet() ? -1 : operation.rowsWritten());
              response.setOperationState(TOperationState.FINISHED_STATE);
            } catch (CompletionException e) {
              SQLException failure = translate(e);
              response.setOperationState(
                  failure instanceof SQLTimeoutException
                      ? TOperationState.TIMEDOUT_STATE
                      : TOperationState.ERROR_STATE);
              response.setErrorMessage(failure.getMessage());
              response.setSqlState(failure.getSQLState());
            }
          }
        });
  }

  @Override
  public TCancelOperationResp CancelOperation(TCancelOperationReq request) {
    return answer(
        new TCancelOperationResp(), response -> operation(request.getOperationHandle()).cancel());
  }

  @Override
  public TCloseOperationResp CloseOperation(TCloseOperationReq request) {
    return answer(
        new TCloseOperationResp(),
        response -> {
          operation(request.getOperationHandle()).cancel();
          operations.remove(Handles.id(request.getOperationHandle().getOperationId()));
        });
  }

  @Override
  public TGetResultSetMetadataResp GetResultSetMetadata(TGetResultSetMetadataReq request) {
    return answer(
        new TGetResultSetMetadataResp(),
        response ->
            response.setSchema(
                Page.schema(await(operation(request.getOperationHandle()).started).fields())));
  }

  @Override
  public TFetchResultsResp FetchResults(TFetchResultsReq request) {
    return answer(
        new TFetchResultsResp(),
        response -> {
          Operation operation = operation(request.getOperationHandle());
          boolean fromStart = request.getOrientation() == TFetchOrientation.FETCH_FIRST;
          if (request.getFetchType() == FETCH_LOG) {
            response.setResults(new TRowSet(0, List.of()));
            response.getResults().addToColumns(Page.column(TTypeId.STRING_TYPE, List.of()));
          } else if (fromStart || request.getOrientation() == TFetchOrientation.FETCH_NEXT) {
            response.setResults(
                await(operation.fetch(Math.max(1, request.getMaxRows()), fromStart)));
          } else {
            refuse("Scrolling");
          }
          // Like Hive's own server: clients fetch until a page is empty.
          response.setHasMoreRows(false);
        });
  }

  @Override
  public TGetQueryIdResp GetQueryId(TGetQueryIdReq request) {
    return new TGetQueryIdResp(
        Handles.id(request.getOperationHandle().getOperationId()).toString());
  }

  @Override
  public TSetClientInfoResp SetClientInfo(TSetClientInfoReq request) {
    return answer(new TSetClientInfoResp(), response -> session(request.getSessionHandle()));
  }

  @Override
  public TGetDelegationTokenResp GetDelegationToken(TGetDelegationTokenReq request) {
    return answer(new TGetDelegationTokenResp(), response -> refuse("GetDelegationToken"));
  }

  @Override
  public TCancelDelegationTokenResp CancelDelegationToken(TCancelDelegationTokenReq request) {
    return answer(new TCancelDelegationTokenResp(), response -> refuse("CancelDelegationToken"));
  }

  @Override
  public TRenewDelegationTokenResp RenewDelegationToken(TRenewDelegationTokenReq request) {
    return answer(new TRenewDelegationTokenResp(), response -> refuse("RenewDelegationToken"));
  }

  @Override
  public TUploadDataResp UploadData(TUploadDataReq request) throws TException {
    throw new TApplicationException(
        TApplicationException.UNKNOWN_METHOD, "UploadData is not supported.");
  }

  @Override
  public TDownloadDataResp DownloadData(TDownloadDataReq request) throws TException {
    throw new TApplicationException(
        TApplicationException.UNKNOWN_METHOD, "DownloadData is not supported.");
  }

  @Override
  public void close() {
    operations.values().forEach(Operation::cancel);
    sessions.values().forEach(session -> SqlInternals.state(session).uncacheTemporaryViews());
  }

  /** For an operation's own thread, whose jobs the web pages then list under the statement. */
  private static Frame execute(EngineSession session, String statement) {
    session.sparkContext().setJobDescription(Ascii.truncate(statement, LONGEST_DESCRIPTION, "…"));
    return SqlInternals.frame(session.sql(statement));
  }

  private static void configure(
      EngineSession session, @Nullable Map<String, String> configuration) {
    if (configuration != null) {
      configuration.forEach(
          (name, value) -> {
            if (name.equals("use:database")) {
              session.sql("USE " + Listings.quoted(value));
            } else {
              session.conf().set(name.replaceFirst("^set:(hiveconf:)?", ""), value);
            }
          });
    }
  }

  private TOperationHandle list(
      TSessionHandle owner, TOperationType type, Function<Listings, Frame> listing) {
    Listings listings = new Listings(session(owner));
    return start(owner, type, () -> listing.apply(listings), 0, true);
  }

  private TOperationHandle start(
      TSessionHandle owner,
      TOperationType type,
      Supplier<Frame> statement,
      long timeoutSeconds,
      boolean wait) {
    requireRoom(operations, maxOperations, "operations");
    Operation operation =
        new Operation(Handles.id(owner.getSessionId()), statement, timeoutSeconds);
    boolean hasResult;
    try {
      hasResult = !wait || !await(operation.started).fields().isEmpty();
    } catch (RuntimeException e) {
      operation.cancel();
      throw e;
    }
    UUID id = UUID.randomUUID();
    operations.put(id, operation);
    return new TOperationHandle(Handles.of(id), type, hasResult);
  }

  private <T> T await(CompletableFuture<T> work) {
    while (!isDoneSoon(work)) {
      if (client.isGone()) {
        throw new EngineException("The client has gone.");
      }
    }
    return work.join();
  }

  private static boolean isDoneSoon(CompletableFuture<?> work) {
    return work.handle((result, failure) -> true)
        .completeOnTimeout(false, POLL_MILLIS, TimeUnit.MILLISECONDS)
        .join();
  }

  private EngineSession session(TSessionHandle handle) {
    return Handles.find(sessions, handle.getSessionId(), "session");
  }

  private Operation operation(TOperationHandle handle) {
    return Handles.find(operations, handle.getOperationId(), "operation");
  }

  private static void requireRoom(Map<?, ?> open, int limit, String kind) {
    if (open.size() >= limit) {
      throw new EngineException(
          "A connection can have " + limit + " open " + kind + ". Close one first.");
    }
  }

  private static void refuse(String feature) {
    throw new SqlException("UNSUPPORTED_FEATURE", feature + " is not supported.");
  }

  private static SQLException translate(RuntimeException failure) {
    return SqlStates.translate(
        failure instanceof CompletionException
            ? Objects.requireNonNullElse(failure.getCause(), failure)
            : failure);
  }

  /**
   * Lets the work fill in the response, and sets its status, which is field 1 of every response.
   */
  private static <F extends TFieldIdEnum, R extends TBase<R, F>> R answer(
      R response, Consumer<R> work) {
    TStatus status = new TStatus(TStatusCode.SUCCESS_STATUS);
    try {
      work.accept(response);
    } catch (RuntimeException e) {
      SQLException failure = translate(e);
      status.setStatusCode(TStatusCode.ERROR_STATUS);
      status.setErrorMessage(failure.getMessage());
      status.setSqlState(failure.getSQLState());
    }
    response.setFieldValue(response.fieldForId(1), status);
    return response;
  }
}
