package io.enginesql.function.internal.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.types.DataTypes;
import io.enginesql.udf.spi.ArgumentType;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.FunctionDeclaration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FunctionRegistryTest {
  private static final SqlSettings ANSI = SqlSettings.DEFAULTS;
  private static final Column NUMBER = new Column(0, DataTypes.DoubleType, true);
  private static final Column TIME = new Column(1, DataTypes.TimestampType, true);

  private static final FunctionDeclaration PAD =
      FunctionDeclaration.function("pad", "Pads.", "pad('a')", "a")
          .takes(ArgumentType.STRING)
          .optional(ArgumentType.INT, Literal.of(8))
          .optional(ArgumentType.STRING, Literal.of("-"))
          .named("text", "width", "filler")
          .scalar(call -> call.argument(2));

  @Test
  void theIndexListsWhatEachFamilyDeclares() {
    FamilyIndex index = new FamilyIndex();
    List<String> all = new ArrayList<>();
    for (String[] line : FamilyIndex.readLines("families.txt")) {
      List<String> names =
          index.declarations(line[0]).stream()
              .flatMap(function -> function.names().stream())
              .toList();
      assertThat(String.join(" ", line)).isEqualTo(line[0] + " " + String.join(" ", names));
      all.addAll(names);
    }
    assertThat(all).doesNotHaveDuplicates().contains("+", "year");
  }

  @Test
  void aMissingFunctionIsExplained() {
    assertThatThrownBy(() -> FunctionRegistry.require("sqrrt", null))
        .hasMessageContainingAll("[UNRESOLVED_ROUTINE]", "`sqrt`");
    assertThatThrownBy(() -> FunctionRegistry.require("HLL_UNION", null))
        .hasMessageContainingAll("[UNSUPPORTED_FEATURE", "sketch");
  }

  @Test
  void callsAreEqualOnlyIfTheyComputeTheSame() {
    SqlSettings tokyo = ANSI.with(Settings.TIME_ZONE.name(), "Asia/Tokyo");
    SqlSettings lima = ANSI.with(Settings.TIME_ZONE.name(), "America/Lima");

    assertThat(call("pow", ANSI, NUMBER, NUMBER)).isEqualTo(call("POWER", tokyo, NUMBER, NUMBER));
    assertThat(call("round", ANSI, NUMBER, Literal.of(1)))
        .isEqualTo(call("round", ANSI, NUMBER, Literal.of(1)))
        .isNotEqualTo(call("round", ANSI, NUMBER, Literal.of(2)));
    assertThat(call("hour", tokyo, TIME)).isNotEqualTo(call("hour", lima, TIME));
    assertThat(call("rand", ANSI)).isNotEqualTo(call("rand", ANSI));
  }

  @Test
  void namedArgumentsFindTheirPlaces() {
    Resolved<Expression> call = pad(text("a"), text("*").passedAs("FILLER"));

    assertThat(call.value()).isEqualTo(Literal.of("*"));
    assertThat(call.text()).isEqualTo("pad(a, 8, *)");
  }

  @Test
  void misnamedArgumentsAreRefused() {
    assertThatThrownBy(() -> pad(text("a"), text("b").passedAs("text")))
        .hasMessageContaining("BOTH_POSITIONAL_AND_NAMED");
    assertThatThrownBy(() -> pad(text("a").passedAs("text"), text("b")))
        .hasMessageContaining("UNEXPECTED_POSITIONAL_ARGUMENT");
    assertThatThrownBy(() -> pad(text("a").passedAs("filler")))
        .hasMessageContainingAll("REQUIRED_PARAMETER_NOT_FOUND", "`text`");
    assertThatThrownBy(() -> pad(text("a").passedAs("size")))
        .hasMessageContainingAll("UNRECOGNIZED_PARAMETER_NAME", "width");
  }

  private static Expression call(String name, SqlSettings settings, Expression... arguments) {
    return FunctionRegistry.call(name, settings, null, arguments);
  }

  private static Argument text(String value) {
    return Argument.of(Literal.of(value), value);
  }

  private static Resolved<Expression> pad(Argument... arguments) {
    return Calls.scalar(PAD, new BoundCall("pad", List.of(arguments), ANSI, null));
  }
}
