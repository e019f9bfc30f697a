package io.enginesql.sql.internal.encoder;

import io.enginesql.core.error.SqlException;
import io.enginesql.rdd.Tuple2;
import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The handles that take apart and build the objects of a record, a tuple or a bean. */
final class Members {
  private static final ClassValue<Members> KNOWN =
      new ClassValue<>() {
        @Override
        protected Members computeValue(Class<?> type) {
          try {
            return new Members(type);
          } catch (ReflectiveOperationException | IntrospectionException e) {
            throw new SqlException(
                "ENCODER_NOT_FOUND", "Cannot inspect " + type.getName() + ": " + e, e);
          }
        }
      };

  /** Only the writable properties of a bean have a setter. */
  record Property(String name, Type type, MethodHandle getter, @Nullable MethodHandle setter) {}

  private final Class<?> type;
  private final boolean isBean;
  private final List<Property> properties = new ArrayList<>();
  private @Nullable MethodHandle constructor;

  private Members(Class<?> type) throws ReflectiveOperationException, IntrospectionException {
    this.type = type;
    this.isBean = !type.isRecord() && !isTuple(type);
    if (isBean) {
      inspectBean();
      return;
    }
    List<Method> accessors = new ArrayList<>();
    if (type.isRecord()) {
      Stream.of(type.getRecordComponents())
          .map(RecordComponent::getAccessor)
          .forEach(accessors::add);
    } else {
      for (int i = 1; i <= type.getTypeParameters().length; i++) {
        accessors.add(type.getMethod("_" + i));
      }
    }
    for (Method accessor : accessors) {
      properties.add(
          new Property(
              accessor.getName(), accessor.getGenericReturnType(), handle(accessor), null));
    }
    constructor =
        handle(
                type.getDeclaredConstructor(
                    accessors.stream().map(Method::getReturnType).toArray(Class<?>[]::new)))
            .asSpreader(Object[].class, accessors.size());
  }

  static Members of(Class<?> type) {
    return KNOWN.get(type);
  }

  static boolean isTuple(Class<?> type) {
    return type.getName().startsWith(Tuple2.class.getPackageName() + ".Tuple");
  }

  List<Property> properties() {
    return properties;
  }

  /** Whether building an object takes the property's value. */
  boolean isWritable(int property) {
    return !isBean || properties.get(property).setter != null;
  }

  @Nullable Object get(Object object, int property) {
    try {
      return (Object) properties.get(property).getter.invokeExact(object);
    } catch (Throwable e) {
      throw failure(
          "EXPRESSION_ENCODING_FAILED",
          "read the property `" + properties.get(property).name + "` of",
          e);
    }
  }

  /** As in Spark, a setter is not called with null. */
  Object create(@Nullable Object[] values) {
    if (constructor == null) {
      throw new SqlException(
          "EXPRESSION_DECODING_FAILED",
          type.getName()
              + " needs a constructor without parameters. A nested class must be static.");
    }
    try {
      if (!isBean) {
        return (Object) constructor.invokeExact(values);
      }
      Object bean = (Object) constructor.invokeExact();
      for (int i = 0; i < values.length; i++) {
        MethodHandle setter = properties.get(i).setter;
        if (setter != null && values[i] != null) {
          setter.invokeExact(bean, values[i]);
        }
      }
      return bean;
    } catch (Throwable e) {
      throw failure("EXPRESSION_DECODING_FAILED", "build a", e);
    }
  }

  private SqlException failure(String condition, String action, Throwable cause) {
    if (cause instanceof VirtualMachineError fatal) {
      throw fatal;
    }
    return new SqlException(
        condition, "Cannot " + action + " " + type.getName() + ": " + cause, cause);
  }

  private void inspectBean() throws ReflectiveOperationException, IntrospectionException {
    for (PropertyDescriptor property : Introspector.getBeanInfo(type).getPropertyDescriptors()) {
      Method getter = property.getReadMethod();
      Method setter = property.getWriteMethod();
      if (getter != null && !property.getName().equals("class")) {
        properties.add(
            new Property(
                property.getName(),
                getter.getGenericReturnType(),
                handle(getter),
                setter == null
                    ? null
                    : handle(setter)
                        .asType(MethodType.methodType(void.class, Object.class, Object.class))));
      }
    }
    for (Constructor<?> candidate : type.getDeclaredConstructors()) {
      if (candidate.getParameterCount() == 0) {
        constructor = handle(candidate);
      }
    }
  }

  private static MethodHandle handle(Method method) throws IllegalAccessException {
    method.trySetAccessible();
    return generic(MethodHandles.lookup().unreflect(method));
  }

  private static MethodHandle handle(Constructor<?> constructor) throws IllegalAccessException {
    constructor.trySetAccessible();
    return generic(MethodHandles.lookup().unreflectConstructor(constructor));
  }

  private static MethodHandle generic(MethodHandle handle) {
    return handle.asFixedArity().asType(handle.type().generic());
  }
}
