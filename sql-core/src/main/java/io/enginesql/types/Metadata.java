package io.enginesql.types;

import io.enginesql.core.internal.Json;
import io.enginesql.types.internal.TypeJson;
import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Immutable notes attached to a field. {@link MetadataBuilder} makes them. */
public final class Metadata implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Metadata EMPTY = new Metadata(Map.of());

  private final LinkedHashMap<String, Object> entries;

  Metadata(Map<String, Object> entries) {
    this.entries = new LinkedHashMap<>(entries);
  }

  /** No entries. */
  public static Metadata empty() {
    return EMPTY;
  }

  /** Reads what {@link #json()} writes. Members that are null are left out. */
  public static Metadata fromJson(String json) {
    return (Metadata) fromTree(Json.Members.of(Json.parse(json)).values());
  }

  private static Object fromTree(Object tree) {
    if (tree instanceof Map<?, ?> members) {
      Map<String, Object> entries = new LinkedHashMap<>();
      members.entrySet().stream()
          .filter(member -> member.getValue() != null)
          .forEach(member -> entries.put((String) member.getKey(), fromTree(member.getValue())));
      return new Metadata(entries);
    }
    return tree instanceof List<?> items
        ? items.stream().filter(Objects::nonNull).map(Metadata::fromTree).toList()
        : tree;
  }

  /** The entries as a JSON object. */
  public String json() {
    return Json.write(TypeJson.metadataTree(this), false);
  }

  /** The entries: strings, longs, doubles, booleans, metadata, and lists of these. */
  public Map<String, Object> map() {
    return Collections.unmodifiableMap(entries);
  }

  /** Whether there are no entries. */
  public boolean isEmpty() {
    return entries.isEmpty();
  }

  /** Whether the key has an entry. */
  public boolean contains(String key) {
    return entries.containsKey(key);
  }

  /** The value of the key. Fails if there is none of this type. */
  public String getString(String key) {
    return (String) get(key);
  }

  /** The value of the key. Fails if there is none of this type. */
  public long getLong(String key) {
    return (Long) get(key);
  }

  /** The value of the key. Fails if there is none of this type. */
  public double getDouble(String key) {
    return (Double) get(key);
  }

  /** The value of the key. Fails if there is none of this type. */
  public boolean getBoolean(String key) {
    return (Boolean) get(key);
  }

  /** The value of the key. Fails if there is none of this type. */
  public Metadata getMetadata(String key) {
    return (Metadata) get(key);
  }

  /** The value of the key. Fails if there is none of this type. */
  public long[] getLongArray(String key) {
    return elements(key).mapToLong(element -> ((Number) element).longValue()).toArray();
  }

  /** The value of the key. Fails if there is none of this type. */
  public double[] getDoubleArray(String key) {
    return elements(key).mapToDouble(element -> ((Number) element).doubleValue()).toArray();
  }

  /** The value of the key. Fails if there is none of this type. */
  public Metadata[] getMetadataArray(String key) {
    return elements(key).map(Metadata.class::cast).toArray(Metadata[]::new);
  }

  /** The value of the key. Fails if there is none of this type. */
  public String[] getStringArray(String key) {
    return ((List<?>) get(key)).toArray(new String[0]);
  }

  private Stream<?> elements(String key) {
    return ((List<?>) get(key)).stream();
  }

  private Object get(String key) {
    Object value = entries.get(key);
    if (value == null) {
      throw new NoSuchElementException("There is no metadata under the key '" + key + "'.");
    }
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Metadata that && entries.equals(that.entries);
  }

  @Override
  public int hashCode() {
    return entries.hashCode();
  }

  @Override
  public String toString() {
    return json();
  }
}
