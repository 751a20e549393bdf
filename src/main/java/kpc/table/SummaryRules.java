package kpc.table;

import kpc.table.SummaryLabel.Kind;
import kpc.table.Tally.Match;
import org.jspecify.annotations.Nullable;

/**
 * Weighs the evidence that a line is no item. Its name is never enough: its numbers, its place or a
 * formula must agree. Every column counts, so the verdict is the same for every model.
 *
 * <p>A table in a model was typed as a list of items, and a stored model must keep its meaning. So
 * there a zero or a large number is only a reason for a note.
 */
record SummaryRules(TableSurvey survey, Tally items, boolean isSheet) {
  enum Verdict {
    ITEM,
    /** An item, with a note. */
    DOUBTFUL,
    /** Too likely a total for a note, and too uncertain to leave out. */
    REFUSED,
    LEFT_OUT
  }

  /**
   * Where a line stands.
   *
   * @param atEdge whether no ordinary line comes after it, or none before it
   * @param apart whether it is at the edge, and beyond a gap or a summary
   * @param paired whether a neighbour at the edge has another summary's name
   */
  record Place(int line, boolean isLast, boolean atEdge, boolean apart, boolean paired) {}

  Verdict judge(Place place, @Nullable SummaryLabel label) {
    if (label == null) {
      return unlabelled(place);
    }
    if (survey.isDescribed(place.line(), label.column())) {
      return described(place, label);
    }
    if (!label.alone()) {
      return partlyLabelled(place, label);
    }
    // A player called Max may lack a number as any other may.
    boolean mayBeItem =
        label.alsoName()
            && (!place.atEdge()
                || (label.kind() != Kind.LIMIT
                    && !place.paired()
                    && items.excess(place.line()).equal() == 0));
    if (place.apart() || (survey.lacksNumber(place.line()) && !mayBeItem)) {
      return Verdict.LEFT_OUT;
    }
    return switch (label.kind()) {
      case TOTAL -> total(place, label);
      case LIMIT -> limit(place, label);
      default -> statistic(place, label);
    };
  }

  /** A stale total, or one of lines that are picked elsewhere, still exceeds every item. */
  private Verdict total(Place place, SummaryLabel label) {
    int line = place.line();
    Match sum = items.anySum(line);
    if (sum.isWhole()
        || sum.equal() > 1
        || (sum.equal() > 0 && (isSheet ? place.atEdge() : place.isLast()))) {
      return Verdict.LEFT_OUT;
    }
    if (place.atEdge()
        && isSheet
        && !label.alsoName()
        && (place.paired() || exceedsAll(line) || items.hasOddZero(line))) {
      return Verdict.LEFT_OUT;
    }
    return place.isLast() ? refused() : label.alsoName() ? Verdict.ITEM : Verdict.DOUBTFUL;
  }

  private Verdict limit(Place place, SummaryLabel label) {
    int line = place.line();
    boolean exceeds = items.excess(line).equal() > 0;
    if (place.atEdge()
        && isSheet
        && ((items.hasOddZero(line) && (exceeds || !label.alsoName()))
            || exceedsAll(line)
            || (place.paired() && !label.alsoName()))) {
      return Verdict.LEFT_OUT;
    }
    return place.atEdge() || !label.alsoName() ? Verdict.DOUBTFUL : Verdict.ITEM;
  }

