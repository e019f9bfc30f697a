package io.enginesql.server.internal;

import io.enginesql.core.error.SqlException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.hive.service.rpc.thrift.THandleIdentifier;

/** The protocol's handles of sessions and operations, each of which holds a UUID. */
final class Handles {
  private Handles() {}

  static THandleIdentifier of(UUID id) {
    ByteBuffer bytes =
        ByteBuffer.allocate(2 * Long.BYTES)
            .putLong(id.getMostSignificantBits())
            .putLong(id.getLeastSignificantBits())
            .flip();
    // A handle is good only on its own connection, so it needs no secret.
    return new THandleIdentifier(bytes, bytes);
  }

  static UUID id(THandleIdentifier handle) {
    ByteBuffer bytes = ByteBuffer.wrap(Arrays.copyOf(handle.getGuid(), 2 * Long.BYTES));
    return new UUID(bytes.getLong(), bytes.getLong());
  }

  static <T> T find(Map<UUID, T> open, THandleIdentifier handle, String kind) {
    return Optional.ofNullable(open.get(id(handle)))
        .orElseThrow(
            () -> new SqlException("INVALID_HANDLE", "This connection has no such " + kind + "."));
  }
}
