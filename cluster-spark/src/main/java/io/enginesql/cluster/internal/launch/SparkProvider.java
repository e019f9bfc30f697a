package io.enginesql.cluster.internal.launch;

import io.enginesql.cluster.internal.driver.ClusterBackend;
import io.enginesql.cluster.internal.ship.Archives;
import io.enginesql.cluster.internal.ship.ClassPath;
import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.internal.backend.Backend;
import io.enginesql.rdd.internal.backend.BackendProvider;
import io.enginesql.rdd.internal.backend.Environment;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipOutputStream;

/** The masters that Spark knows, apart from the local ones. */
public final class SparkProvider implements BackendProvider {
  private static final Pattern MASTERS =
      Pattern.compile("yarn|(spark|k8s)://.+|local-cluster\\[.*]");

  @Override
  public boolean supports(String master) {
    return MASTERS.matcher(master).matches();
  }

  @Override
  public Backend start(String master, Environment environment) {
    try {
      Path folder = Files.createTempDirectory(environment.scratch().path(), "shipped");
      Set<ClassLoader> shipped = ClassPath.loaders();
      List<Path> engineJars = ClassPath.stage(ClassPath.entries(shipped), folder);
      Path sparkSide = folder.resolve("engine-sql-spark.jar");
      try (ZipOutputStream jar = Archives.open(sparkSide)) {
        ClassPath.addSparkSide(jar);
      }
      SparkLoader spark = SparkLoader.find(environment.settings());
      Map<String, String> settings = SparkSettings.forContext(environment.settings(), sparkSide);
      return new ClusterBackend(
          environment, shipped, driver -> spark.start(settings, engineJars, driver));
    } catch (IOException e) {
      throw new EngineException("Cannot prepare the jars for the cluster: " + e, e);
    }
  }

  @Override
  public int submit(Application application, PrintWriter progress) throws IOException {
    return new Submission(application, progress).run();
  }
}
