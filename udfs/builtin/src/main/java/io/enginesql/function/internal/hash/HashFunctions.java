package io.enginesql.function.internal.hash;

import static io.enginesql.types.DataTypes.IntegerType;
import static io.enginesql.types.DataTypes.LongType;
import static io.enginesql.types.DataTypes.StringType;
import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.ArgumentType.BINARY;
import static io.enginesql.udf.spi.ArgumentType.INT;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.types.DataType;
import io.enginesql.types.MapType;
import io.enginesql.types.internal.Types;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.VectorBuilder;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.apache.commons.codec.digest.DigestUtils;

/** Hashes of values, and digests of bytes. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class HashFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "hash",
                "A 32-bit Murmur3 hash of the values, the same as Spark's.",
                "hash(1)",
                "-559580957")
            .takes(ANY)
            .repeated(ANY)
            .scalar(call -> hash(call, ValueHash.MURMUR, IntegerType)),
        function(
                "xxhash64",
                "A 64-bit xxHash of the values, the same as Spark's.",
                "xxhash64(1)",
                "-6698625589789238999")
            .takes(ANY)
            .repeated(ANY)
            .scalar(call -> hash(call, ValueHash.XX, LongType)),
        function("crc32", "The CRC-32 checksum.", "crc32('abc')", "891568578")
            .takes(BINARY)
            .returns(LongType, task -> checksum()),
        function(
                "md5",
                "The MD5 digest in hexadecimal.",
                "md5('abc')",
                "900150983cd24fb0d6963f7d28e17f72")
            .takes(BINARY)
            .returns(StringType, task -> digest("MD5")),
        function(
                "sha1",
                "The SHA-1 digest in hexadecimal.",
                "left(sha1('abc'), 16)",
                "a9993e364706816a")
            .alias("sha")
            .takes(BINARY)
            .returns(StringType, task -> digest("SHA-1")),
        function(
                "sha2",
                "The SHA-2 digest of 224, 256 (also 0), 384 or 512 bits in hexadecimal. Null for"
                    + " other sizes.",
                "left(sha2('abc', 256), 16)",
                "ba7816bf8f01cfea")
            .takes(BINARY, INT)
            .returnsNullable(StringType, task -> sha2()));
  }

  private static Expression hash(CallSite call, ValueHash function, DataType resultType) {
    List<DataType> types = call.types();
    if (types.stream().anyMatch(type -> Types.contains(type, MapType.class::isInstance))) {
      throw call.mismatch(
          "HASH_MAP_TYPE",
          "equal maps may hold their entries in different orders. Hash sort_array(map_entries(...))"
              + " instead.");
    }
    return call.neverNull(
        resultType,
        task ->
            (arguments, rows) -> {
              long[] hashes = new long[rows];
              Arrays.fill(hashes, ValueHash.SEED);
              for (int i = 0; i < arguments.length; i++) {
                DataType type = types.get(i);
                FlatVector values = arguments[i].flatten();
                for (int row = 0; row < rows; row++) {
                  hashes[row] = function.of(type, values, row, hashes[row]);
                }
              }
              return new LongVector(hashes, null, rows);
            });
  }

  private static Kernel checksum() {
    CRC32 checksum = new CRC32();
    return Kernels.bytesToLong(
        (data, start, length) -> {
          checksum.reset();
          checksum.update(data, start, length);
          return checksum.getValue();
        });
  }

  private static Kernel digest(String algorithm) {
    MessageDigest digest = DigestUtils.getDigest(algorithm);
    return Kernels.rows(
        StringType, (in, row, out) -> appendDigest(digest, in[0].getBytes(row), out));
  }

  private static Kernel sha2() {
    Map<Integer, MessageDigest> digests = new HashMap<>();
    for (int bits : new int[] {0, 224, 256, 384, 512}) {
      digests.put(bits, DigestUtils.getDigest("SHA-" + (bits == 0 ? 256 : bits)));
    }
    return Kernels.rows(
        StringType,
        (in, row, out) -> {
          MessageDigest digest = digests.get(in[1].getInt(row));
          if (digest == null) {
            out.appendNull();
          } else {
            appendDigest(digest, in[0].getBytes(row), out);
          }
        });
  }

  private static void appendDigest(MessageDigest digest, Bytes value, VectorBuilder out) {
    digest.update(value.data(), value.start(), value.length());
    out.appendString(HexFormat.of().formatHex(digest.digest()));
  }
}
