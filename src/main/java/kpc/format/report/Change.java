package kpc.format.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kpc.model.Result;

/** What enters an answer and what leaves it, compared with another. Each item has its units. */
record Change(List<Result.Item> enters, List<Result.Item> leaves) {
  /**
   * Returns a change for each result. The K best are compared with the best, and the points of a
   * curve with the answer before them.
   */
  static List<Change> along(Answers answers) {
    // Two items may share a name, but a param in "skip" changes their numbers.
    boolean byIndex = answers.hasSameItems();
    boolean isTop = answers.question() == Answers.Question.TOP;
    Map<String, Result.Item> before = isTop ? keyed(answers.lead(), byIndex) : Map.of();
    List<Change> changes = new ArrayList<>();
    for (Result result : answers.results()) {
      Map<String, Result.Item> now =
          result.objective().isPresent() ? keyed(result, byIndex) : before;
      changes.add(new Change(surplus(now, before), surplus(before, now)));
      before = isTop ? before : now;
    }
    return changes;
  }

  /** Lists some items, as in "2 x water in van, tent and 3 more". */
  static String listed(List<Result.Item> items, String separator, int mostCharacters) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < items.size(); at++) {
      Result.Item item = items.get(at);
      String words =
          (item.quantity() > 1 ? item.quantity() + " x " : "")
              + item.name()
              + (item.group().isPresent() ? " (" + item.group().get() + ")" : "")
              + (item.knapsack().isPresent() ? " in " + item.knapsack().get() : "");
      if (at > 0 && at < items.size() - 1 && text.length() + words.length() > mostCharacters) {
        return text + " and " + (items.size() - at) + " more";
      }
      text.append(at == 0 ? "" : separator).append(words);
    }
    return text.toString();
  }

  private static Map<String, Result.Item> keyed(Result result, boolean byIndex) {
    Map<String, Result.Item> items = new LinkedHashMap<>();
    for (Result.Item item : result.items()) {
      String key =
          (byIndex ? Integer.toString(item.index()) : item.name() + "\n" + item.group().orElse(""))
              + "\n"
              + item.knapsack().orElse("");
      Result.Item twin = items.get(key);
      items.put(key, twin == null ? item : withUnits(twin, twin.quantity() + item.quantity()));
    }
    return items;
  }

  private static List<Result.Item> surplus(
      Map<String, Result.Item> one, Map<String, Result.Item> other) {
    List<Result.Item> more = new ArrayList<>();
    for (Map.Entry<String, Result.Item> entry : one.entrySet()) {
      Result.Item there = other.get(entry.getKey());
      long units = entry.getValue().quantity() - (there == null ? 0 : there.quantity());
      if (units > 0) {
        more.add(withUnits(entry.getValue(), units));
      }
    }
    return more;
  }

  private static Result.Item withUnits(Result.Item item, long units) {
    return new Result.Item(
        item.index(), item.name(), item.group(), BigDecimal.ZERO, units, item.knapsack());
  }
}
