package io.enginesql.servers;

import io.enginesql.rdd.EngineConf;
import io.enginesql.rdd.EngineContext;
import io.enginesql.rdd.internal.api.Internals;
import io.enginesql.rdd.internal.backend.Backend;
import io.enginesql.rdd.internal.backend.BackendProvider;
import io.enginesql.rdd.internal.backend.Environment;
import java.io.PrintWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;

/**
 * The master {@code shared-cluster}: one local-cluster for all the contexts of a JVM, so that tests
 * which open a context for each case can run on it.
 */
public final class SharedCluster implements BackendProvider {
  static final String MASTER = "shared-cluster";

  private static Backend running;

  @Override
  public boolean supports(String master) {
    return master.equals(MASTER);
  }

  @Override
  public Backend start(String master, Environment ignored) {
    Backend shared = running();
    return (Backend)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Backend.class},
            (proxy, method, arguments) -> {
              try {
                return method.getName().equals("close") ? null : method.invoke(shared, arguments);
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            });
  }

  private static synchronized Backend running() {
    if (running == null) {
      EngineContext context = new EngineContext(conf());
      Runtime.getRuntime().addShutdownHook(new Thread(context::close));
      running = Internals.backend(context);
    }
    return running;
  }

  static EngineConf conf() {
    return new EngineConf()
        .setMaster("local-cluster[2,1,1024]")
        .set("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
  }

  @Override
  public int submit(BackendProvider.Application application, PrintWriter progress) {
    throw new UnsupportedOperationException("The tests are the driver.");
  }
}
