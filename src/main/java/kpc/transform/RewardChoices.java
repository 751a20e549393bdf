package kpc.transform;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import kpc.model.Column;
import kpc.model.ColumnBuilder;
import kpc.model.Groups;
import kpc.model.Items;
import kpc.model.Kind;
import kpc.model.Model;

/**
 * With m_i the worst profit in group i and B = 1 + the sum of the groups' profit ranges, profits
 * become {@code p_ij - m_i + B} and the offset gains {@code sum m_i - nB}. A minimisation takes -B.
 */
final class RewardChoices implements Rule {
  private static final Description DESCRIPTION =
      new Description(
          "reward choices",
          Optional.empty(),
          "Every item earns a reward larger than all differences in profit together, and the offset"
              + " takes one reward per group back. Leaving a group empty then never pays, so"
              + " \"exactly one\" can be relaxed to \"at most one\".",
          "The same items are chosen. A solution that leaves a group empty has no counterpart; if"
              + " the optimum does, the source is infeasible.");

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public List<Edge> edges() {
    return List.of(Edge.always(Kind.MMKP, Kind.GUBMKP));
  }

  @Override
  public boolean isOneToOne() {
    return false;
  }

  @Override
  public Step apply(Model source, Kind to) {
    Groups groups = source.groups();
    Column profits = source.objective().profits();
    int sign = source.objective().sense().sign();
    int[] worst = PerGroup.extremes(profits, groups, -sign);
    BigDecimal floor = PerGroup.sum(profits, worst);
    BigDecimal ceiling = PerGroup.sum(profits, PerGroup.extremes(profits, groups, sign));
    BigDecimal reward = ceiling.subtract(floor).add(BigDecimal.valueOf(sign));

    Column gains = PerGroup.relative(profits, groups, worst, true);
    ColumnBuilder rewarded = new ColumnBuilder(source.size());
    for (int item = 0; item < source.size(); item++) {
      rewarded.add(gains.get(item).add(reward));
    }
    BigDecimal allRewards = reward.multiply(BigDecimal.valueOf(groups.count()));
    BigDecimal offset = source.objective().offset().add(floor).subtract(allRewards);
    Items items = source.items().withProfits(rewarded.build(), offset);
    return new Step(
        DESCRIPTION,
        source,
        new Model.Gubmkp(items, groups, source.knapsacks()),
        ItemMap.SAME,
        chosen -> Optional.of(chosen).filter(all -> all.items().length == groups.count()),
        Optional.of(
            "\"reward choices\" adds "
                + reward.toPlainString()
                + " to the profits: the optimum is kept, but a solution that leaves a group empty means nothing"));
  }
}
