package kpc.format.decompile;

import java.math.BigDecimal;
import java.util.List;
import kpc.format.decompile.LpLexer.Token;
import kpc.model.ColumnBuilder;
import kpc.model.KpcException;
import kpc.model.Sense;
import kpc.text.Limits;
import kpc.text.Numerals;
import kpc.text.Source;
import kpc.text.Span;
import org.jspecify.annotations.Nullable;

/** Reads the sections of an LP file into a {@link LinearProgram}. */
final class LpParser {
  private enum Section {
    ROWS,
    BOUNDS,
    BINARY,
    GENERAL,
    UNSUPPORTED,
    END
  }

  /** A bound; a null value is infinite, with this sign. */
  private record Bound(@Nullable BigDecimal value, boolean negative, Span span) {}

  private static final String HINT = "the file was read as CPLEX LP";

  private final Source source;
  private final LpLexer in;
  private final LinearProgram program;
  private final ProgramVariables variables;
  private boolean inObjective = true;

  private LpParser(Source source) {
    this.source = source;
    in = new LpLexer(source);
    program = new LinearProgram(source, "\\");
    variables = program.variables;
  }

  static LinearProgram parse(Source source) {
    LpParser parser = new LpParser(source);
    parser.objective();
    parser.sections();
    return parser.program;
  }

  private void objective() {
    if (source.has(in.start, "/*") || LpReader.isLpSolve(source, in.start)) {
      throw in.span()
          .error(
              "this is lp_solve's own LP format, which kpc does not read",
              "convert it: lp_solve -parse_only FILE -wfmps FILE.mps");
    }
    if (LpReader.MAXIMIZE.contains(in.word())) {
      program.sense = Sense.MAXIMIZE;
    } else if (!LpReader.MINIMIZE.contains(in.word())) {
      throw unexpected("'Maximize' or 'Minimize'");
    }
    in.next();
    program.objective = new LinearSum(label());
    terms(program.objective);
  }

  private void sections() {
    while (true) {
      Section section = section(false);
      if (section == null) {
        throw unexpected(in.token == Token.END ? "'End'" : "a sign or the next section");
      }
      Span heading = in.span();
      heading();
      inObjective = false;
      if (section == Section.END) {
        if (in.token != Token.END) {
          throw in.span().error(in.span().quoted() + " follows 'End'", HINT);
        }
        return;
      }
      while (in.token != Token.END && section(section != Section.ROWS) == null) {
        switch (section) {
          case ROWS -> row();
          case BOUNDS -> bound();
          case BINARY -> variables.setBinary(variable());
          case GENERAL -> variables.setInteger(variable());
          default ->
              throw heading.error(
                  "the section "
                      + source.span(heading.from(), source.lineEnd(heading.from())).quoted()
                      + " is outside the knapsack family",
                  LinearProgram.OUTSIDE);
        }
      }
    }
  }

  /**
   * Returns the section that the current token opens, if any. A variable may be called "bin" or
   * "end", and is taken for one if it is known and stands where a name can.
   */
  private @Nullable Section section(boolean inList) {
    // No keyword ends in a digit, as the names of most large files do.
    if (in.token != Token.NAME || Character.isDigit(source.bytes()[in.end - 1])) {
      return null;
    }
    if (in.atLabel()) {
      return inObjective && List.of("st", "st.", "s.t.").contains(in.word()) ? Section.ROWS : null;
    }
    int after = source.skipBlanks(in.end);
    Section section =
        switch (in.word()) {
          case "st", "s.t.", "st." -> Section.ROWS;
          case "subject" ->
              source.hasWord(after, "to") || source.has(after, "to:") ? Section.ROWS : null;
          case "such" -> source.hasWord(after, "that") ? Section.ROWS : null;
          case "lazy" -> source.hasWord(after, "constraints") ? Section.ROWS : null;
          case "user" -> source.hasWord(after, "cuts") ? Section.UNSUPPORTED : null;
          case "bounds", "bound" -> Section.BOUNDS;
          case "binary", "binaries", "bin" -> Section.BINARY;
          case "general" ->
              source.hasWord(after, "constraints") ? Section.UNSUPPORTED : Section.GENERAL;
          case "generals", "gen", "integer", "integers", "int" -> Section.GENERAL;
          case "semi", "semis", "sos", "pwlobj" -> Section.UNSUPPORTED;
          case "end" -> Section.END;
          default -> null;
        };
    if (section == null || in.isLast()) {
      return section;
    }
    boolean startsSum =
        section != Section.ROWS && section != Section.BOUNDS && source.has(after, "+");
    boolean isKnown = (inList || !in.atMargin()) && variables.names.find(in.start, in.end) >= 0;
    return startsSum || isKnown ? null : section;
  }

