package io.enginesql.cluster.internal.link;

import java.io.Serializable;

/**
 * The serialized work of a stage.
 *
 * @param key unique within the application
 * @param shareable whether the tasks of an executor may use one deserialized copy
 */
public record StageCode(long key, byte[] bytes, boolean shareable) implements Serializable {}
