package io.enginesql.rdd.storage;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Where and in what form a persisted RDD's partitions are kept. */
public final class StorageLevel implements Serializable {
  private static final long serialVersionUID = 1L;

  private final boolean useDisk;
  private final boolean useMemory;
  private final boolean useOffHeap;
  private final boolean deserialized;
  private final int replication;

  private StorageLevel(
      boolean useDisk,
      boolean useMemory,
      boolean useOffHeap,
      boolean deserialized,
      int replication) {
    this.useDisk = useDisk;
    this.useMemory = useMemory;
    this.useOffHeap = useOffHeap;
    this.deserialized = deserialized;
    this.replication = replication;
  }

  public static StorageLevel apply(
      boolean useDisk,
      boolean useMemory,
      boolean useOffHeap,
      boolean deserialized,
      int replication) {
    return new StorageLevel(useDisk, useMemory, useOffHeap, deserialized, replication);
  }

  public static StorageLevel apply(
      boolean useDisk, boolean useMemory, boolean deserialized, int replication) {
    return apply(useDisk, useMemory, false, deserialized, replication);
  }

  /** The level with a name such as {@code MEMORY_AND_DISK_SER_2}. */
  public static StorageLevel fromString(String name) {
    return switch (name) {
      case "NONE" -> NONE();
      case "DISK_ONLY" -> DISK_ONLY();
      case "DISK_ONLY_2" -> DISK_ONLY_2();
      case "DISK_ONLY_3" -> DISK_ONLY_3();
      case "MEMORY_ONLY" -> MEMORY_ONLY();
      case "MEMORY_ONLY_2" -> MEMORY_ONLY_2();
      case "MEMORY_ONLY_SER" -> MEMORY_ONLY_SER();
      case "MEMORY_ONLY_SER_2" -> MEMORY_ONLY_SER_2();
      case "MEMORY_AND_DISK" -> MEMORY_AND_DISK();
      case "MEMORY_AND_DISK_2" -> MEMORY_AND_DISK_2();
      case "MEMORY_AND_DISK_SER" -> MEMORY_AND_DISK_SER();
      case "MEMORY_AND_DISK_SER_2" -> MEMORY_AND_DISK_SER_2();
      case "OFF_HEAP" -> OFF_HEAP();
      default -> throw new IllegalArgumentException("There is no storage level " + name + ".");
    };
  }

  public static StorageLevel NONE() {
    return apply(false, false, false, 1);
  }

  public static StorageLevel DISK_ONLY() {
    return apply(true, false, false, 1);
  }

  public static StorageLevel DISK_ONLY_2() {
    return apply(true, false, false, 2);
  }

  public static StorageLevel DISK_ONLY_3() {
    return apply(true, false, false, 3);
  }

  public static StorageLevel MEMORY_ONLY() {
    return apply(false, true, true, 1);
  }

  public static StorageLevel MEMORY_ONLY_2() {
    return apply(false, true, true, 2);
  }

  public static StorageLevel MEMORY_ONLY_SER() {
    return apply(false, true, false, 1);
  }

  public static StorageLevel MEMORY_ONLY_SER_2() {
    return apply(false, true, false, 2);
  }

  public static StorageLevel MEMORY_AND_DISK() {
    return apply(true, true, true, 1);
  }

  public static StorageLevel MEMORY_AND_DISK_2() {
    return apply(true, true, true, 2);
  }

  public static StorageLevel MEMORY_AND_DISK_SER() {
    return apply(true, true, false, 1);
  }

  public static StorageLevel MEMORY_AND_DISK_SER_2() {
    return apply(true, true, false, 2);
  }

  public static StorageLevel OFF_HEAP() {
    return apply(true, true, true, false, 1);
  }

  public boolean useDisk() {
    return useDisk;
  }

  public boolean useMemory() {
    return useMemory;
  }

  public boolean useOffHeap() {
    return useOffHeap;
  }

  /** Whether partitions are kept in memory as objects, and not as bytes. */
  public boolean deserialized() {
    return deserialized;
  }

  /** The number of copies wanted. It has no effect on one machine. */
  public int replication() {
    return replication;
  }

  /** Whether this level keeps anything. */
  public boolean isValid() {
    return (useMemory || useDisk) && replication > 0;
  }

  public int toInt() {
    return (useDisk ? 8 : 0) | (useMemory ? 4 : 0) | (useOffHeap ? 2 : 0) | (deserialized ? 1 : 0);
  }

  public String description() {
    return (useDisk ? "Disk " : "")
        + (useMemory ? (useOffHeap ? "Memory (off heap) " : "Memory ") : "")
        + (deserialized ? "Deserialized " : "Serialized ")
        + replication
        + "x Replicated";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StorageLevel that
        && that.toInt() == toInt()
        && that.replication == replication;
  }

  @Override
  public int hashCode() {
    return 16 * replication + toInt();
  }

  @Override
  public String toString() {
    return "StorageLevel("
        + (useDisk ? "disk, " : "")
        + (useMemory ? "memory, " : "")
        + (useOffHeap ? "offheap, " : "")
        + (deserialized ? "deserialized, " : "")
        + replication
        + " replicas)";
  }
}
