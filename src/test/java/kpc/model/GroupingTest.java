package kpc.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GroupingTest {
  private static final int[] GROUP_OF = {1, 1, -1, -1, 0, 1, 0, 0, -1};

  private static Grouping scattered(int[] groupOf) {
    return Grouping.of(groupOf, Collections.nCopies(2, Choice.AT_MOST_ONE), Names.none(2));
  }

  @Test
  void keepsEachItemsGroupThoughTheArrayChanges() {
    int[] given = GROUP_OF.clone();
    Grouping grouping = scattered(given);
    given[0] = 0;
    assertThat(IntStream.range(0, given.length).map(grouping::groupOf).toArray())
        .isEqualTo(GROUP_OF);
  }

  @Test
  void ranksCountAGroupsItemsWhereverTheyStand() {
    assertThat(scattered(GROUP_OF).ranks(Solution.of(1, 3, 4, 5, 7)))
        .containsExactly(2, 0, 1, 3, 3);
    assertThat(Grouping.NONE.ranks(Solution.of(2, 5))).containsExactly(0, 0);
  }
}
