package kpc.format.decompile;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import kpc.model.ColumnBuilder;
import kpc.model.KpcException;
import kpc.model.Sense;
import kpc.text.Numerals;
import kpc.text.ReadLog;
import kpc.text.Source;
import kpc.text.Span;
import org.jspecify.annotations.Nullable;

/** Reads the sections of an MPS file into a {@link LinearProgram}. */
final class MpsParser {
  private enum Section {
    NAME,
    OBJSENSE,
    OBJNAME,
    ROWS,
    COLUMNS,
    RHS,
    RANGES,
    BOUNDS,
    ENDATA
  }

  private static final List<String> UNSUPPORTED =
      List.of(
          "SOS",
          "SETS",
          "QUADOBJ",
          "QMATRIX",
          "QSECTION",
          "QCMATRIX",
          "CSECTION",
          "INDICATORS",
          "GENCONS",
          "PWLOBJ",
          "USERCUTS");

  /** A row with what the sections say of it, which becomes its bounds at the end. */
  private static final class Entry {
    final LinearSum row;
    final char type;
    @Nullable BigDecimal side;
    @Nullable BigDecimal range;

    Entry(LinearSum row, char type) {
      this.row = row;
      this.type = type;
    }
  }

  private final Source source;
  private final MpsLines in;
  private final LinearProgram program;
  private final ProgramVariables variables;
  private final NameTable rowNames;
  private final List<Entry> rows = new ArrayList<>();
  private final BitSet marked = new BitSet();
  private final BitSet bounded = new BitSet();
  private Section section = Section.NAME;
  private String objectiveName = "";
  private boolean hasSense;
  private boolean inMarkers;
  private int column = -1;

  /** The name of the current section's set of right-hand sides, ranges or bounds. */
  private @Nullable Span set;

  MpsParser(Source source, boolean fixed) {
    this.source = source;
    in = new MpsLines(source, fixed);
    program = new LinearProgram(source, "*");
    variables = program.variables;
    rowNames = new NameTable(source);
  }

  /** Returns how far parsing got. */
  int reached() {
    return in.offset();
  }

  void parse() {
    while (section != Section.ENDATA && in.next()) {
      dropComment();
      if (in.count() == 0 || (in.atMargin() && heading())) {
        continue;
      }
      switch (section) {
        case OBJSENSE -> sense(0);
        case OBJNAME -> objectiveName = in.field(0).text();
        case ROWS -> row();
        case COLUMNS -> entries();
        case RHS, RANGES -> sides();
        case BOUNDS -> bound();
        default -> throw in.error("a section should begin here");
      }
    }
    if (section != Section.ENDATA) {
      throw in.error("the file ends where 'ENDATA' should follow");
    }
  }

  /** A dollar sign starts a comment, unless the word is a name that may stand in its place. */
  private void dropComment() {
    for (int field = 0; field < in.count(); field++) {
      if (in.startsWithDollar(field) && !isName(field)) {
        in.cutBefore(field);
      }
    }
  }

  private boolean isName(int field) {
    if (section == Section.ROWS) {
      return field == 1 && in.end(0) - in.start(0) == 1;
    }
    if (section == Section.OBJNAME || (field == 1 && in.is(0, "objname"))) {
      return true;
    }
    if (section == Section.BOUNDS) {
      return (field == 1 && in.count() > 2 && in.end(0) - in.start(0) == 2)
          || variables.names.find(in.start(field), in.end(field)) >= 0;
    }
    return isRow(field) || (field == 0 && (isRow(1) || in.is(1, "'marker'")));
  }

  private boolean isRow(int field) {
    return field < in.count() && rowNames.find(in.start(field), in.end(field)) >= 0;
  }

  /** Some programs keep data of their own after the end, and a few the quadratic terms. */
  private void skipTrailer(ReadLog log) {
    boolean any = false;
    for (int at = source.skipSpace(source.lineEnd(in.offset()));
        at < source.bytes().length;
        at = source.skipSpace(source.lineEnd(at))) {
      refuseUnsupported(source.span(at, source.wordEnd(at)));
      any |= !source.has(at, "*");
    }
    if (any) {
      log.note("the text after 'ENDATA' is left out");
    }
  }

  private static void refuseUnsupported(Span heading) {
    String word = heading.text().toUpperCase(Locale.ROOT);
    if (UNSUPPORTED.contains(word)) {
      throw heading.error(
          "the section '"
              + word
              + (word.startsWith("Q")
                  ? "' holds quadratic terms"
                  : "' is outside the knapsack family"),
          LinearProgram.OUTSIDE);
    }
  }

