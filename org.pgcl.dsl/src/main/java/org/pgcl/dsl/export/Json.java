package org.pgcl.dsl.export;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes maps, lists, strings, numbers and truth values as JSON that is safe inside HTML too. */
public final class Json {
  private final StringBuilder text = new StringBuilder();
  private final int brokenLevels;

  private Json(int brokenLevels) {
    this.brokenLevels = brokenLevels;
  }

  /** The outermost {@code brokenLevels} levels get one line for each member. */
  public static String write(Object value, int brokenLevels) {
    Json json = new Json(brokenLevels);
    json.value(value, 0);
    return json.text.toString();
  }

  /** An object from keys and values in turn, which keeps their order. */
  public static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return object;
  }

  private void value(Object value, int level) {
    if (value instanceof Map<?, ?> object) {
      members("{", object.entrySet(), "}", level);
    } else if (value instanceof Collection<?> array) {
      members("[", array, "]", level);
    } else if (value instanceof Map.Entry<?, ?> member) {
      string(member.getKey().toString());
      text.append(": ");
      value(member.getValue(), level);
    } else if (value instanceof String string) {
      string(string);
    } else {
      text.append(value);
    }
  }

  private void members(String open, Collection<?> members, String close, int level) {
    boolean breaks = level < brokenLevels && !members.isEmpty();
    String start = breaks ? "\n" + "  ".repeat(level + 1) : "";
    String separator = start;
    text.append(open);
    for (Object member : members) {
      text.append(separator);
      value(member, level + 1);
      separator = breaks ? "," + start : ", ";
    }
    text.append(breaks ? "\n" + "  ".repeat(level) : "").append(close);
  }

  private void string(String string) {
    text.append('"');
    for (int i = 0; i < string.length(); i++) {
      char letter = string.charAt(i);
      if (letter == '"' || letter == '\\') {
        text.append('\\').append(letter);
      } else if (letter < ' ' || (letter == '<' && string.length() > 1)) {
        text.append(String.format("\\u%04x", (int) letter));
      } else {
        text.append(letter);
      }
    }
    text.append('"');
  }
}
