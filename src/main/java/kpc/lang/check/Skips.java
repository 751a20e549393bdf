package kpc.lang.check;

import java.util.BitSet;
import java.util.List;
import kpc.lang.syntax.Statement;
import kpc.spec.Sum;
import kpc.text.Plural;

/** Checks {@code skip}, which drops lines before the model reads their numbers. */
final class Skips {
  private final Script script;
  private final Glossary glossary;
  private final boolean extendsAModel;

  Skips(Script script, Params params, Inventory all, boolean extendsAModel) {
    this.script = script;
    this.extendsAModel = extendsAModel;
    glossary = new Glossary(script, params, all, false);
  }

  /**
   * Returns the lines to drop. Each statement sees only those that the earlier ones left.
   *
   * @throws kpc.model.KpcException if one is wrong, as its lines would then give errors of their
   *     own
   */
  BitSet lines(List<Statement.Skip> skips) {
    long earlier = script.errors().count();
    int size = glossary.inventory().size();
    BitSet left = new BitSet();
    left.set(0, size);
    for (Statement.Skip skip : skips) {
      try {
        left.andNot(lines(skip, left));
      } catch (Refused noted) {
        script.requireError(noted);
        script.errors().check();
      }
    }
    script.errors().checkSince(script.mayHaveSaid("skip") ? 0 : earlier);
    left.flip(0, size);
    return left;
  }

  private BitSet lines(Statement.Skip skip, BitSet left) {
    if (extendsAModel) {
      throw script.refuse(
          skip.span(),
          "'skip' drops the lines of a table or of vectors, and this model has neither",
          "keep those items out with a row instead: count = 0 where " + skip.where().span().text());
    }
    BitSet dropped = new Conditions(glossary, Sum.ANYWHERE).select(skip.where().condition(), left);
    if (dropped.equals(left) && !left.isEmpty()) {
      throw script.refuse(
          skip.span(),
          "this would drop every line",
          "'skip where' names the lines to drop, not those to keep");
    }
    script
        .log()
        .note(
            skip.span(),
            skip.span().quoted() + " drops " + Plural.counted(dropped.cardinality(), "line"));
    return dropped;
  }
}
