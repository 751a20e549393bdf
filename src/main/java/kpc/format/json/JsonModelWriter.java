package kpc.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import kpc.model.Column;
import kpc.model.Groups;
import kpc.model.Model;
import kpc.model.Names;
import kpc.model.Objective;
import kpc.model.Row;

/** Writes a model as JSON, with each vector on one line. */
final class JsonModelWriter {
  private final JsonGenerator json;
  private final boolean omitZeros;

  private JsonModelWriter(JsonGenerator json, boolean omitZeros) {
    this.json = json;
    this.omitZeros = omitZeros;
  }

  static void write(Model model, boolean omitZeros, OutputStream out) throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    try (JsonGenerator json = factory.createGenerator(out)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators)
              .withObjectIndenter(new DefaultIndenter("  ", "\n"))
              .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance));
      new JsonModelWriter(json, omitZeros).model(model);
      json.writeRaw('\n');
    }
  }

  private void model(Model model) throws IOException {
    json.writeStartObject();
    json.writeStringField("format", JsonFormat.FORMAT);
    json.writeNumberField("version", JsonFormat.VERSION);
    json.writeStringField("kind", model.kind().toString());
    json.writeStringField("title", model.items().title());
    names("itemNames", model.items().names());
    Groups groups = model.groups();
    json.writeArrayFieldStart("groupSizes");
    for (int group = 0; group < groups.count(); group++) {
      json.writeNumber(groups.size(group));
    }
    json.writeEndArray();
    names("groupNames", groups.names());
    Objective objective = model.objective();
    json.writeObjectFieldStart("objective");
    json.writeStringField("sense", objective.sense().toString());
    json.writeStringField("name", objective.name());
    numbers("profits", objective.profits(), false);
    json.writeNumberField("offset", objective.offset());
    json.writeEndObject();
    rows("knapsacks", model.knapsacks());
    rows("demands", model.demands());
    json.writeEndObject();
  }

  private void names(String key, Names names) throws IOException {
    if (names.any()) {
      json.writeArrayFieldStart(key);
      for (int index = 0; index < names.size(); index++) {
        json.writeString(names.get(index));
      }
      json.writeEndArray();
    }
  }

  private void rows(String key, List<Row> rows) throws IOException {
    json.writeArrayFieldStart(key);
    for (Row row : rows) {
      json.writeStartObject();
      json.writeStringField("name", row.name());
      Column weights = row.weights();
      if (omitZeros) {
        json.writeArrayFieldStart("indices");
        for (int at = weights.nextNonZero(0);
            at < weights.size();
            at = weights.nextNonZero(at + 1)) {
          json.writeNumber(at + 1);
        }
        json.writeEndArray();
      }
      numbers("weights", weights, omitZeros);
      json.writeNumberField("bound", row.bound());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void numbers(String key, Column column, boolean skipZeros) throws IOException {
    json.writeArrayFieldStart(key);
    for (int item = 0; item < column.size(); item++) {
      item = skipZeros ? column.nextNonZero(item) : item;
      if (item == column.size()) {
        break;
      }
      if (column.scale() == 0 && !column.isWide()) {
        json.writeNumber(column.unscaled(item));
      } else {
        json.writeNumber(column.get(item));
      }
    }
    json.writeEndArray();
  }
}
