package io.enginesql.function.internal.registry;

import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Says which class declares each built-in function, so that only the families in use are loaded.
 */
final class FamilyIndex {
  private static final String PACKAGE = "io.enginesql.function.internal.";

  private final Map<String, String> familyByName = new HashMap<>();
  private final Map<String, List<FunctionDeclaration>> loaded = new ConcurrentHashMap<>();

  FamilyIndex() {
    for (String[] words : readLines("families.txt")) {
      for (int i = 1; i < words.length; i++) {
        familyByName.put(words[i], words[0]);
      }
    }
  }

  /** The words of each line of a resource, but for comments. */
  static List<String[]> readLines(String resource) {
    try (InputStream input = FamilyIndex.class.getResourceAsStream(resource)) {
      byte[] content = Objects.requireNonNull(input, resource).readAllBytes();
      List<String[]> lines = new ArrayList<>();
      for (String line : new String(content, StandardCharsets.UTF_8).split("\n", -1)) {
        if (!line.isBlank() && !line.startsWith("#")) {
          lines.add(line.strip().split(" ", -1));
        }
      }
      return lines;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Set<String> names() {
    return Collections.unmodifiableSet(familyByName.keySet());
  }

  Set<String> families() {
    return new TreeSet<>(familyByName.values());
  }

  Optional<FunctionDeclaration> find(String name) {
    String family = familyByName.get(name);
    if (family != null) {
      for (FunctionDeclaration declaration : declarations(family)) {
        if (declaration.name().equals(name) || declaration.aliases().contains(name)) {
          return Optional.of(declaration);
        }
      }
    }
    return Optional.empty();
  }

  List<FunctionDeclaration> declarations(String family) {
    return loaded.computeIfAbsent(family, FamilyIndex::load);
  }

  private static List<FunctionDeclaration> load(String family) {
    try {
      return Class.forName(PACKAGE + family)
          .asSubclass(FunctionFamily.class)
          .getConstructor()
          .newInstance()
          .declarations();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot load the functions of " + family, e);
    }
  }
}