  private void heading() {
    boolean twoWords = List.of("subject", "such", "lazy", "user").contains(in.word());
    boolean lazy = in.word().equals("lazy");
    int start = in.start;
    in.seek(source.has(in.start, "semi-") ? source.wordEnd(in.start) : in.end);
    if (twoWords) {
      in.next();
    }
    if (in.token == Token.COLON) {
      in.next();
    }
    if (lazy && !in.isBelow(start) && !in.atLabel()) {
      lazyLevel(start);
    }
  }

  /** Gurobi says by a number after the heading how lazy the rows are, which changes no answer. */
  private void lazyLevel(int heading) {
    Bound level = value();
    if (level != null && !in.isBelow(heading) && !in.atLabel()) {
      throw level
          .span()
          .error(
              "this number may be the level of the lazy constraints or a coefficient",
              "start the row on a line of its own");
    }
  }

  private String label() {
    if (!in.atLabel()) {
      return "";
    }
    if (in.end - in.start > Limits.NAME_BYTES) {
      throw new KpcException(Limits.nameTooLong().at(in.span().location()));
    }
    String name = in.span().text();
    in.next();
    in.next();
    return name;
  }

  private void terms(LinearSum into) {
    if (in.token == Token.NUMBER || (in.token == Token.NAME && section(false) == null)) {
      term(into);
    }
    while (in.atSign()) {
      term(into);
    }
  }

  private void term(LinearSum into) {
    boolean negative = signs();
    if (in.token != Token.NUMBER) {
      into.term(variable()).add(negative ? -1 : 1, 0);
      return;
    }
    int from = in.start;
    int to = in.end;
    in.next();
    if (source.has(in.start, "*")) {
      in.next();
    } else if (in.token != Token.NAME
        || (in.isBelow(to) && (in.atLabel() || section(false) != null))) {
      into.constant = into.constant.add(number(from, to, negative));
      return;
    }
    ColumnBuilder coefficients = into.term(variable());
    if (!Numerals.addPlain(source.bytes(), from, to, negative, coefficients)) {
      coefficients.add(number(from, to, negative));
    }
  }

  private boolean signs() {
    boolean negative = false;
    for (; in.atSign(); in.next()) {
      negative ^= in.token == Token.MINUS;
    }
    return negative;
  }

  private BigDecimal number(int from, int to, boolean negative) {
    BigDecimal number = Numerals.parse(source.span(from, to));
    return negative ? number.negate() : number;
  }

  private int variable() {
    if (in.token != Token.NAME) {
      throw unexpected("a variable");
    }
    int id = variables.names.intern(in.start, in.end);
    in.next();
    return id;
  }

