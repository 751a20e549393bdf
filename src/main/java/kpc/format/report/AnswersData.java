package kpc.format.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import kpc.model.Result;
import kpc.spec.Goal;

/** The answers to a question for programs and spreadsheets. The JSON keys are a promise. */
public final class AnswersData {
  private AnswersData() {}

  /** Returns the JSON report. */
  public static String json(Answers answers) {
    return Json.object(json -> fields(answers, json));
  }

  /** Writes the JSON report's fields into an object that is open. */
  public static void fields(Answers answers, JsonGenerator json) throws IOException {
    boolean isTop = answers.question() == Answers.Question.TOP;
    if (isTop || answers.results().isEmpty()) {
      JsonReport.fields(answers.lead(), answers.notes(), json);
    } else {
      json.writeStringField("status", answers.status().toString());
      JsonReport.notes(answers.notes(), json);
    }
    json.writeBooleanField("complete", answers.isComplete());
    if (answers.question() == Answers.Question.SWEEP) {
      json.writeStringField("param", answers.param());
    }
    json.writeArrayFieldStart(isTop ? "solutions" : "points");
    List<Change> changes = Change.along(answers);
    for (int at = 0; at < changes.size(); at++) {
      json.writeStartObject();
      if (!answers.values().isEmpty()) {
        json.writeNumberField("value", answers.values().get(at));
      }
      JsonReport.fields(answers.results().get(at), json);
      items("enters", changes.get(at).enters(), json);
      items("leaves", changes.get(at).leaves(), json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void items(String key, List<Result.Item> items, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(key);
    for (Result.Item item : items) {
      json.writeStartObject();
      json.writeNumberField("index", item.index());
      json.writeStringField("name", item.name());
      json.writeNumberField("quantity", item.quantity());
      json.writeStringField("knapsack", item.knapsack().orElse(null));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Returns a table with a line for each answer. */
  public static String csv(Answers answers) {
    List<Goal> goals = answers.spec().goals();
    List<String> header = new ArrayList<>(List.of(CsvReport.asText(AnswersReport.key(answers))));
    goals.forEach(goal -> header.add(CsvReport.asText(goal.name())));
    header.addAll(List.of("status", "items", "enters", "leaves"));
    List<List<String>> lines = new ArrayList<>(List.of(header));
    List<Change> changes = Change.along(answers);
    for (int at = 0; at < changes.size(); at++) {
      Result result = answers.results().get(at);
      List<String> line = new ArrayList<>(List.of(AnswersReport.key(answers, at)));
      for (int goal = 0; goal < goals.size(); goal++) {
        line.add(
            result.objective().isPresent() ? result.objectives().get(goal).toPlainString() : "");
      }
      line.add(result.status().toString());
      for (List<Result.Item> items :
          List.of(result.items(), changes.get(at).enters(), changes.get(at).leaves())) {
        line.add(CsvReport.asText(Change.listed(items, "; ", Integer.MAX_VALUE)));
      }
      lines.add(line);
    }
    return CsvReport.file(lines);
  }
}
