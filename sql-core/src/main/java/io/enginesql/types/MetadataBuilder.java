package io.enginesql.types;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** Collects the entries of a {@link Metadata}. */
public final class MetadataBuilder {
  private final Map<String, Object> entries = new LinkedHashMap<>();

  /** Takes over all entries of the metadata. */
  public MetadataBuilder withMetadata(Metadata metadata) {
    entries.putAll(metadata.map());
    return this;
  }

  /** Sets the entry of the key. */
  public MetadataBuilder putString(String key, String value) {
    return put(key, value);
  }

  /** Sets the entry of the key. */
  public MetadataBuilder putLong(String key, long value) {
    return put(key, value);
  }

  /** Sets the entry of the key. */
  public MetadataBuilder putDouble(String key, double value) {
    return put(key, value);
  }

  /** Sets the entry of the key. */
  public MetadataBuilder putBoolean(String key, boolean value) {
    return put(key, value);
  }

  /** Sets the entry of the key. */
  public MetadataBuilder putMetadata(String key, Metadata value) {
    return put(key, value);
  }

  /** Sets the entry of the key. */
  public MetadataBuilder putLongArray(String key, long[] values) {
    return put(key, LongStream.of(values).boxed().toList());
  }

  /** Sets the entry of the key. */
  public MetadataBuilder putDoubleArray(String key, double[] values) {
    return put(key, Arrays.stream(values).boxed().toList());
  }

  /** Sets the entry of the key. */
  public MetadataBuilder putMetadataArray(String key, Metadata[] values) {
    return put(key, List.of(values));
  }

  /** Sets the entry of the key. */
  public MetadataBuilder putStringArray(String key, String[] values) {
    return put(key, List.of(values));
  }

  /** Drops the entry of the key, if there is one. */
  public MetadataBuilder remove(String key) {
    entries.remove(key);
    return this;
  }

  /** The entries so far. */
  public Metadata build() {
    return new Metadata(entries);
  }

  private MetadataBuilder put(String key, Object value) {
    entries.put(key, value);
    return this;
  }
}
