package io.enginesql.ui;

import io.enginesql.core.internal.Json;
import io.enginesql.core.settings.Secrets;
import io.enginesql.rdd.internal.backend.Event;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An event as a JSON object, which is how the log, the pages and their API all see it. */
record Entry(Map<?, ?> fields) {
  static Entry of(Event event) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("event", event.getClass().getSimpleName());
    try {
      for (RecordComponent component : event.getClass().getRecordComponents()) {
        fields.put(component.getName(), component.getAccessor().invoke(event));
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    if (event instanceof Event.JobStarted job) {
      fields.put("properties", Secrets.shown(job.properties()));
    }
    return new Entry(fields);
  }

  boolean is(String event) {
    return text("event").equals(event);
  }

  String text(String name) {
    return Objects.toString(fields.get(name), "");
  }

  long number(String name) {
    return fields.get(name) instanceof Number number ? number.longValue() : -1;
  }

  List<?> list(String name) {
    return fields.get(name) instanceof List<?> list ? list : List.of();
  }

  Entry object(String name) {
    return new Entry(fields.get(name) instanceof Map<?, ?> map ? map : Map.of());
  }

  String json() {
    return Json.write(fields, false);
  }
}
