package kpc.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A request's parameters. */
record Query(Map<String, String> values) {
  /** Parses the query of a URI, whose escapes the JDK's server has checked. */
  static Query parse(@Nullable String raw) {
    Map<String, String> values = new HashMap<>();
    for (String pair : Objects.requireNonNullElse(raw, "").split("&", -1)) {
      String[] parts = pair.split("=", 2);
      values.put(parts[0], parts.length < 2 ? "" : URLDecoder.decode(parts[1], UTF_8));
    }
    return new Query(values);
  }

  /** Returns the choice that a parameter spells, or nothing if it is absent or empty. */
  <T> Optional<T> choice(String name, List<T> choices) {
    String value = values.getOrDefault(name, "");
    Optional<T> chosen = choices.stream().filter(each -> each.toString().equals(value)).findFirst();
    if (chosen.isEmpty() && !value.isEmpty()) {
      throw new Refusal(400, "'" + name + "' must be one of " + choices);
    }
    return chosen;
  }

  /** Returns a parameter's text, or nothing if it is absent or empty. */
  Optional<String> text(String name) {
    return Optional.ofNullable(values.get(name)).filter(value -> !value.isEmpty());
  }

  boolean flag(String name) {
    return choice(name, List.of(true, false)).orElse(false);
  }
}
