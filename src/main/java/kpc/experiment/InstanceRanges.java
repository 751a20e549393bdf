package kpc.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A choice of instances such as "1-5,11.4". A block's number stands for all its variants. */
public final class InstanceRanges {
  /** Every instance. */
  public static final InstanceRanges ALL = new InstanceRanges(List.of());

  private static final String ID = "[0-9]{1,9}(?:\\.[0-9]{1,9})?";
  private static final Pattern RANGE = Pattern.compile("(" + ID + ")(?:(?:-|\\.\\.)(" + ID + "))?");

  private record Range(String first, String last) {
    boolean holds(String id) {
      return compare(id, first) >= 0 && compare(id, last) <= 0;
    }
  }

  private final List<Range> ranges;

  private InstanceRanges(List<Range> ranges) {
    this.ranges = ranges;
  }

  /**
   * Reads a list of ids and ranges.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static InstanceRanges parse(String text) {
    List<Range> ranges = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      Matcher match = RANGE.matcher(part.strip());
      if (!match.matches()) {
        throw new IllegalArgumentException(
            "--instance takes numbers and ranges, as in 1-5,8,11.4, not '" + part + "'");
      }
      Range range =
          new Range(match.group(1), Objects.requireNonNullElse(match.group(2), match.group(1)));
      if (compare(range.first(), range.last()) > 0) {
        throw new IllegalArgumentException("the range '" + part + "' of --instance runs backwards");
      }
      ranges.add(range);
    }
    return new InstanceRanges(ranges);
  }

  /** Returns whether an instance is chosen. */
  boolean holds(String id) {
    return ranges.isEmpty() || ranges.stream().anyMatch(range -> range.holds(id));
  }

  /** Returns a number that was asked for and is none of these ids: most likely a slip. */
  Optional<String> notAmong(Collection<String> ids) {
    return ranges.stream()
        .flatMap(range -> Stream.of(range.first(), range.last()))
        .filter(end -> ids.stream().noneMatch(new Range(end, end)::holds))
        .findFirst();
  }

  /** Compares an id with the end of a range, as far as that end goes. */
  private static int compare(String id, String end) {
    int[] ours = numbers(id);
    int[] theirs = numbers(end);
    return Arrays.compare(Arrays.copyOf(ours, theirs.length), theirs);
  }

  private static int[] numbers(String id) {
    return Stream.of(id.split("\\.", -1)).mapToInt(Integer::parseInt).toArray();
  }
}
