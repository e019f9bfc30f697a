package io.enginesql.source.internal.hadoop;

import io.enginesql.rdd.internal.backend.HadoopFormats;
import java.util.HashMap;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * What {@code hadoopConfiguration()} gives: a configuration that knows what the program changed in
 * it.
 */
final class ContextConfiguration extends Configuration implements HadoopFormats.Adjustable {
  private final HadoopSettings initial;
  private @Nullable Map<String, String> changes = Map.of();

  ContextConfiguration(HadoopSettings settings) {
    super(settings.configuration());
    initial = settings.with(this);
  }

  @Override
  public synchronized void set(String name, String value, String source) {
    super.set(name, value, source);
    changes = null;
  }

  @Override
  public synchronized void unset(String name) {
    super.unset(name);
    changes = null;
  }

  /** Adding a resource ends here. */
  @Override
  public synchronized void reloadConfiguration() {
    super.reloadConfiguration();
    changes = null;
  }

  @Override
  public synchronized Map<String, String> changes() {
    if (changes == null) {
      Map<String, String> changed = new HashMap<>(initial.with(this).asEngineSettings());
      changed.entrySet().removeAll(initial.asEngineSettings().entrySet());
      changes = Map.copyOf(changed);
    }
    return changes;
  }
}
