package io.enginesql.jdbc;

import io.enginesql.jdbc.internal.SqlStates;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The base of the driver's objects. JDBC's interfaces have some 600 methods, most of them for
 * features that the engine lacks. A subclass has public methods only for what it does; its {@link
 * #view} refuses the others, refuses use after closing, and turns errors into SQLExceptions.
 */
abstract class Facade<T> implements InvocationHandler {
  private static final Set<String> ALLOWED_WHEN_CLOSED =
      Set.of("close", "abort", "isClosed", "isValid");
  private static final ClassValue<Map<Method, Optional<Method>>> TARGETS =
      new ClassValue<>() {
        @Override
        protected Map<Method, Optional<Method>> computeValue(Class<?> type) {
          return new ConcurrentHashMap<>();
        }
      };

  /** This object as the JDBC interface. */
  final T view;

  Facade(Class<T> type) {
    view =
        type.cast(
            Proxy.newProxyInstance(Facade.class.getClassLoader(), new Class<?>[] {type}, this));
  }

  public boolean isClosed() {
    return false;
  }

  public boolean isWrapperFor(Class<?> type) {
    return type.isInstance(view);
  }

  public Object unwrap(Class<?> type) throws SQLException {
    if (!isWrapperFor(type)) {
      throw new SQLException("This is no " + type.getName() + ".", "HY000");
    }
    return view;
  }

  /** The engine raises no warnings. */
  public java.sql.@Nullable SQLWarning getWarnings() {
    return null;
  }

  public void clearWarnings() {}

  @Override
  public final @Nullable Object invoke(Object proxy, Method method, Object[] arguments)
      throws Throwable {
    if (method.getDeclaringClass() == Object.class) {
      return method.getName().equals("equals")
          ? proxy == arguments[0]
          : method.invoke(this, arguments);
    }
    if (isClosed() && !ALLOWED_WHEN_CLOSED.contains(method.getName())) {
      throw new SQLException(
          "The " + method.getDeclaringClass().getSimpleName() + " is closed.",
          view instanceof Connection ? "08003" : "HY010");
    }
    try {
      return dispatch(method, arguments);
    } catch (InvocationTargetException e) {
      throw SqlStates.translate(Objects.requireNonNullElse(e.getCause(), e));
    } catch (RuntimeException e) {
      throw SqlStates.translate(e);
    }
  }

  /** Calls the public method that has the same name and parameters. */
  @Nullable Object dispatch(Method method, Object[] arguments)
      throws ReflectiveOperationException, SQLException {
    Optional<Method> target = TARGETS.get(getClass()).computeIfAbsent(method, this::find);
    return target.isPresent() ? target.get().invoke(this, arguments) : otherwise(method, arguments);
  }

  /** Answers a call for which there is no method. */
  @Nullable Object otherwise(Method method, Object[] arguments) throws SQLException {
    throw unsupported(method.getDeclaringClass().getSimpleName() + "." + method.getName());
  }

  static SQLException unsupported(String feature) {
    return new SQLFeatureNotSupportedException(feature + " is not supported.", "0A000");
  }

  private Optional<Method> find(Method method) {
    try {
      return Optional.of(getClass().getMethod(method.getName(), method.getParameterTypes()));
    } catch (NoSuchMethodException e) {
      return Optional.empty();
    }
  }
}
