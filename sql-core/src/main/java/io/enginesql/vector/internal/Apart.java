package io.enginesql.vector.internal;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Calls a step that is large enough to pay for a call, such as one over a batch, so that the JIT
 * compiles it apart from its caller.
 *
 * <p>Inlining such a step gains nothing. Yet the JIT would copy its loops into every caller, and
 * compile all of that again whenever one of them takes a new branch, on a core that queries need.
 * Java has no way to ask for this, but the JIT cannot see through a handle that is not a constant.
 */
public final class Apart {
  @SuppressWarnings("FieldCanBeFinal") // If it were, it would be a constant.
  private static MethodHandle caller = findCaller();

  private Apart() {}

  /** A step with a result. */
  @FunctionalInterface
  public interface Step<T, X extends Exception> {
    T get() throws X;
  }

  /** A step without a result. */
  @FunctionalInterface
  public interface Action<X extends Exception> {
    void run() throws X;
  }

  @SuppressWarnings("unchecked") // The step gives a T, and throws no checked exception but X.
  public static <T, X extends Exception> T get(Step<T, X> step) throws X {
    try {
      return (T) (Object) caller.invokeExact(step);
    } catch (Error e) {
      throw e;
    } catch (Throwable e) {
      throw (X) e;
    }
  }

  public static <X extends Exception> void run(Action<X> action) throws X {
    get(
        () -> {
          action.run();
          return action;
        });
  }

  private static MethodHandle findCaller() {
    try {
      return MethodHandles.lookup()
          .findVirtual(Step.class, "get", MethodType.methodType(Object.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("A step has no method `get`.", e);
    }
  }
}
