package io.enginesql.cli.internal;

import io.enginesql.rdd.EngineException;
import java.io.IOException;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.ivy.Ivy;
import org.apache.ivy.core.LogOptions;
import org.apache.ivy.core.module.descriptor.DefaultDependencyDescriptor;
import org.apache.ivy.core.module.descriptor.DefaultExcludeRule;
import org.apache.ivy.core.module.descriptor.DefaultModuleDescriptor;
import org.apache.ivy.core.module.id.ArtifactId;
import org.apache.ivy.core.module.id.ModuleId;
import org.apache.ivy.core.module.id.ModuleRevisionId;
import org.apache.ivy.core.report.ResolveReport;
import org.apache.ivy.core.resolve.ResolveOptions;
import org.apache.ivy.core.settings.IvySettings;
import org.apache.ivy.plugins.matcher.ExactPatternMatcher;
import org.apache.ivy.plugins.matcher.PatternMatcher;
import org.apache.ivy.plugins.resolver.ChainResolver;
import org.apache.ivy.plugins.resolver.IBiblioResolver;
import org.apache.ivy.util.DefaultMessageLogger;
import org.apache.ivy.util.Message;

/** Fetches Maven artifacts and what they depend on. */
final class Packages {
  static final String WANTED = "spark.jars.packages";
  static final String EXCLUDED = "spark.jars.excludes";
  static final String REPOSITORIES = "spark.jars.repositories";
  private static final String CACHE = "spark.jars.ivy";
  private static final String IVY_SETTINGS = "spark.jars.ivySettings";
  private static final String CONFIGURATION = "default";

  private Packages() {}

  /** The local jars of the packages that the settings ask for. */
  static List<String> fetch(Map<String, String> settings) throws IOException {

    Ivy ivy = new Ivy();
    // It would report on standard output, which is for results.
    ivy.getLoggerEngine().setDefaultLogger(new DefaultMessageLogger(Message.MSG_ERR - 1));
    ivy.pushContext();
    try {
      ivy.setSettings(ivySettings(settings));
      ivy.bind();
      ResolveOptions options =
          new ResolveOptions().setConfs(new String[] {CONFIGURATION}).setOutputReport(false);
      options.setLog(LogOptions.LOG_QUIET);
      ResolveReport report = ivy.resolve(request(settings), options);
      if (report.hasError()) {
        throw new EngineException(
            "Cannot fetch the packages: " + String.join("; ", report.getAllProblemMessages()));
      }
      return Stream.of(report.getAllArtifactsReports())
          .filter(artifact -> artifact.getExt().equals("jar"))
          .map(artifact -> artifact.getLocalFile().toString())
          .toList();
    } catch (ParseException e) {
      throw new EngineException("Cannot fetch the packages: " + e.getMessage(), e);
    } finally {
      ivy.popContext();
    }
  }

  private static DefaultModuleDescriptor request(Map<String, String> settings) {
    DefaultModuleDescriptor request =
        DefaultModuleDescriptor.newDefaultInstance(
            ModuleRevisionId.newInstance("engine", "request", "1"));
    for (String wanted : LaunchOptions.items(settings.get(WANTED))) {
      List<String> parts = parts(wanted, "group:artifact:version");
      DefaultDependencyDescriptor dependency =
          new DefaultDependencyDescriptor(
              request,
              ModuleRevisionId.newInstance(parts.get(0), parts.get(1), parts.get(2)),
              false,
              false,
              true);
      dependency.addDependencyConfiguration(CONFIGURATION, CONFIGURATION);
      request.addDependency(dependency);
    }
    // The engine is here already.
    exclude(request, "io.enginesql", PatternMatcher.ANY_EXPRESSION);
    for (String excluded : LaunchOptions.items(settings.get(EXCLUDED))) {
      List<String> parts = parts(excluded, "group:artifact");
      exclude(request, parts.get(0), parts.get(1));
    }
    return request;
  }

  private static List<String> parts(String coordinates, String form) {
    if (!coordinates.matches(form.replaceAll("\\w+", "[^:/\\\\s]+"))) {
      throw new EngineException(
          "The package '" + coordinates + "' is not of the form " + form + ".");
    }
    return List.of(coordinates.split(":"));
  }

  private static void exclude(DefaultModuleDescriptor request, String group, String artifact) {
    String any = PatternMatcher.ANY_EXPRESSION;
    DefaultExcludeRule rule =
        new DefaultExcludeRule(
            new ArtifactId(ModuleId.newInstance(group, artifact), any, any, any),
            ExactPatternMatcher.INSTANCE,
            null);
    rule.addConfiguration(CONFIGURATION);
    request.addExcludeRule(rule);
  }

  private static IvySettings ivySettings(Map<String, String> settings)
      throws IOException, ParseException {
    IvySettings ivy = new IvySettings();
    ivy.setDefaultIvyUserDir(
        Path.of(settings.getOrDefault(CACHE, LaunchOptions.home().resolve("packages").toString()))
            .toAbsolutePath()
            .toFile());
    ChainResolver chain = new ChainResolver();
    chain.setName("engine-repositories");
    chain.setReturnFirst(true);
    for (String repository : LaunchOptions.items(settings.get(REPOSITORIES))) {
      addRepository(chain, repository);
    }
    String file = settings.get(IVY_SETTINGS);
    if (file != null) {
      ivy.load(Path.of(file).toFile());
      Optional.ofNullable(ivy.getDefaultResolver()).ifPresent(chain::add);
    } else {
      addRepository(
          chain, Path.of(System.getProperty("user.home"), ".m2", "repository").toUri().toString());
      addRepository(chain, IBiblioResolver.DEFAULT_M2_ROOT);
    }
    // Commands that run at the same time share the downloads, but not the notes on their requests.
    ivy.setDefaultResolutionCacheBasedir(Resources.temporaryFolder().toString());
    ivy.addResolver(chain);
    ivy.setDefaultResolver(chain.getName());
    return ivy;
  }

  private static void addRepository(ChainResolver chain, String root) {
    IBiblioResolver repository = new IBiblioResolver();
    repository.setName("repository-" + chain.getResolvers().size());
    repository.setM2compatible(true);
    repository.setRoot(root);
    chain.add(repository);
  }
}
