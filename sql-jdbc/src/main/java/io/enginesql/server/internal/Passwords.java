package io.enginesql.server.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** A file with a line {@code user:pbkdf2-sha256:rounds:salt:hash} for each user. */
public final class Passwords {
  private static final int ROUNDS = 600_000;
  private static final HexFormat HEX = HexFormat.of();

  /** Checked for unknown users, so that the time of a refusal does not tell who exists. */
  private static final Entry NOBODY = new Entry(ROUNDS, "00", "");

  private final Map<String, Entry> users = new HashMap<>();

  private record Entry(int rounds, String salt, String hash) {}

  public Passwords(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    for (int index = 0; index < lines.size(); index++) {
      String line = lines.get(index);
      if (line.matches("[^:]+:pbkdf2-sha256:[1-9]\\d{0,8}:(\\p{XDigit}{2})+:\\p{XDigit}{64}")) {
        String[] parts = line.split(":");
        users.put(parts[0], new Entry(Integer.parseInt(parts[2]), parts[3], parts[4]));
      } else if (!line.isBlank() && !line.startsWith("#")) {
        throw new IOException(
            "Line "
                + (index + 1)
                + " of "
                + file
                + " is not one that `engine-sql password` prints.");
      }
    }
  }

  public static String line(String user, String password) {
    byte[] salt = new byte[16];
    new SecureRandom().nextBytes(salt);
    return String.join(
        ":",
        user,
        "pbkdf2-sha256",
        Integer.toString(ROUNDS),
        HEX.formatHex(salt),
        HEX.formatHex(hash(password, salt, ROUNDS)));
  }

  boolean accepts(String user, String password) {
    Entry entry = users.getOrDefault(user, NOBODY);
    return MessageDigest.isEqual(
        hash(password, HEX.parseHex(entry.salt), entry.rounds), HEX.parseHex(entry.hash));
  }

  private static byte[] hash(String password, byte[] salt, int rounds) {
    try {
      return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
          .generateSecret(new PBEKeySpec(password.toCharArray(), salt, rounds, 256))
          .getEncoded();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }
}
