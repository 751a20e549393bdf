package kpc.lang.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kpc.lang.syntax.Labels;
import kpc.lang.syntax.Name;
import kpc.lang.syntax.Shape;
import kpc.lang.syntax.Statement;
import kpc.lang.syntax.VectorScanner;
import kpc.model.Column;
import kpc.model.Diagnostic;
import kpc.model.Names;
import kpc.spec.Constraint;
import kpc.spec.Goal;
import kpc.spec.Partition;
import kpc.spec.Spec;
import kpc.spec.Sum;
import kpc.table.ItemNames;
import kpc.table.ItemTable;
import kpc.table.SummaryLines;
import kpc.text.Errors;
import kpc.text.Quotes;
import kpc.text.ReadLog;
import kpc.text.Span;
import kpc.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Gathers a model's items from its vectors, its table, or the model that it extends. */
final class InventoryReader {
  private final Script script;
  private final Usage usage;
  private final Span start;
  private final @Nullable Spec base;
  private final Extent extent;
  private final List<Statement.Define> vectors;
  private final Map<String, Statement.Label> labels = new HashMap<>();

  InventoryReader(Script script, Usage usage, Span start, @Nullable Spec base) {
    this.script = script;
    this.usage = usage;
    this.start = start;
    this.base = base;
    extent = new Extent(script);
    vectors = script.all(Statement.Define.class);
  }

  /** Returns the vectors, those that could have been lists of names included. */
  List<Statement.Define> vectors() {
    return vectors;
  }

  /** Returns whether anything says how many items there are. */
  boolean hasItems() {
    return extent.isKnown();
  }

  /** Returns whether an error has told of a statement that became part of a list. */
  boolean hasSwallowed() {
    return extent.hasSwallowed();
  }

  Inventory read(TableSource files, Params params) {
    long earlier = script.errors().count();
    TableData data = table(files);
    collectLabels();
    List<Statement.Skip> skips = script.all(Statement.Skip.class);
    if (skips.isEmpty()) {
      TableData items = data == null ? null : without(data, summaries(data, new BitSet()));
      measure(items);
      return inventory(script, items, null, true, Names.none(0));
    }
    measure(data);
    script.errors().checkSince(earlier);
    // What this first look has to say is said again, of the lines that stay.
    Script quiet = new Script(script.statements(), Errors.unshown(), new ReadLog());
    Inventory all = inventory(quiet, data, null, false, Names.none(0));
    BitSet dropped = new Skips(script, params, all, base != null).lines(skips);
    Names skipped = moved(all.names(), Lines.of(all.size(), dropped));
    if (data != null) {
      dropped.or(summaries(data, dropped));
    }
    Lines kept = Lines.all(all.size()).without(dropped);
    return inventory(script, data == null ? null : without(data, dropped), kept, true, skipped);
  }

  private @Nullable TableData table(TableSource files) {
    List<Statement.Data> tables = script.all(Statement.Data.class);
    if (tables.size() > (base == null ? 1 : 0)) {
      script.twice(tables.get(tables.size() - 1).span(), "the model's data");
    }
    return tables.isEmpty() || base != null
        ? null
        : TableData.open(tables.get(0), files, usage, script);
  }

  private BitSet summaries(TableData data, BitSet skipped) {
    return SummaryLines.find(data.table(), skipped, script.errors(), script.log());
  }

  private static TableData without(TableData data, BitSet lines) {
    BitSet kept = (BitSet) lines.clone();
    kept.flip(0, data.table().size());
    return new TableData(data.table().keep(kept), data.statement());
  }

  /** {@code items: 1 2 3} is a column, not names, if the model uses it as one. */
  private void collectLabels() {
    for (Statement.Label label : script.all(Statement.Label.class)) {
      Name subject = label.subject();
      if (usage.computed.contains(subject.key())
          && !usage.defines(subject.key())
          && Labels.startsWithNumber(label.span())) {
        vectors.add(VectorScanner.scan(subject, label.span(), script.errors(), script.log()));
      } else if (labels.put(subject.key(), label) != null) {
        script.twice(subject.span(), "'" + subject.text() + "'");
      }
    }
  }

  private void measure(@Nullable TableData data) {
    if (base != null) {
      extent.fix(base.catalog().size(), "the model");
    } else if (data != null) {
      extent.fix(data.table().size(), "the table");
    }
    for (Statement.Define vector : vectors) {
      extent.add(vector.name(), vector.shape(), "number");
    }
    Statement.Label names = labels.get("items");
    if (names != null) {
      extent.addNames(names);
    }
  }

