package io.enginesql.cluster.internal.spark;

import java.util.List;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;
import scala.reflect.ClassTag;

/** The Scala values that Spark's methods take. */
final class Scala {
  private Scala() {}

  static <T> Seq<T> list(List<T> elements) {
    return CollectionConverters.asScala(elements).toList();
  }

  static <T> ClassTag<T> tag(Class<T> type) {
    return ClassTag.apply(type);
  }
}
