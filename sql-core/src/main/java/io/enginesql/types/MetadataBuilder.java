package io.enginesql.types;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** Collects the entries of a {@link Metadata}. */
public final class MetadataBuilder {
  private final Map<String, Object> entries = new LinkedHashMap<>();

  public MetadataBuilder withMetadata(Metadata metadata) {
    entries.putAll(metadata.map());
    return this;
  }

  public MetadataBuilder putString(String key, String value) {
    return put(key, value);
  }

  public MetadataBuilder putLong(String key, long value) {
    return put(key, value);
  }

  public MetadataBuilder putDouble(String key, double value) {
    return put(key, value);
  }

  public MetadataBuilder putBoolean(String key, boolean value) {
    return put(key, value);
  }

  public MetadataBuilder putMetadata(String key, Metadata value) {
    return put(key, value);
  }

  public MetadataBuilder putLongArray(String key, long[] values) {
    return put(key, LongStream.of(values).boxed().toList());
  }

  public MetadataBuilder putDoubleArray(String key, double[] values) {
    return put(key, Arrays.stream(values).boxed().toList());
  }

  public MetadataBuilder putMetadataArray(String key, Metadata[] values) {
    return put(key, List.of(values));
  }

  public MetadataBuilder putStringArray(String key, String[] values) {
    return put(key, List.of(values));
  }

  public MetadataBuilder remove(String key) {
    entries.remove(key);
    return this;
  }

  public Metadata build() {
    return new Metadata(entries);
  }

  private MetadataBuilder put(String key, Object value) {
    entries.put(key, value);
    return this;
  }
}
