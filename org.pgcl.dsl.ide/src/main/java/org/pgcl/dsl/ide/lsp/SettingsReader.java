package org.pgcl.dsl.ide.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.pgcl.dsl.ide.api.Settings;

/** Reads settings from JSON. One that is missing keeps its value, as does one that is wrong. */
final class SettingsReader {
  private static final double LONGEST_SECONDS = 86_400;

  private final JsonObject json;
  private final Consumer<String> complain;

  private SettingsReader(JsonObject json, Consumer<String> complain) {
    this.json = json;
    this.complain = complain;
  }

  /** The settings may stand by themselves, or in a section {@code pgcl}. */
  static Settings read(JsonObject given, Settings old, Consumer<String> complain) {
    SettingsReader reader =
        new SettingsReader(given.get("pgcl") instanceof JsonObject own ? own : given, complain);
    Optional<Boolean> hints = reader.flag("inlayHints");
    return new Settings(
        reader.seconds("timeout", 0.001).orElse(old.timeout()),
        reader.trigger("prove").orElse(old.trigger()),
        reader.seconds("delay", 0).orElse(old.delay()),
        reader.flag("expectationHints").or(() -> hints).orElse(old.expectationHints()),
        reader.flag("guardHints").or(() -> hints).orElse(old.guardHints()));
  }

  private Optional<Duration> seconds(String key, double least) {
    return value(
            key,
            "a number of seconds from " + least + " to " + (int) LONGEST_SECONDS,
            value ->
                value.isNumber()
                    && value.getAsDouble() >= least
                    && value.getAsDouble() <= LONGEST_SECONDS)
        .map(value -> Duration.ofMillis(Math.round(value.getAsDouble() * 1000)));
  }

  private Optional<Settings.Trigger> trigger(String key) {
    Map<String, Settings.Trigger> triggers =
        Map.of("onEdit", Settings.Trigger.ON_EDIT, "onSave", Settings.Trigger.ON_SAVE);
    return value(
            key, "\"onEdit\" or \"onSave\"", value -> triggers.containsKey(value.getAsString()))
        .map(value -> triggers.get(value.getAsString()));
  }

  private Optional<Boolean> flag(String key) {
    return value(key, "true or false", JsonPrimitive::isBoolean).map(JsonPrimitive::getAsBoolean);
  }

  private Optional<JsonPrimitive> value(
      String key, String wanted, Predicate<JsonPrimitive> isRight) {
    JsonElement given = json.get(key);
    if (given instanceof JsonPrimitive value && isRight.test(value)) {
      return Optional.of(value);
    }
    if (given != null && !given.isJsonNull()) {
      complain.accept("the setting `" + key + "` must be " + wanted + ", but is " + given);
    }
    return Optional.empty();
  }
}
