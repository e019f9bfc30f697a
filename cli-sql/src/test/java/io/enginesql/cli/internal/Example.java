package io.enginesql.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A block of SQL or Java in the manual. A {@code text} block that follows it directly is what it
 * must print. The line before it may be {@code <!-- example: MARK -->}, with one of these marks:
 *
 * <ul>
 *   <li>{@code needs WHAT}: it needs a server, so it is only parsed or compiled;
 *   <li>{@code provides INTERFACE}: it is a class, which the other examples find as a service;
 *   <li>{@code fails}: it is SQL that ends in an error.
 * </ul>
 */
record Example(
    Path page, int line, boolean isJava, String code, String mark, Optional<String> answer) {
  private static final Pattern BLOCK =
      Pattern.compile(
          """
          (?:<!--\\ example:\\ (?<mark>[^\\n]*)\\ -->\\n)?
          ^\\ *```\\ *(?<language>(?i:sql|java))\\b[^\\n]*\\n (?<code>.*?) ^\\ *```$
          (?:\\s*```text\\n (?<answer>.*?) ^```$)?
          """,
          Pattern.COMMENTS | Pattern.DOTALL | Pattern.MULTILINE);

  private static final Pattern CLASS = Pattern.compile("^public final class (\\w+)");

  /** Like imports, these are left out of the manual. */
  private static final String IMPORTS =
      """
      import static io.enginesql.sql.functions.*;
      import io.enginesql.connector.*;
      import io.enginesql.core.*;
      import io.enginesql.rdd.*;
      import io.enginesql.sql.*;
      import io.enginesql.sql.arrow.*;
      import io.enginesql.types.*;
      import io.enginesql.udf.spi.*;
      import java.sql.*;
      import java.util.*;
      import org.apache.arrow.memory.*;
      import org.apache.arrow.vector.ipc.*;
      """;

  Example {
    if (!mark.matches("|fails|(needs|provides) .+")) {
      throw new IllegalArgumentException(page + ":" + line + " has the unknown mark " + mark);
    }
  }

  static List<Example> in(Path page) throws IOException {
    String text = Files.readString(page);
    List<Example> examples = new ArrayList<>();
    Matcher block = BLOCK.matcher(text);
    while (block.find()) {
      examples.add(
          new Example(
              page,
              (int) text.substring(0, block.start("code")).lines().count(),
              block.group("language").toLowerCase(Locale.ROOT).equals("java"),
              block.group("code"),
              Optional.ofNullable(block.group("mark")).orElse(""),
              Optional.ofNullable(block.group("answer"))));
    }
    return examples;
  }

  boolean needsServer() {
    return mark.startsWith("needs ");
  }

  boolean fails() {
    return mark.equals("fails");
  }

  Optional<String> service() {
    return mark.startsWith("provides ")
        ? Optional.of(mark.substring(mark.indexOf(' ') + 1))
        : Optional.empty();
  }

  /** Unique in the manual, and fit for a class. */
  String name() {
    Matcher declared = CLASS.matcher(code);
    return declared.find()
        ? declared.group(1)
        : page.getFileName().toString().replaceAll("\\W", "_") + "_" + line;
  }

  String fileName() {
    return name() + (isJava ? ".java" : ".sql");
  }

  /** A whole file. Statements of Java get a class, and a session that their own may hide. */
  String source() {
    if (!isJava) {
      return code;
    }
    if (service().isPresent()) {
      return IMPORTS + code;
    }
    return IMPORTS
        + """
        public class %s {
          public static EngineSession session;

          public static void run() throws Exception {
        %s  }
        }
        """
            .formatted(name(), code);
  }
}
