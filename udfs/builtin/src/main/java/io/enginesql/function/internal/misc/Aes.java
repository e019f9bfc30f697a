package io.enginesql.function.internal.misc;

import io.enginesql.core.error.SqlException;
import io.enginesql.vector.Bytes;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** AES with one key in one mode. An encrypted value starts with its IV, if the mode has one. */
final class Aes {
  private static final SecureRandom RANDOM = new SecureRandom();
  private static final int TAG_BITS = 128;

  private enum Mode {
    ECB("PKCS", "PKCS5Padding", 0),
    CBC("PKCS", "PKCS5Padding", 16),
    GCM("NONE", "NoPadding", 12);

    final String padding;
    final String javaPadding;
    final int ivLength;

    Mode(String padding, String javaPadding, int ivLength) {
      this.padding = padding;
      this.javaPadding = javaPadding;
      this.ivLength = ivLength;
    }
  }

  private final SecretKeySpec key;
  private final Mode mode;
  private final byte[] additionalData;

  Aes(byte[] key, String modeName, String padding, byte[] additionalData) {
    if (key.length != 16 && key.length != 24 && key.length != 32) {
      throw new SqlException(
          "INVALID_PARAMETER_VALUE.AES_KEY_LENGTH",
          "An AES key has 16, 24 or 32 bytes, not " + key.length + ".");
    }
    this.key = new SecretKeySpec(key, "AES");
    this.mode =
        Arrays.stream(Mode.values())
            .filter(
                known ->
                    known.name().equalsIgnoreCase(modeName)
                        && (padding.equalsIgnoreCase("DEFAULT")
                            || padding.equalsIgnoreCase(known.padding)))
            .findFirst()
            .orElseThrow(
                () ->
                    new SqlException(
                        "UNSUPPORTED_FEATURE.AES_MODE",
                        "AES works as GCM with the padding NONE, or as CBC or ECB with PKCS, but"
                            + " not as "
                            + modeName
                            + " with "
                            + padding
                            + "."));
    this.additionalData = additionalData;
    if (additionalData.length > 0 && mode != Mode.GCM) {
      throw new SqlException("UNSUPPORTED_FEATURE.AES_MODE_AAD", "Only GCM takes additional data.");
    }
  }

  /** Encrypts with the given IV or, if that is empty, a random one. */
  Bytes encrypt(byte[] plain, byte[] givenIv) {
    if (givenIv.length > 0 && givenIv.length != mode.ivLength) {
      throw new SqlException(
          mode == Mode.ECB
              ? "UNSUPPORTED_FEATURE.AES_MODE_IV"
              : "INVALID_PARAMETER_VALUE.AES_IV_LENGTH",
          "%s takes an IV of %d bytes, not of %d.".formatted(mode, mode.ivLength, givenIv.length));
    }
    byte[] iv = Arrays.copyOf(givenIv, mode.ivLength);
    if (givenIv.length == 0) {
      RANDOM.nextBytes(iv);
    }
    byte[] encrypted = run(Cipher.ENCRYPT_MODE, iv, plain);
    return Bytes.of(
        ByteBuffer.allocate(iv.length + encrypted.length).put(iv).put(encrypted).array());
  }

  Bytes decrypt(byte[] encrypted) {
    if (encrypted.length < mode.ivLength + (mode == Mode.GCM ? TAG_BITS / Byte.SIZE : 0)) {
      throw new SqlException(
          "INVALID_PARAMETER_VALUE.AES_CRYPTO_ERROR",
          "The value is too short to have been encrypted with " + mode + ".");
    }
    return Bytes.of(
        run(
            Cipher.DECRYPT_MODE,
            Arrays.copyOf(encrypted, mode.ivLength),
            Arrays.copyOfRange(encrypted, mode.ivLength, encrypted.length)));
  }

  private byte[] run(int direction, byte[] iv, byte[] input) {
    try {
      Cipher cipher = Cipher.getInstance("AES/" + mode + "/" + mode.javaPadding);
      switch (mode) {
        case ECB -> cipher.init(direction, key);
        case CBC -> cipher.init(direction, key, new IvParameterSpec(iv));
        case GCM -> {
          cipher.init(direction, key, new GCMParameterSpec(TAG_BITS, iv));
          cipher.updateAAD(additionalData);
        }
      }
      return cipher.doFinal(input);
    } catch (GeneralSecurityException e) {
      throw new SqlException(
          "INVALID_PARAMETER_VALUE.AES_CRYPTO_ERROR", "AES failed: " + e.getMessage(), e);
    }
  }
}