  /** Free MPS may also put data at the margin, such as a right-hand side that is called RHS. */
  private boolean heading() {
    if (in.count() > 2 && section != Section.NAME) {
      return false;
    }
    String word = in.field(0).text().toUpperCase(Locale.ROOT);
    refuseUnsupported(in.field(0));
    Section found =
        word.equals("LAZYCONS") ? Section.ROWS : word.equals("OBJSENS") ? Section.OBJSENSE : null;
    for (Section each : Section.values()) {
      found = each.name().equals(word) ? each : found;
    }
    if (found == null || (in.count() > 1 && found.compareTo(Section.ROWS) >= 0)) {
      return false;
    }
    section = found;
    set = null;
    if (in.count() > 1 && found == Section.OBJSENSE) {
      sense(1);
    } else if (in.count() > 1 && found == Section.OBJNAME) {
      objectiveName = in.field(1).text();
    } else if (in.count() > 1 && program.ownKind == null && in.end(1) - in.start(1) < 200) {
      program.title = in.field(1).text();
    }
    return true;
  }

  private void sense(int field) {
    String word = in.field(field).text().toLowerCase(Locale.ROOT);
    if (!LpReader.MAXIMIZE.contains(word) && !LpReader.MINIMIZE.contains(word)) {
      throw in.error(in.field(field), "MAX or MIN should stand here");
    }
    program.sense = LpReader.MAXIMIZE.contains(word) ? Sense.MAXIMIZE : Sense.MINIMIZE;
    hasSense = true;
  }

  private void row() {
    String type = in.field(0).text().toUpperCase(Locale.ROOT);
    if (in.count() != 2 || type.length() != 1 || !"NLGE".contains(type)) {
      throw in.error("a row's type (N, L, G or E) and its name should stand here");
    }
    if (rowNames.intern(in.start(1), in.end(1)) < rows.size()) {
      throw in.error(in.field(1), "the row " + in.field(1).quoted() + " is declared twice");
    }
    rows.add(new Entry(new LinearSum(in.field(1).text()), type.charAt(0)));
  }

  private void entries() {
    if (in.is(1, "'marker'")) {
      inMarkers = in.is(2, "'intorg'");
      if (!inMarkers && !in.is(2, "'intend'")) {
        throw in.error("this marker is neither 'INTORG' nor 'INTEND'");
      }
      return;
    }
    if (in.count() != 3 && in.count() != 5) {
      throw in.error("a column's name should stand here, then one or two rows with their numbers");
    }
    if (column < 0 || !variables.names.is(column, in.start(0), in.end(0))) {
      if (variables.names.intern(in.start(0), in.end(0)) <= column) {
        throw in.error(
            in.field(0), "the lines of the column " + in.field(0).quoted() + " are not together");
      }
      marked.set(++column, inMarkers);
    }
    for (int field = 1; field < in.count(); field += 2) {
      LinearSum row = entry(field).row;
      if (row.endsWith(column)) {
        throw twice(field);
      }
      ColumnBuilder coefficients = row.term(column);
      if (!Numerals.addPlain(
          source.bytes(), in.start(field + 1), in.end(field + 1), coefficients)) {
        coefficients.add(number(field + 1));
      }
    }
  }

  private void sides() {
    if (in.count() < 2 || in.count() > 5) {
      throw in.error("one or two rows with their numbers should stand here");
    }
    int first = in.count() % 2;
    if (first == 1) {
      checkSet(0);
    }
    for (int field = first; field < in.count(); field += 2) {
      Entry entry = entry(field);
      if ((section == Section.RHS ? entry.side : entry.range) != null) {
        throw twice(field);
      }
      if (section == Section.RHS) {
        entry.side = number(field + 1);
      } else {
        entry.range = number(field + 1);
      }
    }
  }

  /** Solvers differ on which of several sets they take, so kpc takes none. */
  private void checkSet(int field) {
    byte[] text = source.bytes();
    if (set == null) {
      set = in.field(field);
    } else if (!Arrays.equals(text, set.from(), set.to(), text, in.start(field), in.end(field))) {
      throw in.error(
          in.field(field), "this is a second set in " + section + ", after " + set.quoted());
    }
  }

