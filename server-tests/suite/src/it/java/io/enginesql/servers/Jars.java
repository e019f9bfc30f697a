package io.enginesql.servers;

import static org.assertj.core.api.Assertions.assertThat;

import io.enginesql.rdd.fs.FileSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;

/** Builds users' jars. */
final class Jars {
  private Jars() {}

  /** Compiles a class of the unnamed package, and gives the address of a jar of it. */
  static String onHdfs(Path folder, String name, String source, String classPath)
      throws IOException {
    Path file = Files.writeString(folder.resolve(name + ".java"), source);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-nowarn", "-cp", classPath, file.toString()))
        .isZero();
    String address = Servers.HDFS.url() + "/jars/" + UUID.randomUUID() + "/" + name + ".jar";
    try (JarOutputStream jar =
        new JarOutputStream(FileSystem.of(address, Map.of()).create(address))) {
      jar.putNextEntry(new JarEntry(name + ".class"));
      Files.copy(folder.resolve(name + ".class"), jar);
    }
    return address;
  }
}
