package kpc.lang.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kpc.table.ItemTable;

/** Finds values that differ only in letter case, in width, or by a final full stop. */
final class Lookalikes {
  private Lookalikes() {}

  /** Returns the first two, as in "'KC' and 'kc'". */
  static Optional<String> among(List<String> values) {
    Map<String, String> seen = new HashMap<>();
    for (String value : values) {
      String twin = seen.put(look(value), value);
      if (twin != null) {
        return Optional.of("'" + twin + "' and '" + value + "'");
      }
    }
    return Optional.empty();
  }

  /** Returns the form that lookalikes share. */
  static String look(String value) {
    String key = ItemTable.key(value);
    String bare = key.endsWith(".") ? key.substring(0, key.length() - 1) : key;
    return bare.getBytes(UTF_8).length == bare.length()
        ? bare
        : Normalizer.normalize(bare, Normalizer.Form.NFKC);
  }
}
