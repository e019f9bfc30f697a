package io.enginesql.rdd;

import io.enginesql.rdd.broadcast.Broadcast;
import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.rdd.internal.api.Internals;
import io.enginesql.rdd.internal.backend.Backend;
import io.enginesql.rdd.internal.backend.BackendProvider;
import io.enginesql.rdd.internal.backend.Environment;
import io.enginesql.rdd.internal.backend.JobDescription;
import io.enginesql.rdd.internal.embedded.EmbeddedBackend;
import io.enginesql.rdd.internal.fs.FilePaths;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.io.AddedFiles;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/** The part of a context that is not about data: its life, its settings, and job control. */
abstract class ContextBase implements Closeable {
  static {
    Internals.install(new PackageAccess());
  }

  final Backend backend;
  final RddRegistry registry;

  private final Environment environment;
  private final EngineConf conf;
  private final long startTime;
  private final AtomicBoolean stopped;
  private final Set<String> addedFiles;

  ContextBase(ContextBase same) {
    backend = same.backend;
    environment = same.environment;
    registry = same.registry;
    conf = same.conf;
    startTime = same.startTime;
    stopped = same.stopped;
    addedFiles = same.addedFiles;
  }

  ContextBase(EngineConf settings) {
    registry = new RddRegistry();
    startTime = System.currentTimeMillis();
    stopped = new AtomicBoolean();
    addedFiles = new LinkedHashSet<>();
    conf = settings.clone();
    conf.setIfMissing("spark.master", "local[*]");
    conf.setIfMissing("spark.app.name", "engine-sql");
    conf.setIfMissing("spark.app.id", "local-" + startTime);
    environment = new Environment(conf);
    environment.startObserver();
    backend = start(conf.get("spark.master"), environment);
    backend.applicationId().ifPresent(id -> conf.set("spark.app.id", id));
    try {
      listed(AddedFiles.SETTING)
          .forEach(file -> addedFiles.add(AddedFiles.add(file, true, backend)));
      listed("spark.jars").forEach(jar -> addJar(environment, jar));
    } catch (RuntimeException e) {
      backend.close();
      environment.close();
      throw e;
    }
  }

  private List<String> listed(String setting) {
    return Stream.of(conf.get(setting, "").split(","))
        .map(String::strip)
        .filter(entry -> !entry.isEmpty())
        .toList();
  }

  private static Backend start(String master, Environment environment) {
    BackendProvider provider = BackendProvider.find(master).orElse(null);
    try {
      return provider == null
          ? EmbeddedBackend.start(master, environment)
          : provider.start(master, environment);
    } catch (RuntimeException e) {
      environment.close();
      throw e;
    }
  }

  /** A copy of the settings; they cannot change once the context has started. */
  public EngineConf getConf() {
    return conf.clone();
  }

  public String master() {
    return conf.get("spark.master");
  }

  public String appName() {
    return conf.get("spark.app.name");
  }

  public String applicationId() {
    return conf.getAppId();
  }

  /** When the context started, in epoch milliseconds. */
  public Long startTime() {
    return startTime;
  }

  /** The name of the user who runs this JVM. */
  public String sparkUser() {
    return System.getProperty("user.name");
  }

  /** The version of Spark whose behaviour this engine follows. */
  public String version() {
    return "4.3.0";
  }

  /** Whether tasks run on the threads of this JVM. */
  public Boolean isLocal() {
    return backend instanceof EmbeddedBackend;
  }

  /** The setting {@code spark.default.parallelism}, or else the number of cores. */
  public Integer defaultParallelism() {
    return conf.getInt("spark.default.parallelism", backend.parallelism());
  }

  /** The fewest partitions that files are read in by default: at most two. */
  public Integer defaultMinPartitions() {
    return Math.min(defaultParallelism(), 2);
  }

  /** Sets the least severe of this context's messages that are passed to SLF4J. */
  public void setLogLevel(String level) {
    backend.environment().log().setLevel(level);
  }

  /** Sets, or with null removes, a property that the calling thread's jobs carry to their tasks. */
  public void setLocalProperty(String key, @Nullable String value) {
    backend.environment().setLocalProperty(key, value);
  }

  public @Nullable String getLocalProperty(String key) {
    return backend.environment().localProperties().get(key);
  }

  /** Names the calling thread's later jobs and queries in the web pages. */
  public void setJobDescription(@Nullable String description) {
    setLocalProperty(JobDescription.DESCRIPTION, description);
  }

  /** Sets the local property {@code callSite.short}. */
  public void setCallSite(String site) {
    setLocalProperty("callSite.short", site);
  }

  public void clearCallSite() {
    setLocalProperty("callSite.short", null);
  }

  /** Puts the calling thread's later jobs in a group. Cancelling it interrupts no thread. */
  public void setJobGroup(String groupId, @Nullable String description) {
    setJobGroup(groupId, description, false);
  }

  /** Puts the calling thread's later jobs in a group that {@link #cancelJobGroup} can cancel. */
  public void setJobGroup(String groupId, @Nullable String description, boolean interruptOnCancel) {
    setLocalProperty(JobDescription.GROUP, groupId);
    setJobDescription(description);
    setInterruptOnCancel(interruptOnCancel);
  }