  /** "Max" and "Min" may also be limits, whose numbers are no figure of the items. */
  private Verdict statistic(Place place, SummaryLabel label) {
    int line = place.line();
    Match match =
        switch (label.kind()) {
          case MAXIMUM -> items.maximum(line);
          case MINIMUM -> items.minimum(line);
          case AVERAGE -> items.average(line);
          default -> new Match(0, 0);
        };
    if (!place.atEdge()) {
      return label.kind() == Kind.AVERAGE && match.equal() > 1 ? Verdict.DOUBTFUL : Verdict.ITEM;
    }
    boolean isMean = label.kind() == Kind.AVERAGE;
    boolean fits =
        items.count() > 1
            && ((match.isWhole() && (place.paired() || isMean))
                || (match.equal() > 1 && (match.isWhole() || place.paired() || isMean)));
    boolean exceeds = items.excess(line).equal() > 0;
    if (fits || (isSheet && items.hasOddZero(line) && (exceeds || place.paired()))) {
      return Verdict.LEFT_OUT;
    }
    return match.isWhole()
            || place.paired()
            || isMean
            || !label.alsoName()
            || exceedsAll(line)
            || items.hasOddZero(line)
            || survey.lacksNumber(line)
        ? Verdict.DOUBTFUL
        : Verdict.ITEM;
  }

  /** "Kitchen total" is a total if it adds up, and "Total Recall" is a film if it does not. */
  private Verdict partlyLabelled(Place place, SummaryLabel label) {
    int line = place.line();
    if (place.apart() && survey.lacksNumber(line)) {
      return Verdict.LEFT_OUT;
    }
    if (label.kind() == Kind.TOTAL) {
      Match sum = items.sum(line);
      if (sum.equal() > 1
          || (sum.isWhole() && (items.count() > 2 || place.apart() || survey.lacksNumber(line)))) {
        return Verdict.LEFT_OUT;
      }
      if (sum.isWhole() || (sum.equal() > 0 && place.atEdge())) {
        return Verdict.DOUBTFUL;
      }
    }
    return place.apart() || (place.atEdge() && items.hasOddZero(line))
        ? Verdict.DOUBTFUL
        : unlabelled(place);
  }

  /** A line with a team or a category beside its name is an item unless it plainly adds up. */
  private Verdict described(Place place, SummaryLabel label) {
    int line = place.line();
    boolean isTotal = label.kind() == Kind.TOTAL;
    Match sum = items.sum(line);
    if (isTotal && (sum.equal() > 1 || (sum.isWhole() && (label.alone() || items.count() > 2)))) {
      return Verdict.LEFT_OUT;
    }
    if (label.alone() && place.apart() && survey.lacksNumber(line)) {
      return Verdict.LEFT_OUT;
    }
    return label.alone()
            && (place.apart() || (place.atEdge() && exceedsAll(line) && !label.alsoName()))
        ? Verdict.DOUBTFUL
        : unlabelled(place);
  }

  /** A few small numbers may add up by chance, so that alone leaves nothing out. */
  private Verdict unlabelled(Place place) {
    int line = place.line();
    boolean nameless = isSheet && survey.isNameless(line);
    Match sum = nameless && place.atEdge() ? items.anySum(line) : items.sum(line);
    boolean addsUp = items.count() > 1 && (sum.isWhole() || sum.equal() > 1);
    if (nameless
        && addsUp
        && (place.atEdge() || sum.equal() > 1 || items.sumOfAll(line).isWhole())) {
      return Verdict.LEFT_OUT;
    }
    if (isSheet && place.atEdge() && survey.hasRelation(line)) {
      return Verdict.LEFT_OUT;
    }
    if (isSheet
        && place.apart()
        && (!survey.hasNumber(line) || (nameless && survey.lacksNumber(line)))) {
      return Verdict.LEFT_OUT;
    }
    if (addsUp && place.isLast()) {
      return sum.equal() > 1 && items.count() > 2 ? refused() : Verdict.DOUBTFUL;
    }
    return place.apart() && (nameless || survey.lacksNumber(line))
        ? Verdict.DOUBTFUL
        : Verdict.ITEM;
  }

  private boolean exceedsAll(int line) {
    return items.count() > 1 && items.excess(line).isWhole();
  }

  /** A table in a model was typed as a list of items, so there a doubt is never an error. */
  private Verdict refused() {
    return isSheet ? Verdict.REFUSED : Verdict.DOUBTFUL;
  }
}
