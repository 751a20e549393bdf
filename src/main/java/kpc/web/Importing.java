package kpc.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import kpc.model.KpcException;
import kpc.table.ItemTable;
import kpc.table.TableFiles;
import kpc.table.Transcript;
import kpc.text.Input;
import kpc.text.ReadLog;
import org.jspecify.annotations.Nullable;

/** POST /api/table: a CSV or xlsx file as a table in a model, with statements to start from. */
record Importing(Caps caps) {
  /** How many of a workbook's sheets are searched for one that has a table. */
  private static final int SHEETS_TRIED = 5;

  Reply answer(byte[] file, Query query) {
    Input input = Input.uploaded(query.text("name").orElse("table"), file, caps.unpackedBytes());
    List<String> sheets = input.isZip() ? TableFiles.sheets(input) : List.of();
    String asked = query.text("sheet").orElse(null);
    if (asked != null || sheets.isEmpty()) {
      return reply(input, asked, sheets);
    }
    // A workbook often opens with a sheet of instructions.
    for (int next = 0; ; next++) {
      try {
        return reply(input, sheets.get(next), sheets);
      } catch (KpcException noTable) {
        if (next + 1 == Math.min(SHEETS_TRIED, sheets.size())) {
          throw noTable;
        }
      }
    }
  }

  private Reply reply(Input input, @Nullable String sheet, List<String> sheets) {
    ReadLog log = new ReadLog();
    // There is no model yet, so the usual names of columns must show the header and the direction.
    Set<String> usual = new HashSet<>(Suggestions.GAINS);
    usual.addAll(Suggestions.COSTS);
    List.copyOf(usual).forEach(word -> usual.add(word + "s"));
    ItemTable table = TableFiles.read(input, sheet, Set.of(), usual, log);
    caps.checkItems(table.size());
    // Each cell takes a character and a blank at least.
    checkSize(2L * table.size() * table.headers().size());
    Transcript transcript = new Transcript(table, log);
    String text = transcript.text();
    if (IntStream.range(0, table.headers().size()).noneMatch(transcript::isNumeric)) {
      throw new KpcException(
          "'" + input.name() + "' has no column of numbers",
          "a table has a header, and one item on each line");
    }
    Suggestions suggestions = new Suggestions(transcript);
    String naming = suggestions.naming();
    String statements = suggestions.statements();
    checkSize((text + naming + statements).getBytes(UTF_8).length);
    return Reply.json(
        200,
        json -> {
          json.writeStringField("table", text);
          json.writeStringField("naming", naming);
          json.writeStringField("statements", statements);
          json.writeStringField("sheet", sheet);
          Reply.writeStrings("sheets", sheets, json);
          Reply.writeStrings("notes", log.findings(), json);
        });
  }

  private void checkSize(long bytes) {
    if (bytes > caps.requestBytes()) {
      throw new KpcException(
          "this table is larger than the playground's " + (caps.requestBytes() >> 10) + " kB",
          "leave out the columns that you do not need, or run kpc on the file, which has no such limit");
    }
  }
}
