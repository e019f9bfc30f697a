package io.enginesql.connector.internal;

import io.enginesql.connector.Options;
import io.enginesql.connector.Table;
import io.enginesql.connector.TableProvider;
import io.enginesql.connector.TableRequest;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.internal.Suggestions;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.rdd.internal.fs.Confinement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;

/** Finds the {@link TableProvider}s on the class path. */
public final class TableProviders {
  private static final List<TableProvider> ALL = load();

  private TableProviders() {}

  public static Optional<TableProvider> find(String name) {
    for (TableProvider provider : ALL) {
      if (provider.name().equalsIgnoreCase(name)) {
        if (provider.extensions().isEmpty()) {
          // What is not a format of files connects to another system.
          Confinement.requireNone("The source " + provider.name());
        }
        return Optional.of(provider);
      }
    }
    return Optional.empty();
  }

  public static TableProvider named(String name) {
    Optional<TableProvider> found = find(name);
    if (found.isEmpty()) {
      List<String> names = ALL.stream().map(TableProvider::name).sorted().toList();
      throw new AnalysisException(
          "DATA_SOURCE_NOT_FOUND",
          "There is no data source `"
              + name
              + "`. Those on the class path are "
              + String.join(", ", names)
              + "."
              + Suggestions.didYouMean(name, names));
    }
    return found.get();
  }

  /** The format that a path's extension stands for. A codec's extension may follow it. */
  public static Optional<TableProvider> forPath(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    String[] parts = name.split("\\.");
    for (int i = parts.length - 1; i > 0 && i >= parts.length - 2; i--) {
      for (TableProvider provider : ALL) {
        if (provider.extensions().contains(parts[i])) {
          return Optional.of(provider);
        }
      }
    }
    return Optional.empty();
  }

  /** Opens {@code FROM 'path'}: the extension names the format, and all else is detected. */
  public static Table openDetected(String path, SqlSettings settings) {
    Optional<TableProvider> provider = forPath(path);
    if (provider.isEmpty()) {
      throw new AnalysisException(
          "DATA_SOURCE_NOT_FOUND",
          "The extension of '"
              + path
              + "' names no known format. Name the format, as in csv.`"
              + path
              + "`.");
    }
    Options options = Options.NONE.with("auto", "true");
    return provider.get().open(TableRequest.of(List.of(path), options, settings));
  }

  private static List<TableProvider> load() {
    List<TableProvider> providers = new ArrayList<>();
    for (TableProvider provider :
        ServiceLoader.load(TableProvider.class, TableProvider.class.getClassLoader())) {
      providers.add(provider);
    }
    return List.copyOf(providers);
  }
}
