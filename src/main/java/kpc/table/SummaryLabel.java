package kpc.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A cell that says, or seems to say, that its line is no item.
 *
 * @param alone whether the cell has no other words, as "Grand total" has none and "Total Recall"
 *     has
 * @param alsoName whether its words are all common as names of items too, as "Max" and "Budget" are
 */
record SummaryLabel(Kind kind, int column, boolean alone, boolean alsoName) {
  /** What a line claims to be. */
  enum Kind {
    TOTAL(
        "a total",
        "total totals subtotal subtotals sum sums sumproduct summe gesamt gesamtsumme insgesamt"
            + " zwischensumme totale totaal totalt totaux totales somme suma summa soma razem"
            + " celkem toplam yhteensä итого всего сумма 合计 合計 总计 總計 小计 小計 합계 σ ∑"),
    LIMIT(
        "a line of limits",
        "budget capacity capacities limit limits required requirement requirements available"
            + " availability allowed needed target goal demand bound bounds constraint constraints rhs"
            + " cap rda kapazität grenze bedarf capacité limite límite capacidad presupuesto лимит бюджет 预算 予算 容量 上限"),
    MAXIMUM("a summary or a limit", "max maximum máximo"),
    MINIMUM("a summary or a limit", "min minimum mínimo"),
    AVERAGE(
        "an average",
        "average averages avg mean mittelwert durchschnitt moyenne promedio среднее 平均"),
    OTHER("a summary", "median count stdev stddev variance remaining slack used unused lhs");

    /** How a note calls such a line. */
    final String description;

    private final String words;

    Kind(String description, String words) {
      this.description = description;
      this.words = words;
    }
  }

  private static final Set<String> ALSO_NAMES =
      Set.of(
          "budget", "max", "min", "target", "goal", "cap", "count", "slack", "used", "mean",
          "average", "median", "maximum", "minimum", "soma", "suma", "summa");

  private static final Set<String> FILLERS =
      Set.of(
          "grand",
          "sub",
          "overall",
          "of",
          "all",
          "the",
          "items",
          "selected",
          "picked",
          "chosen",
          "daily",
          "upper",
          "lower",
          "amount",
          "our",
          "my");

  private static final Map<String, Kind> KINDS = new HashMap<>();
  private static final BitSet HASHES = new BitSet();

  static {
    for (Kind kind : Kind.values()) {
      for (String word : kind.words.split(" ", -1)) {
        KINDS.put(word, kind);
        String upper = word.toUpperCase(Locale.ROOT);
        String capital = upper.charAt(0) + word.substring(1);
        for (String form : new String[] {word, upper, capital, word + "："}) {
          int hash = 0;
          for (byte b : form.getBytes(UTF_8)) {
            hash = hashed(hash, b);
          }
          HASHES.set(hash);
        }
      }
    }
  }

  private static int hashed(int hash, byte b) {
    return (hash * 37 + (b | 0x20)) & 0x3FFFF;
  }

  /** Rules out nearly all names without making a string of them. */
  static boolean mayBeIn(byte[] text, int from, int to) {
    int hash = 0;
    for (int at = from; at < to; at++) {
      if ((text[at] >= 'A' && text[at] != '_') || text[at] < 0) {
        hash = hashed(hash, text[at]);
      } else if (hash != 0 && HASHES.get(hash)) {
        return true;
      } else {
        hash = 0;
      }
    }
    return HASHES.get(hash);
  }

  /**
   * Returns what a cell claims, or null.
   *
   * @param headerWords the words of the columns' names, which "Total cost" may use
   */
  static @Nullable SummaryLabel of(String cell, int column, Set<String> headerWords) {
    Kind kind = null;
    int words = 0;
    boolean alone = true;
    boolean alsoName = true;
    String last = "";
    for (String word : words(Units.without(ItemTable.key(cell)))) {
      Kind said = KINDS.get(word);
      if (said != null) {
        // "Total budget" and "Max. capacity" are limits.
        kind = kind == null || said == Kind.LIMIT ? said : kind;
        alsoName &= ALSO_NAMES.contains(word);
      }
      alone &=
          word.isEmpty() || said != null || FILLERS.contains(word) || headerWords.contains(word);
      words += word.isEmpty() ? 0 : 1;
      last = word.isEmpty() ? last : word;
    }
    // "Kitchen total" is a usual label, but what ends in "sum" is a dish or a lump sum.
    if (kind == null || (!alone && last.equals("sum"))) {
      return null;
    }
    return new SummaryLabel(kind, column, alone, alsoName && words == 1);
  }

  static String[] words(String key) {
    String plain = key;
    for (char mark : ":：.,-_()*/=".toCharArray()) {
      plain = plain.replace(mark, ' ');
    }
    return plain.split(" ", -1);
  }
}
