package kpc.format.report;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kpc.doc.Document;
import kpc.doc.Document.Block;
import kpc.doc.Document.Verdict;
import kpc.doc.Markup;
import kpc.doc.Table;
import kpc.model.Location;
import kpc.model.Result;
import kpc.model.Status;
import kpc.spec.Catalog;
import kpc.spec.Spec;
import kpc.text.Plural;

/** A result for people: the objective, the chosen items by group, and each row's use. */
public final class TextReport {
  private TextReport() {}

  /** Returns the report as text. */
  public static String of(Result result, Spec spec) {
    return Markup.TEXT.render(document(result, spec), true);
  }

  /** Returns the report. The result's notes are not part of it, except why there is no answer. */
  public static Document document(Result result, Spec spec) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Verdict(verdict(result, spec)));
    if (result.objective().isPresent()) {
      blocks.add(items(result, spec));
      if (!result.rows().isEmpty()) {
        blocks.add(rows(result));
      }
    }
    if (!result.conflict().isEmpty()) {
      blocks.add(conflict(result.conflict()));
    }
    return Document.report(spec.catalog().title(), blocks);
  }

  /** Returns the report's first line, such as "optimal: value = 9, weight = 4". */
  public static String verdict(Result result, Spec spec) {
    StringBuilder text = new StringBuilder(result.status().toString());
    if (result.objective().isPresent()) {
      text.append(spec.goals().isEmpty() ? ": every statement holds" : ": ");
      for (int goal = 0; goal < spec.goals().size(); goal++) {
        text.append(goal == 0 ? "" : ", ").append(spec.goals().get(goal).name());
        text.append(" = ").append(result.objectives().get(goal).toPlainString());
      }
    } else if (!result.notes().isEmpty()) {
      text.append(": " + String.join("; ", result.notes()));
    }
    if (result.status() != Status.OPTIMAL
        && result.bound().isPresent()
        && !spec.goals().isEmpty()) {
      String of = spec.goals().size() > 1 ? " on " + spec.goals().get(0).name() : "";
      text.append(" (bound " + result.bound().get().toPlainString() + of + ")");
    }
    return text.toString();
  }

  private static Block items(Result result, Spec spec) {
    Catalog catalog = spec.catalog();
    Map<String, Integer> knapsacks = ItemColumns.numbered(catalog.knapsacks());
    List<Result.Item> items = new ArrayList<>(result.items());
    // By knapsack, then by group: unsigned, so that the items in no group come last.
    items.sort(
        Comparator.comparingLong(
            item ->
                (long) knapsacks.getOrDefault(item.knapsack().orElse(""), 0) << Integer.SIZE
                    | Integer.toUnsignedLong(catalog.groups().groupOf(item.index() - 1))));
    List<List<String>> lines = new ArrayList<>();
    BigDecimal rest = result.objective().orElseThrow().subtract(spec.offset());
    for (Result.Item item : items) {
      rest = rest.subtract(item.profit());
      lines.add(
          List.of(
              item.knapsack().orElse(""),
              item.group().orElse("-"),
              item.name(),
              Integer.toString(item.index()),
              Long.toString(item.quantity()),
              item.profit().toPlainString()));
    }
    // An objective such as "minimize knapsacks" gives the items no value to show.
    boolean hasProfits = !spec.goals().isEmpty() && !spec.goals().get(0).sum().parts().isEmpty();
    if (hasProfits && rest.signum() != 0) {
      lines.add(
          List.of("", "", "(knapsacks used)", "", "", rest.stripTrailingZeros().toPlainString()));
    }
    if (hasProfits && spec.offset().signum() != 0) {
      lines.add(List.of("", "", "(offset)", "", "", spec.offset().toPlainString()));
    }
    if (lines.isEmpty()) {
      return new Verdict(caption(result, spec));
    }
    String goal = hasProfits ? spec.goals().get(0).name() : "";
    List<String> header = List.of("knapsack", "group", "item", "index", "quantity", goal);
    return new Table(caption(result, spec), "lllrrr", header, lines)
        .without("", !hasProfits)
        .without("quantity", !ItemColumns.hasQuantities(spec))
        .without("group", catalog.groups().count() == 0)
        .without("knapsack", knapsacks.isEmpty());
  }

  private static String caption(Result result, Spec spec) {
    BitSet items = new BitSet();
    Set<Optional<String>> used = new HashSet<>();
    BigInteger units = BigInteger.ZERO;
    for (Result.Item item : result.items()) {
      items.set(item.index());
      used.add(item.knapsack());
      units = units.add(BigInteger.valueOf(item.quantity()));
    }
    int knapsacks = spec.catalog().knapsacks().size();
    return "Chosen: "
        + items.cardinality()
        + " of "
        + Plural.counted(spec.catalog().size(), "item")
        + (ItemColumns.hasQuantities(spec)
            ? ", " + units + (units.equals(BigInteger.ONE) ? " unit" : " units")
            : "")
        + (knapsacks > 0
            ? ", in " + used.size() + " of " + Plural.counted(knapsacks, "knapsack")
            : "");
  }

  private static Table conflict(List<Result.Statement> statements) {
    Set<String> files = new HashSet<>();
    for (Result.Statement statement : statements) {
      statement.location().ifPresent(place -> files.add(place.file()));
    }
    List<List<String>> lines = new ArrayList<>();
    for (Result.Statement statement : statements) {
      Optional<Location> place = statement.location();
      lines.add(
          List.of(
              place.map(Location::file).orElse("-"),
              place.map(at -> Integer.toString(at.line())).orElse("-"),
              statement.text()));
    }
    String caption = statements.size() == 1 ? "This cannot hold:" : "These cannot hold together:";
    return new Table(caption, "lrl", List.of("in", "line", "statement"), lines)
        .without("in", files.size() < 2)
        .without("line", files.isEmpty());
  }

  private static Table rows(Result result) {
    List<List<String>> lines = new ArrayList<>();
    for (Result.Use row : result.rows()) {
      lines.add(
          List.of(
              row.name(),
              row.used().toPlainString(),
              row.isDemand() ? ">=" : "<=",
              row.bound().toPlainString(),
              row.bound().subtract(row.used()).abs().stripTrailingZeros().toPlainString()));
    }
    return new Table("Rows:", "lrlrr", List.of("row", "used", "", "bound", "slack"), lines);
  }
}
