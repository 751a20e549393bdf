package kpc.testing;

import java.util.List;

/** Names that are markup in one format or another. */
public final class AwkwardNames {
  public static final List<String> ALL =
      List.of(
          "<script>", "50% & $_#\\", "a|b", "[x](y) *z* ~~w~~", "{^} &amp; --", "</td><img src=x>");

  private AwkwardNames() {}

  /** Returns a model with these names for its items, and some for its title, groups and rows. */
  public static String model() {
    List<String> quoted = ALL.stream().map(name -> '"' + name.replace("\\", "\\\\") + '"').toList();
    return """
        problem mckp %1$s
        items: %1$s %2$s %3$s | %4$s %5$s %6$s
        groups: %3$s %2$s
        maximize %1$s: 1 2 3 | 4 5 6
        %2$s: 1 2 3 | 1 2 3 <= 5
        choose exactly one
        """
        .formatted(quoted.toArray());
  }
}
