// Checks the server at the given port with the npm hive-driver, with and without SASL.
const assert = require('node:assert/strict');
const hive = require('hive-driver');

const { TCLIService, TCLIService_types: types } = hive.thrift;
const utils = new hive.HiveUtils(types);

async function rows(started) {
  const operation = await started;
  operation.setMaxRows(1000);
  await utils.waitUntilReady(operation);
  await utils.fetchAll(operation);
  await operation.close();
  return utils.getResult(operation).getValue();
}

async function check(port, authentication) {
  const client = await new hive.HiveClient(TCLIService, types).connect(
    { host: '127.0.0.1', port },
    new hive.connections.TcpConnection(),
    authentication,
  );
  const session = await client.openSession({
    client_protocol: types.TProtocolVersion.HIVE_CLI_SERVICE_PROTOCOL_V10,
  });
  const query = (sql) => rows(session.executeStatement(sql, { runAsync: true }));

  await query(`CREATE TEMPORARY VIEW kinds AS SELECT
    1 AS n, 2.5D AS d, true AS b, '中文😀' AS text, array(1, 2) AS list, CAST(NULL AS INT) AS nothing`);
  assert.deepEqual(await query('SELECT * FROM kinds'), [
    { n: 1, d: 2.5, b: true, text: '中文😀', list: [1, 2], nothing: null },
  ]);

  const paged = await query('SELECT int(id) AS n FROM range(2500) ORDER BY n DESC');
  assert.deepEqual(
    paged.map((row) => row.n),
    Array.from({ length: 2500 }, (_, index) => 2499 - index),
  );

  const columns = await rows(session.getColumns({ tableName: 'kinds' }));
  assert.deepEqual(
    columns.map((column) => column.COLUMN_NAME),
    ['n', 'd', 'b', 'text', 'list', 'nothing'],
  );

  await assert.rejects(query('SELECT * FROM absent'), (error) =>
    error.response.errorMessage.includes('TABLE_OR_VIEW_NOT_FOUND'),
  );

  const endless = await session.executeStatement(
    'SELECT max(hash(id)) FROM range(1000000000000000)',
    { runAsync: true },
  );
  await endless.cancel();
  assert.equal((await endless.status()).operationState, types.TOperationState.CANCELED_STATE);

  await session.close();
  await client.close();
}

async function main(port) {
  await check(port, new hive.auth.NoSaslAuthentication());
  await check(port, new hive.auth.PlainTcpAuthentication({ username: 'any', password: 'one' }));
  console.log('The server passed.');
}

main(Number(process.argv[2])).catch((error) => {
  console.error(error);
  process.exit(1);
});
