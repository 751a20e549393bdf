package kpc.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import kpc.format.report.Json;
import kpc.model.Diagnostic;
import kpc.model.Location;
import kpc.text.Finding;

/** An HTTP response. */
record Reply(int status, String type, byte[] body) {
  static Reply json(int status, Json.Fields fields) {
    return new Reply(status, "application/json", Json.object(fields).getBytes(UTF_8));
  }

  static Reply errors(int status, List<Diagnostic> errors) {
    return json(status, json -> writeErrors(errors, json));
  }

  static void writeStrings(String name, List<?> values, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart(name);
    for (Object value : values) {
      json.writeString(value.toString());
    }
    json.writeEndArray();
  }

  static void writeErrors(List<Diagnostic> errors, JsonGenerator json) throws IOException {
    writeFindings("errors", errors.stream().map(Finding::error).toList(), json);
  }

  static void writeFindings(String name, List<Finding> findings, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (Finding finding : findings) {
      Diagnostic text = finding.diagnostic();
      json.writeStartObject();
      json.writeStringField("severity", finding.severity().name().toLowerCase(Locale.ROOT));
      if (text.location().isPresent()) {
        Location place = text.location().get();
        json.writeNumberField("line", place.line());
        json.writeNumberField("column", place.column());
        json.writeNumberField("length", place.markLength());
      }
      json.writeStringField("message", text.message());
      json.writeStringField("hint", text.hint().orElse(null));
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
