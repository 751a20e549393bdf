package kpc.experiment.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kpc.model.KpcException;
import org.jspecify.annotations.Nullable;

/** A stored object. Keys that nobody asks for are ignored, so that later releases may add some. */
final class JsonObject {
  /** The version of the stored files. It rises only if an older reader would misread them. */
  static final int FORMAT = 1;

  private static final JsonFactory FACTORY = new JsonFactory();

  private final Map<String, Object> fields = new HashMap<>();

  private JsonObject() {}

  /** Reads an object. Here and below, {@link IOException} means that the text is damaged. */
  static JsonObject parse(String text) throws IOException {
    try (JsonParser json = FACTORY.createParser(text)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw new IOException("it is not a JSON object");
      }
      return members(json);
    } catch (JsonProcessingException e) {
      throw new IOException(
          "it is not valid JSON"
              + (e.getLocation() == null ? "" : ", at line " + e.getLocation().getLineNr()),
          e);
    }
  }

  private static JsonObject members(JsonParser json) throws IOException {
    JsonObject object = new JsonObject();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      if (json.nextToken() != JsonToken.VALUE_NULL) {
        object.fields.put(key, value(json));
      }
    }
    return object;
  }

  private static Object value(JsonParser json) throws IOException {
    return switch (json.currentToken()) {
      case START_OBJECT -> members(json);
      case START_ARRAY -> {
        List<Object> elements = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
          elements.add(value(json));
        }
        yield elements;
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getDecimalValue();
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      default -> json.getText();
    };
  }

  /** Refuses a file from a later release, which must be neither misread nor replaced. */
  JsonObject ofKnownFormat(String file) throws IOException {
    int format = integer("format");
    if (format > FORMAT) {
      throw new KpcException(
          "'" + file + "' has format " + format + ", and this kpc reads up to format " + FORMAT,
          "use a later release of kpc");
    }
    return this;
  }

  <T> T get(String key, Class<T> type) throws IOException {
    return cast(key, fields.get(key), type);
  }

  String text(String key) throws IOException {
    return get(key, String.class);
  }

  int integer(String key) throws IOException {
    try {
      return get(key, BigDecimal.class).intValueExact();
    } catch (ArithmeticException e) {
      throw wrong(key);
    }
  }

  Optional<BigDecimal> optionalNumber(String key) throws IOException {
    return fields.containsKey(key) ? Optional.of(get(key, BigDecimal.class)) : Optional.empty();
  }

  Duration seconds(String key) throws IOException {
    BigDecimal seconds = get(key, BigDecimal.class);
    if (seconds.signum() < 0) {
      throw wrong(key);
    }
    return Duration.ofMillis(Math.round(seconds.doubleValue() * 1000));
  }

  /** Returns the constant that prints as the key's text. */
  <T extends Enum<T>> T constant(String key, Class<T> type) throws IOException {
    String text = text(key);
    return Stream.of(type.getEnumConstants())
        .filter(each -> each.toString().equals(text))
        .findFirst()
        .orElseThrow(() -> wrong(key));
  }

  <T> List<T> list(String key, Class<T> type) throws IOException {
    List<T> list = new ArrayList<>();
    for (Object element : get(key, List.class)) {
      list.add(cast(key, element, type));
    }
    return list;
  }

  private static <T> T cast(String key, @Nullable Object value, Class<T> type) throws IOException {
    if (value == null || !type.isInstance(value)) {
      throw wrong(key);
    }
    return type.cast(value);
  }

  static IOException wrong(String key) {
    return new IOException("'" + key + "' is missing or wrong");
  }
}
