package io.enginesql.source.internal.text;

import io.enginesql.connector.Options;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Finds the charset of a text: by its byte-order mark, by an option, or by its bytes. */
public final class Charsets {
  private static final String WESTERN = "windows-1252";

  private static final int LEAST_EVIDENCE = 20;

  private Charsets() {}

  /** The charset that the options name, if they do. */
  public static @Nullable Charset named(Options options) {
    String option = options.has("encoding") ? "encoding" : "charset";
    String name = options.get(option);
    try {
      return name == null ? null : Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw options.invalid(
          option, "a charset that Java knows, such as UTF-8, windows-1252 or GBK");
    }
  }

  /** The charset whose byte-order mark a text starts with, if any. */
  static @Nullable Charset marked(byte[] head) {
    String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    if (start.startsWith("efbbbf")) {
      return StandardCharsets.UTF_8;
    }
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE");
    }
    if (start.startsWith("fffe") || start.startsWith("feff")) {
      return start.startsWith("fffe") ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
    return null;
  }

  /** UTF-16 without a mark shows by its zeros, which no other text has in every second place. */
  static @Nullable Charset wide(byte[] head) {
    int[] zeros = new int[2];
    int length = Math.min(head.length, 256);
    for (int i = 0; i < length; i++) {
      zeros[i & 1] += head[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most < 2 || most * 8 < length || Math.min(zeros[0], zeros[1]) * 4 > most) {
      return null;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  /** The likeliest charset of a sample. If there is none it is UTF-8, whose check then speaks. */
  static Charset guess(byte[] sample, boolean whole) {
    int end = whole ? sample.length : sample.length - 4;
    if (Utf8.firstInvalid(sample, 0, sample.length) >= end) {
      return StandardCharsets.UTF_8;
    }
    int valid = 0;
    int invalid = 0;
    int accents = 0;
    for (int at = 0; at < end; ) {
      int length = Utf8.sequenceLength(sample, at, sample.length);
      valid += length > 1 ? 1 : 0;
      invalid += length == 0 ? 1 : 0;
      accents += length == 0 && standsAmongLatin(sample, at) ? 1 : 0;
      at += Math.max(1, length);
    }
    boolean latin = 5 * accents >= 4 * invalid;
    if (valid > (latin ? invalid / 20 : invalid)) {
      // It is UTF-8 with a few stray bytes, which any other charset would garble.
      return StandardCharsets.UTF_8;
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(sample);
    detector.dataEnd();
    String name = detector.getDetectedCharset();
    if (latin && !"SHIFT_JIS".equals(name)) {
      return Charset.forName(WESTERN);
    }
    if (name == null || name.equalsIgnoreCase(WESTERN) || !Charset.isSupported(name)) {
      return StandardCharsets.UTF_8;
    }
    // Windows' code pages hold more than the standards that they are named after.
    Charset found =
        Charset.forName(
            name.equals("SHIFT_JIS")
                ? "windows-31j"
                : name.equals("EUC-KR") ? "x-windows-949" : name);
    // Any bytes are valid in a charset of single bytes, so a few of them prove nothing.
    boolean singleBytes = found.canEncode() && found.newEncoder().maxBytesPerChar() == 1;
    return singleBytes && invalid < LEAST_EVIDENCE ? StandardCharsets.UTF_8 : found;
  }

  /** Accented letters stand alone, or in pairs within a word. Other scripts come in runs. */
  private static boolean standsAmongLatin(byte[] text, int at) {
    int start = at > 0 && text[at - 1] < 0 ? at - 1 : at;
    int end = at + 1 < text.length && text[at + 1] < 0 ? at + 2 : at + 1;
    int before = start > 0 ? text[start - 1] : ' ';
    int after = end < text.length ? text[end] : ' ';
    boolean inWord = Character.isLetter(before) || Character.isLetter(after);
    return before >= 0 && after >= 0 && (end - start == 1 || (end - start == 2 && inWord));
  }
}