  private void bound() {
    String type = in.field(0).text().toUpperCase(Locale.ROOT);
    boolean hasValue = !List.of("BV", "FR", "MI", "PL").contains(type);
    if (in.count() < (hasValue ? 3 : 2) || in.count() > 4) {
      throw in.error("a bound's type, set, column and number should stand here");
    }
    boolean hasSet =
        in.count() == 4
            || (!hasValue && in.count() == 3 && variables.names.find(in.start(2), in.end(2)) >= 0);
    int field = hasSet ? 2 : 1;
    int id = variables.names.find(in.start(field), in.end(field));
    if (id < 0) {
      throw in.error(in.field(field), "there is no column " + in.field(field).quoted());
    }
    if (hasSet) {
      checkSet(1);
    }
    bounded.set(id);
    switch (type) {
      case "UP", "UI" ->
          variables.setUpper(id, isInfinite(field + 1, "") ? null : number(field + 1));
      case "LO", "LI" ->
          variables.setLower(id, isInfinite(field + 1, "-") ? null : number(field + 1));
      case "FX" -> {
        variables.setLower(id, number(field + 1));
        variables.setUpper(id, number(field + 1));
      }
      case "BV" -> variables.setBinary(id);
      case "FR", "MI" -> variables.setLower(id, null);
      case "PL" -> variables.setUpper(id, null);
      case "SC", "SI" ->
          throw in.field(field)
              .error(
                  in.field(field).quoted() + " is a semi-continuous variable",
                  LinearProgram.OUTSIDE);
      default -> throw in.error(in.field(0), in.field(0).quoted() + " is not a type of bound");
    }
    if (type.equals("FR")) {
      variables.setUpper(id, null);
    } else if (type.equals("UI") || type.equals("LI")) {
      variables.setInteger(id);
    }
  }

  private boolean isInfinite(int field, String sign) {
    return in.end(field) - in.start(field) > 2
        && (in.is(field, sign + "inf") || in.is(field, sign + "infinity"));
  }

  private Entry entry(int field) {
    int id = rowNames.find(in.start(field), in.end(field));
    if (id < 0) {
      throw in.error(in.field(field), "there is no row " + in.field(field).quoted());
    }
    return rows.get(id);
  }

  private BigDecimal number(int field) {
    return in.is(field, "1") ? BigDecimal.ONE : Numerals.parse(in.field(field));
  }

  private KpcException twice(int field) {
    return in.error(
        in.field(field), "this is a second number for the row " + in.field(field).quoted());
  }

  /** Completes the program, and notes each place where solvers read MPS in different ways. */
  LinearProgram finish(ReadLog log) {
    skipTrailer(log);
    Entry objective = null;
    for (Entry entry : rows) {
      if (objective == null
          && entry.type == 'N'
          && (objectiveName.isEmpty() || objectiveName.equals(entry.row.name))) {
        objective = entry;
      } else if (entry.type == 'N') {
        log.note("the row '" + entry.row.name + "' is a further objective, and is left out");
      } else {
        program.rows.add(limited(entry));
      }
    }
    if (objective == null) {
      throw in.error(
          source.span(0, 0),
          "the file has no objective row "
              + (objectiveName.isEmpty() ? "(type N)" : "'" + objectiveName + "'"));
    }
    program.objective = objective.row;
    if (objective.side != null && objective.side.signum() != 0) {
      objective.row.constant = objective.side.negate();
      log.note(
          "the objective's right-hand side is read as the constant "
              + objective.row.constant.toPlainString()
              + ", as CBC and HiGHS do; GLPK takes the other sign");
    }
    if (program.maximizeByComment && !hasSense) {
      program.sense = Sense.MAXIMIZE;
      log.note("the objective is maximised, as the comment *SENSE:Maximize says");
    }
    program.negated &= !hasSense;
    for (int id = marked.nextSetBit(0); id >= 0; id = marked.nextSetBit(id + 1)) {
      variables.setInteger(id);
      if (!bounded.get(id)) {
        variables.setBinary(id);
      }
    }
    marked.andNot(bounded);
    if (!marked.isEmpty()) {
      log.note("integer columns without bounds are read as 0/1, as most solvers do");
    }
    return program;
  }

  private static LinearSum limited(Entry entry) {
    LinearSum row = entry.row;
    BigDecimal side = Objects.requireNonNullElse(entry.side, BigDecimal.ZERO);
    row.lower = entry.type == 'L' ? null : side;
    row.upper = entry.type == 'G' ? null : side;
    if (entry.range != null) {
      if (entry.type == 'L' || (entry.type == 'E' && entry.range.signum() < 0)) {
        row.lower = side.subtract(entry.range.abs());
      } else {
        row.upper = side.add(entry.range.abs());
      }
    }
    return row;
  }
}
