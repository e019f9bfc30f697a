package io.enginesql.function.internal.misc;

import static io.enginesql.types.DataTypes.BinaryType;
import static io.enginesql.udf.spi.ArgumentType.BINARY;
import static io.enginesql.udf.spi.ArgumentType.STRING;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.support.RowCalls;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.VectorBuilder;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Encryption and message authentication. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class CipherFunctions implements FunctionFamily {
  private static final Literal NO_BYTES = Literal.of("");
  private static final Set<String> DIGESTS =
      Set.of("MD5", "SHA1", "SHA224", "SHA256", "SHA384", "SHA512");

  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "aes_encrypt",
                "Encrypts with a key of 16, 24 or 32 bytes. Then come the mode (GCM, CBC or ECB),"
                    + " the padding, the IV (by default random) and GCM's additional data.",
                "length(aes_encrypt('tea', 'sixteen byte key', 'ECB'))",
                "16")
            .takes(BINARY, BINARY)
            .optional(STRING, Literal.of("GCM"))
            .optional(STRING, Literal.of("DEFAULT"))
            .optional(BINARY, NO_BYTES)
            .optional(BINARY, NO_BYTES)
            .scalar(
                RowCalls.strict(
                    BinaryType,
                    (in, row, out) ->
                        out.appendBytes(
                            aes(in, row).encrypt(bytes(in[0], row), bytes(in[4], row))))),
        decryption(
            "aes_decrypt",
            "Undoes `aes_encrypt`, given the key, the mode, the padding and the additional data.",
            "aes_decrypt(aes_encrypt('tea', 'sixteen byte key'), 'sixteen byte key')",
            "tea",
            true),
        decryption(
            "try_aes_decrypt",
            "Like `aes_decrypt`, but null where that fails.",
            "try_aes_decrypt('not encrypted', 'sixteen byte key')",
            "NULL",
            false),
        function(
                "hmac",
                "The HMAC of a key and a message, with SHA-256 or else SHA-224, SHA-384, SHA-512,"
                    + " SHA-1 or MD5.",
                "length(hmac('secret', 'tea'))",
                "32")
            .takes(BINARY, BINARY)
            .optional(STRING, Literal.of("SHA-256"))
            .scalar(RowCalls.strict(BinaryType, CipherFunctions::authenticate)));
  }

  private static FunctionDeclaration decryption(
      String name, String help, String example, String result, boolean fails) {
    return function(name, help, example, result)
        .takes(BINARY, BINARY)
        .optional(STRING, Literal.of("GCM"))
        .optional(STRING, Literal.of("DEFAULT"))
        .optional(BINARY, NO_BYTES)
        .scalar(
            call ->
                RowCalls.failsOrNull(
                    call,
                    fails,
                    BinaryType,
                    (in, row, out) -> out.appendBytes(aes(in, row).decrypt(bytes(in[0], row)))));
  }

  private static Aes aes(FlatVector[] in, int row) {
    return new Aes(
        bytes(in[1], row),
        in[2].getString(row),
        in[3].getString(row),
        bytes(in[in.length - 1], row));
  }

  private static byte[] bytes(FlatVector values, int row) {
    return values.getBytes(row).toArray();
  }

  private static void authenticate(FlatVector[] in, int row, VectorBuilder out) {
    String digest = in[2].getString(row).toUpperCase(Locale.ROOT).replace("SHA-", "SHA");
    if (!DIGESTS.contains(digest)) {
      throw new SqlException(
          "INVALID_PARAMETER_VALUE.HMAC_ALGORITHM",
          "'"
              + in[2].getString(row)
              + "' is none of SHA-224, SHA-256, SHA-384, SHA-512, SHA-1 and MD5.");
    }
    try {
      Mac mac = Mac.getInstance("Hmac" + digest);
      mac.init(new SecretKeySpec(bytes(in[0], row), mac.getAlgorithm()));
      out.appendBytes(Bytes.of(mac.doFinal(bytes(in[1], row))));
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw new SqlException(
          "INVALID_PARAMETER_VALUE.HMAC_CRYPTO_ERROR",
          "Cannot compute the HMAC: " + e.getMessage() + ".",
          e);
    }
  }
}
