package io.enginesql.rdd.internal.fs;

import io.enginesql.rdd.EngineException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the SQL of strangers to some folders, and away from Java code and other machines. It holds
 * for the whole process and cannot be lifted, so that no setting or statement can undo it.
 */
public final class Confinement {
  private static volatile @Nullable List<Path> folders;

  private Confinement() {}

  public static synchronized void impose(List<Path> allowed) throws IOException {
    requireNone("Changing the restrictions");
    List<Path> real = new ArrayList<>();
    for (Path folder : allowed) {
      real.add(folder.toRealPath());
    }
    folders = List.copyOf(real);
  }

  /** Refuses the action if the process is confined. */
  public static void requireNone(String action) {
    if (folders != null) {
      throw new Refusal(action);
    }
  }

  /** Refuses an absolute, normalized path that leads outside the folders, also through a link. */
  public static Path check(Path path) {
    List<Path> allowed = folders;
    if (allowed != null && !isInside(path, allowed)) {
      throw new Refusal("The path " + path);
    }
    return path;
  }

  private static boolean isInside(Path path, List<Path> allowed) {
    Path existing = path;
    while (existing != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
      existing = existing.getParent();
    }
    try {
      return existing != null && allowed.stream().anyMatch(existing.toRealPath()::startsWith);
    } catch (IOException e) {
      // A link to nowhere is refused. A file that has just been deleted is judged by its folder.
      return existing != null
          && !Files.isSymbolicLink(existing)
          && existing.getParent() != null
          && isInside(existing.getParent(), allowed);
    }
  }

  private static final class Refusal extends EngineException {
    private static final long serialVersionUID = 1;

    Refusal(String action) {
      super("[INSUFFICIENT_PERMISSIONS] " + action + " is not allowed in restricted mode.");
    }

    @Override
    public String getCondition() {
      return "INSUFFICIENT_PERMISSIONS";
    }
  }
}