  private void row() {
    LinearSum row = new LinearSum(label());
    int first = in.start;
    Bound left = value();
    Token leftRelation = in.token;
    if (left != null && in.atRelation()) {
      in.next();
    } else {
      left = null;
      in.seek(first);
    }
    // In "0 >= 5", which is how some tools write a row without terms, the left is no bound.
    int middle = in.start;
    if (left != null
        && value() != null
        && !in.atRelation()
        && (in.isBelow(middle) || in.token == Token.END)) {
      left = null;
      middle = first;
    }
    in.seek(middle);
    terms(row);
    int last = middle;
    if (left != null) {
      limit(row, flipped(leftRelation), left);
    }
    if (left == null || in.atRelation()) {
      if (left != null && (in.token != leftRelation || in.token == Token.EQUAL)) {
        throw in.span().error("the two relations of a range must point the same way", HINT);
      }
      Token relation = relation();
      Bound right = requiredValue();
      limit(row, relation, right);
      last = right.span().to();
    }
    if (!in.isBelow(last) && in.token != Token.END && !in.atLabel() && section(false) == null) {
      throw source.has(in.start, "->")
          ? in.span().error("this is an indicator constraint", LinearProgram.OUTSIDE)
          : unexpected("the end of the row");
    }
    program.rows.add(row);
  }

  private static void limit(LinearSum row, Token relation, Bound bound) {
    checkInfinite(relation, bound);
    if (relation != Token.AT_LEAST && bound.value() != null) {
      row.upper = row.upper == null ? bound.value() : row.upper.min(bound.value());
    }
    if (relation != Token.AT_MOST && bound.value() != null) {
      row.lower = row.lower == null ? bound.value() : row.lower.max(bound.value());
    }
  }

  private static void checkInfinite(Token relation, Bound bound) {
    if (bound.value() == null && relation != (bound.negative() ? Token.AT_LEAST : Token.AT_MOST)) {
      throw bound.span().error("nothing can meet this infinite bound", HINT);
    }
  }

  private void bound() {
    Bound left = value();
    Token leftRelation = left == null ? Token.END : relation();
    int id = variable();
    if (left != null) {
      bound(id, flipped(leftRelation), left);
    }
    if (left == null && in.word().equals("free")) {
      in.next();
      variables.setLower(id, null);
      variables.setUpper(id, null);
    } else if (left == null || in.atRelation()) {
      bound(id, relation(), requiredValue());
    }
  }

  private void bound(int id, Token relation, Bound bound) {
    checkInfinite(relation, bound);
    if (relation != Token.AT_LEAST) {
      variables.setUpper(id, bound.value());
    }
    if (relation != Token.AT_MOST) {
      variables.setLower(id, bound.value());
    }
  }

  private static Token flipped(Token relation) {
    return switch (relation) {
      case AT_MOST -> Token.AT_LEAST;
      case AT_LEAST -> Token.AT_MOST;
      default -> relation;
    };
  }

  private Token relation() {
    if (!in.atRelation()) {
      throw unexpected("a sign or a relation");
    }
    Token relation = in.token;
    in.next();
    return relation;
  }

  private Bound requiredValue() {
    Bound bound = value();
    if (bound == null) {
      throw unexpected("a number");
    }
    return bound;
  }

  /** Reads a signed number or infinity; if there is none, stays where it was and returns null. */
  private @Nullable Bound value() {
    int first = in.start;
    boolean negative = signs();
    Span span = in.span();
    if (in.token == Token.NUMBER) {
      in.next();
      return new Bound(number(span.from(), span.to(), negative), negative, span);
    }
    if (in.word().equals("inf") || in.word().equals("infinity")) {
      in.next();
      return new Bound(null, negative, span);
    }
    in.seek(first);
    return null;
  }

  private KpcException unexpected(String wanted) {
    Span span = in.span();
    if (in.token == Token.END) {
      return span.error("the file ends where " + wanted + " should follow", HINT);
    }
    if (in.token == Token.OTHER && "[*^".contains(span.text())) {
      return span.error("this is a quadratic term", LinearProgram.OUTSIDE);
    }
    return span.error(
        span.quoted() + " stands where " + wanted + " should",
        span.text().equals(",") ? "write decimals with a point, and no thousands separator" : HINT);
  }
}