  /**
   * Puts the parts together.
   *
   * @param teller takes the errors and notes
   * @param kept the lines that {@code skip} leaves, of which alone the table is; null for all
   * @param decodes whether the table's numbers are read now, and not only when they are needed
   */
  private Inventory inventory(
      Script teller,
      @Nullable TableData data,
      @Nullable Lines kept,
      boolean decodes,
      Names skipped) {
    Columns columns = new Columns(script, data, kept == null ? extent.size() : kept.size());
    if (base != null) {
      inherit(base, columns);
    }
    for (Statement.Define vector : vectors) {
      Column numbers = vector.numbers();
      // A vector of the wrong length is an error already, and zeros let the other checks go on.
      numbers =
          numbers.size() == extent.size()
              ? numbers
              : Lines.of(extent.size(), new int[0]).scatter(Column.of());
      if (decodes || !columns.isDefined(vector.name().key())) {
        columns.define(vector.name(), kept == null ? numbers : kept.gather(numbers));
      }
    }
    if (data != null && decodes) {
      columns.decode(usage);
    }
    int groupColumn = labelColumn(teller, columns, "groups", "group");
    Names names = names(teller, columns, groupColumn, kept);
    Statement.Label groupNames = labels.get("groups");
    Shape bars = extent.bars().orElse(null);
    Span at =
        bars != null
            ? bars.span(0)
            : groupNames != null ? groupNames.span() : data != null ? data.span() : start;
    return new Inventory(
        columns, names, groups(teller, data, groupColumn, kept), at, groupColumn, skipped);
  }

  private static void inherit(Spec base, Columns columns) {
    for (Goal goal : base.goals()) {
      inherit(goal.name(), goal.sum(), columns);
    }
    for (Constraint.Inequality row : base.all(Constraint.Inequality.class)) {
      inherit(row.title().report(), row.left(), columns);
    }
  }

  private static void inherit(String name, Sum sum, Columns columns) {
    if (sum.column().isPresent()) {
      columns.inherit(name, sum.column().get());
    }
  }

  private Names names(Script teller, Columns columns, int groupColumn, @Nullable Lines kept) {
    TableData data = columns.data();
    int column = labelColumn(teller, columns, "items", "item");
    Statement.Label listed = labels.get("items");
    if (listed != null) {
      if (column >= 0) {
        teller
            .errors()
            .add(listed.span(), "the table already names the items", "leave out 'items:'");
      }
      Names names = listed.labels().names();
      return names.size() != extent.size()
          ? Names.none(columns.size())
          : kept == null ? names : moved(names, kept);
    }
    if (data == null) {
      return base == null ? Names.none(columns.size()) : base.catalog().names();
    }
    if (column < 0) {
      Set<Integer> used = new HashSet<>(columns.decoded());
      for (String key : usage.listing) {
        used.addAll(columns.headersLike(key));
      }
      column = ItemNames.column(data.table(), used, groupColumn, teller.log());
    }
    return column >= 0 ? data.table().names(column) : Names.none(columns.size());
  }

  private static Names moved(Names names, Lines kept) {
    int[] places = new int[names.size()];
    Arrays.fill(places, -1);
    for (int position = 0; position < kept.size(); position++) {
      places[kept.get(position)] = position;
    }
    return names.moved(places, kept.size());
  }

  /** Returns the table's column for the names of items or groups, or -1. */
  private int labelColumn(Script teller, Columns columns, String subject, String usual) {
    List<Name> chosen = new ArrayList<>();
    for (Statement.LabelBy by : script.all(Statement.LabelBy.class)) {
      if (by.subject().key().equals(subject)) {
        chosen.add(by.column());
      }
    }
    if (chosen.size() > 1) {
      teller.twice(chosen.get(1).span(), "'" + subject + " by'");
    }
    TableData data = columns.data();
    if (data == null) {
      if (!chosen.isEmpty() && !script.mayHaveSaid("table")) {
        teller
            .errors()
            .add(
                chosen.get(0).span(),
                "'" + subject + " by' needs a table",
                "list the names instead: " + subject + ": a b c");
      }
      return -1;
    }
    Name name = chosen.isEmpty() ? new Name(usual, data.span()) : chosen.get(0);
    try {
      int column = columns.header(name);
      if (column < 0 && !chosen.isEmpty()) {
        teller.errors().add(() -> noColumn(name, data));
      }
      return column;
    } catch (Refused noted) {
      return -1;
    }
  }

  private static Diagnostic noColumn(Name name, TableData data) {
    return Diagnostic.of("there is no column '" + name.text() + "'")
        .at(name.span().location())
        .withHint(
            Spelling.hint(Quotes.spelled(name.text()), data.spelledHeaders(), "the columns are: "));
  }

  private Partition groups(
      Script teller, @Nullable TableData data, int column, @Nullable Lines kept) {
    Statement.Label names = labels.get("groups");
    Shape bars = extent.bars().orElse(null);
    Partition inherited = base == null ? Partition.NONE : base.catalog().groups();
    if (inherited.count() > 0 || column >= 0) {
      if (bars != null || names != null) {
        Span where = names != null ? names.span() : bars != null ? bars.span(0) : start;
        teller
            .errors()
            .add(where, "the model already has its groups", "leave out the bars (|) and 'groups:'");
      }
      ItemTable table = data == null ? null : data.table();
      return table == null
          ? inherited
          : new GroupReader(teller, table.size()).byColumn(table, column);
    }
    GroupReader reader = new GroupReader(teller, extent.size());
    if (data != null && bars == null && reader.isOneGroup()) {
      teller
          .log()
          .note(
              "the table has no column 'group', so all items are one group; 'groups by NAME' takes another");
    }
    Partition groups = reader.byBars(bars, names);
    return kept == null ? groups : GroupReader.narrowed(groups, kept);
  }
}
