package kpc.solve.external.solution;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import kpc.model.Status;
import kpc.text.Numerals;
import kpc.text.Source;
import kpc.text.Span;

/** Gurobi's JSON: "SolutionInfo" with the status, and "Vars", by default without the zeros. */
final class GurobiJsonSolution implements SolutionReader {
  @Override
  public boolean resembles(String head) {
    return head.startsWith("{") && (head.contains("\"SolutionInfo\"") || head.contains("\"Vars\""));
  }

  @Override
  public void read(SolutionLines lines, Assignment assignment) {
    Source source = lines.source();
    Map<String, String> info = Map.of();
    boolean hasVars = false;
    try (JsonParser json = new JsonFactory().createParser(source.bytes())) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String key = json.currentName();
        JsonToken value = json.nextToken();
        if (key.equals("SolutionInfo") && value == JsonToken.START_OBJECT) {
          info = fields(json);
        } else if (key.equals("Vars") && value == JsonToken.START_ARRAY) {
          hasVars |= variables(json, source, assignment);
        } else {
          json.skipChildren();
        }
      }
    } catch (IOException e) {
      throw source
          .span(0, 0)
          .error("this JSON is damaged", "give the file just as Gurobi wrote it");
    }
    claim(info, hasVars, assignment);
  }

  /** Enters the values, and returns whether there was one. */
  private static boolean variables(JsonParser json, Source source, Assignment assignment)
      throws IOException {
    boolean any = false;
    while (json.nextToken() == JsonToken.START_OBJECT) {
      int start = (int) json.currentTokenLocation().getByteOffset();
      Map<String, String> variable = fields(json);
      Span place = source.span(start, start + 1);
      String name = variable.getOrDefault("VarName", variable.getOrDefault("VTag", ""));
      if (variable.containsKey("X")) {
        assignment.set(name, variable.get("X"), place, place);
        any = true;
      }
    }
    return any;
  }

  /**
   * Reads an object's values as text. Of a list it keeps the first, which is all that a tag has.
   */
  private static Map<String, String> fields(JsonParser json) throws IOException {
    Map<String, String> fields = new HashMap<>();
    String key = "";
    for (int depth = 1; depth > 0; ) {
      JsonToken token = json.nextToken();
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      if (token == JsonToken.FIELD_NAME && depth == 1) {
        key = json.currentName();
      } else if (token.isScalarValue()) {
        fields.putIfAbsent(key, json.getText());
      }
    }
    return fields;
  }

  private static void claim(Map<String, String> info, boolean hasVars, Assignment assignment) {
    String status = info.getOrDefault("Status", "");
    String value = info.getOrDefault("ObjVal", "");
    assignment.objective(value);
    // Status 4 is "infeasible or unbounded", and here every variable is bounded.
    if (status.equals("3") || status.equals("4")) {
      assignment.claim(Status.INFEASIBLE);
    } else if (status.equals("2")) {
      claimOptimal(
          Numerals.parse(value), Numerals.parse(info.getOrDefault("ObjBound", "")), assignment);
    } else if (!hasVars && info.getOrDefault("SolCount", "0").equals("0")) {
      assignment.claim(Status.UNKNOWN);
    }
  }

  /** With its bound, the file itself shows whether the gap was closed. */
  private static void claimOptimal(
      Optional<BigDecimal> value, Optional<BigDecimal> bound, Assignment assignment) {
    if (value.isEmpty() || bound.isEmpty()) {
      assignment.claim(Status.OPTIMAL);
      assignment.within(DefaultGap.GUROBI);
    } else if (DefaultGap.couldHide(
        bound.get().subtract(value.get()).abs(), assignment.columns().model().objective())) {
      assignment.note(
          "Gurobi stopped within its gap tolerance, and its bound leaves room for a better solution; MIPGap=0 closes the gap");
    } else {
      assignment.claim(Status.OPTIMAL);
    }
  }
}
