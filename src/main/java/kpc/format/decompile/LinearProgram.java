package kpc.format.decompile;

import java.util.ArrayList;
import java.util.List;
import kpc.model.Kind;
import kpc.model.Sense;
import kpc.table.ItemTable;
import kpc.text.Source;
import org.jspecify.annotations.Nullable;

/** An integer program as an LP or MPS file states it, before any knapsack is seen in it. */
final class LinearProgram {
  static final String OUTSIDE =
      "kpc takes only linear rows over integer variables; give the file to a MIP solver";

  final ProgramVariables variables;
  final List<LinearSum> rows = new ArrayList<>();
  LinearSum objective = new LinearSum("");
  Sense sense = Sense.MINIMIZE;
  String title = "";

  /** The kind in the header of a file that kpc wrote, whose names then follow kpc's scheme. */
  @Nullable Kind ownKind;

  /** Whether kpc negated a maximised objective to write it as MPS. */
  boolean negated;

  /** Whether PuLP's comment says to maximise, which its MPS files say in no other way. */
  boolean maximizeByComment;

  /** Starts a program from the comments at the top of a file, each begun by {@code mark}. */
  LinearProgram(Source source, String mark) {
    variables = new ProgramVariables(source);
    for (int at = source.skipSpace(0);
        source.has(at, mark);
        at = source.skipSpace(source.lineEnd(at))) {
      int end = source.lineEnd(at);
      if (end - at < 200) {
        comment(ItemTable.oneLine(source.text(at + 1, end)).strip(), source.text(at + 1, end));
      }
    }
  }

  /** A word processor turns blanks into no-break ones, which must not lose a file its sense. */
  private void comment(String text, String asWritten) {
    int colon = text.indexOf(':');
    String key = text.substring(0, Math.max(0, colon)).strip();
    String value = text.substring(colon + 1).strip();
    if (key.startsWith("kpc ")) {
      ownKind = Kind.named(key.substring("kpc ".length())).orElse(null);
    } else if (key.equals("title") || key.equals("Problem name")) {
      title = asWritten.substring(asWritten.indexOf(':') + 1).strip();
    } else if (key.equals("objective negated")) {
      negated = ownKind != null;
    } else if (key.equals("SENSE")) {
      maximizeByComment = value.equals("Maximize");
    }
  }
}
