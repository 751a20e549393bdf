package kpc.format.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kpc.model.Location;
import kpc.model.Result;

/** A result for programs. Its keys are a promise: add to them, but never change one. */
public final class JsonReport {
  private JsonReport() {}

  /** Returns the report. */
  public static String of(Result result) {
    return Json.object(json -> fields(result, json));
  }

  /** Writes the report's fields into an object that is open. */
  public static void fields(Result result, JsonGenerator json) throws IOException {
    fields(result, List.of(), json);
  }

  static void fields(Result result, List<String> moreNotes, JsonGenerator json) throws IOException {
    json.writeStringField("status", result.status().toString());
    json.writeNumberField("objective", result.objective().orElse(null));
    json.writeNumberField("bound", result.bound().orElse(null));
    json.writeArrayFieldStart("items");
    for (Result.Item item : result.items()) {
      json.writeStartObject();
      json.writeNumberField("index", item.index());
      json.writeStringField("name", item.name());
      json.writeStringField("group", item.group().orElse(null));
      json.writeNumberField("profit", item.profit());
      json.writeNumberField("quantity", item.quantity());
      json.writeStringField("knapsack", item.knapsack().orElse(null));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("rows");
    for (Result.Use row : result.rows()) {
      json.writeStartObject();
      json.writeStringField("name", row.name());
      json.writeNumberField("used", row.used());
      json.writeStringField("relation", row.isDemand() ? ">=" : "<=");
      json.writeNumberField("bound", row.bound());
      json.writeEndObject();
    }
    json.writeEndArray();
    List<String> notes = new ArrayList<>(result.notes());
    notes.addAll(moreNotes);
    notes(notes, json);
    json.writeStringField("solver", result.solver().orElse(null));
    json.writeArrayFieldStart("objectives");
    for (BigDecimal value : result.objectives()) {
      json.writeNumber(value);
    }
    json.writeEndArray();
    if (!result.conflict().isEmpty()) {
      conflict(result.conflict(), json);
    }
  }

  static void notes(List<String> notes, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("notes");
    for (String note : notes) {
      json.writeString(note);
    }
    json.writeEndArray();
  }

  private static void conflict(List<Result.Statement> statements, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart("conflict");
    for (Result.Statement statement : statements) {
      Optional<Location> place = statement.location();
      json.writeStartObject();
      json.writeNumberField("line", place.map(at -> BigDecimal.valueOf(at.line())).orElse(null));
      json.writeStringField("text", statement.text());
      json.writeStringField("file", place.map(Location::file).orElse(null));
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
