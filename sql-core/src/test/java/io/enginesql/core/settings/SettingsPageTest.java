package io.enginesql.core.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SettingsPageTest {
  private static final Path PAGE = Path.of("../docs/settings.md");
  private static final String FIRST_GENERATED = "## Settings of SQL\n";

  @Test
  void theManualListsTheDeclarations() throws IOException {
    String page = Files.readString(PAGE);
    String expected = page.substring(0, page.indexOf(FIRST_GENERATED)) + tables();
    if (Boolean.getBoolean("docs.update")) {
      Files.writeString(PAGE, expected);
    }
    assertThat(Files.readString(PAGE))
        .as("Run the test with -Ddocs.update=true to bring the page up to date")
        .isEqualTo(expected);
  }

  private static String tables() {
    StringBuilder text =
        new StringBuilder(
            FIRST_GENERATED + "\n| Setting | Default | Meaning |\n| --- | --- | --- |\n");
    for (Setting<?> setting : Settings.all()) {
      String fallback =
          setting.equals(Settings.TIME_ZONE) ? "The JVM's" : code(setting.defaultValue());
      text.append("| " + code(setting.name()) + " | " + fallback + " | " + setting.help() + " |\n");
    }
    text.append("\n## Settings with one value\n\n| Setting | Value |\n| --- | --- |\n");
    SettingRules.fixed()
        .forEach((name, value) -> text.append("| " + code(name) + " | " + code(value) + " |\n"));
    return text.toString();
  }

  private static String code(String text) {
    return text.isEmpty() ? "None" : "`" + text + "`";
  }
}
