package kpc.format.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import kpc.model.Column;
import kpc.model.ColumnBuilder;
import kpc.model.KpcException;
import kpc.model.Names;
import kpc.text.Limits;
import kpc.text.Numerals;
import kpc.text.Source;
import kpc.text.Span;
import kpc.text.Spelling;
import org.jspecify.annotations.Nullable;

/** JSON values of an expected type, with located errors. Each method starts on its first token. */
final class JsonValues {
  private final Source source;
  private final JsonParser json;

  JsonValues(Source source, JsonParser json) {
    this.source = source;
    this.json = json;
  }

  /** The keys of one object. Unknown ones are refused, since a mistyped key would lose a row. */
  final class Keys {
    private final Span start = here();
    private final List<String> known;
    private final Set<String> seen = new HashSet<>();

    Keys(String... names) {
      known = List.of(names);
      expect(JsonToken.START_OBJECT, "an object");
    }

    /** Moves on to the next value and returns its key, or returns null at the object's end. */
    @Nullable String next() throws IOException {
      if (json.nextToken() == JsonToken.END_OBJECT) {
        return null;
      }
      String key = json.currentName();
      if (!known.contains(key)) {
        throw here()
            .error(
                "the key '" + key + "' is unknown here",
                Spelling.hint(key, known, "the keys are: "));
      }
      if (!seen.add(key)) {
        throw here().error("the key '" + key + "' is given twice", "remove one of the two");
      }
      json.nextToken();
      return key;
    }

    void require(String... names) {
      for (String name : names) {
        if (!seen.contains(name)) {
          throw error(start, "this object lacks the key '" + name + "'");
        }
      }
    }
  }

  Keys keys(String... names) {
    return new Keys(names);
  }

  Span here() {
    int at =
        (int)
            Math.max(
                0, Math.min(source.bytes().length, json.currentTokenLocation().getByteOffset()));
    return source.span(at, at);
  }

  static KpcException error(Span where, String message) {
    return where.error(message, "--emit json shows the schema on any model");
  }

  private void expect(JsonToken token, String what) {
    if (json.currentToken() != token) {
      throw error(here(), what + " should stand here");
    }
  }

  void startArray() {
    expect(JsonToken.START_ARRAY, "an array");
  }

  boolean nextElement() throws IOException {
    return json.nextToken() != JsonToken.END_ARRAY;
  }

  String string() throws IOException {
    expect(JsonToken.VALUE_STRING, "a string");
    if (json.getText().getBytes(UTF_8).length > Limits.NAME_BYTES) {
      throw new KpcException(Limits.nameTooLong().at(here().location()));
    }
    return json.getText();
  }

  BigDecimal number() throws IOException {
    if (!json.currentToken().isNumeric()) {
      throw error(here(), "a number should stand here");
    }
    int from = here().from();
    return Numerals.parse(source.span(from, from + json.getTextLength()));
  }

  Column numbers() throws IOException {
    ColumnBuilder column = new ColumnBuilder();
    for (startArray(); nextElement(); ) {
      if (column.size() == Limits.ITEMS) {
        throw here().error("this array has more than 50 million numbers", "that is the limit");
      }
      if (json.currentToken() == JsonToken.VALUE_NUMBER_INT && json.getTextLength() < 18) {
        column.add(json.getLongValue(), 0);
      } else {
        column.add(number());
      }
    }
    return column.build();
  }

  int[] counts() throws IOException {
    IntStream.Builder counts = IntStream.builder();
    for (startArray(); nextElement(); ) {
      boolean whole = json.currentToken() == JsonToken.VALUE_NUMBER_INT && json.getTextLength() < 9;
      if (!whole || json.getIntValue() < 1) {
        throw error(here(), "a whole number from 1 to the number of items should stand here");
      }
      counts.add(json.getIntValue());
    }
    return counts.build().toArray();
  }

  Names names() throws IOException {
    Names.Builder names = new Names.Builder();
    for (startArray(); nextElement(); ) {
      names.add(string());
    }
    return names.build();
  }
}