  public void clearJobGroup() {
    setLocalProperty(JobDescription.GROUP, null);
    setLocalProperty(JobDescription.INTERRUPT_ON_CANCEL, null);
    setJobDescription(null);
  }

  /** Whether cancelling also interrupts the threads that are running the job's tasks. */
  public void setInterruptOnCancel(boolean interrupt) {
    setLocalProperty(JobDescription.INTERRUPT_ON_CANCEL, Boolean.toString(interrupt));
  }

  /** Tags the calling thread's later jobs, for {@link #cancelJobsWithTag}. A tag has no comma. */
  public void addJobTag(String tag) {
    if (tag.isEmpty() || tag.contains(",")) {
      throw new IllegalArgumentException(
          "A job tag cannot be empty or hold a comma: '" + tag + "'");
    }
    Set<String> tags = getJobTags();
    tags.add(tag);
    setLocalProperty(JobDescription.TAGS, String.join(",", tags));
  }

  public void removeJobTag(String tag) {
    Set<String> tags = getJobTags();
    tags.remove(tag);
    setLocalProperty(JobDescription.TAGS, tags.isEmpty() ? null : String.join(",", tags));
  }

  public Set<String> getJobTags() {
    return tags(backend.environment().localProperties());
  }

  public void clearJobTags() {
    setLocalProperty(JobDescription.TAGS, null);
  }

  private static Set<String> tags(Map<String, String> properties) {
    String joined = properties.get(JobDescription.TAGS);
    return joined == null ? new TreeSet<>() : new TreeSet<>(List.of(joined.split(",")));
  }

  /** Cancels the running jobs and queries of a group, whichever thread started them. */
  public void cancelJobGroup(String groupId) {
    cancelJobGroup(groupId, "its group " + groupId + " was cancelled");
  }

  public void cancelJobGroup(String groupId, String reason) {
    cancel(properties -> groupId.equals(properties.get(JobDescription.GROUP)), reason);
  }

  /** Cancels the running jobs and queries with this tag, whichever thread started them. */
  public void cancelJobsWithTag(String tag) {
    cancelJobsWithTag(tag, "its tag " + tag + " was cancelled");
  }

  public void cancelJobsWithTag(String tag, String reason) {
    cancel(properties -> tags(properties).contains(tag), reason);
  }

  public void cancelJob(int jobId) {
    backend.cancelJobs(job -> job.id() == jobId, "it was named in cancelJob");
  }

  public void cancelAllJobs() {
    cancel(properties -> true, "all jobs were cancelled");
  }

  /** Steps come first, so that a job which starts meanwhile finds its query cancelled. */
  private void cancel(Predicate<Map<String, String>> which, String reason) {
    backend.environment().cancelSteps(which, reason);
    backend.cancelJobs(job -> which.test(job.properties()), reason);
  }

  /** Shares a value with tasks, without a copy for each. Do not change it afterwards. */
  public <T> Broadcast<T> broadcast(T value) {
    return backend.broadcast(value);
  }

  /** Copies a file to where {@code EngineFiles.get} finds it by its name. */
  public void addFile(String path) {
    addFile(path, false);
  }

  /** Copies a file or folder to where {@code EngineFiles.get} finds it by its name. */
  public void addFile(String path, boolean recursive) {
    synchronized (addedFiles) {
      if (!addedFiles.contains(AddedFiles.fileSystem(path, environment).qualified(path))) {
        addedFiles.add(AddedFiles.add(path, recursive, backend));
      }
    }
  }

  /**
   * What is set here holds for the files that the context and its sessions open afterwards. It
   * needs the artifact {@code datasources-hadoop}.
   */
  public Configuration hadoopConfiguration() {
    return (Configuration) backend.environment().hadoopConfiguration();
  }

  /** Adds a jar of this machine or of HDFS to the context class loader of later tasks. */
  public void addJar(String path) {
    addJar(environment, path);
  }

  private static void addJar(Environment environment, String path) {
    try {
      environment.addJar(Path.of(environment.localJars().path(path)));
    } catch (NoSuchFileException e) {
      throw new EngineException("[PATH_NOT_FOUND] There is no jar " + path + ".", e);
    } catch (IOException e) {
      throw new EngineException("Cannot add the jar " + path + ": " + e, e);
    }
  }

  /** The jars that have been added. */
  public List<String> jars() {
    return backend.environment().jars();
  }

  /** Checkpoints go into a new folder inside this one, and stay there when the context stops. */
  public void setCheckpointDir(String directory) {
    FileSystem files = backend.environment().fileSystem(directory);
    String own = FilePaths.child(files.qualified(directory), UUID.randomUUID().toString());
    try {
      files.createDirectories(own);
    } catch (IOException e) {
      throw new EngineException("Cannot use " + directory + " for checkpoints: " + e, e);
    }
    registry.checkpointFolder = own;
  }

  public Optional<String> getCheckpointDir() {
    return Optional.ofNullable(registry.checkpointFolder);
  }

  final List<Node<?>> persistedNodes() {
    return registry.persisted();
  }

  public boolean isStopped() {
    return stopped.get();
  }

  /** Cancels running jobs, and frees threads, cached data and temporary files. */
  public void stop() {
    if (stopped.compareAndSet(false, true)) {
      backend.close();
      environment.close();
    }
  }

  @Override
  public void close() {
    stop();
  }
}
