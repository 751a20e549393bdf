package kpc.lang;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kpc.Kpc;
import kpc.ReadSettings;
import kpc.model.Kind;
import kpc.model.Result;
import kpc.testing.Cli;
import kpc.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What single statements mean at their edges. LoweringTest mixes them at random. */
class ConstructsTest {
  private static final String TABLE =
      """
      table
      item     team  role     value  cost  cap  year
      tent     49ers RB/FLEX  10     4     9    2024
      stove    49ers QB       7      3     -    2024.0
      "a, b"   kc    rb       1      1     -    2025
      hut      -     "WR; TE" 4      n/a   -    -
      end
      maximize value
      """;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          value - 0.5 * count <= 2 + 3 * 4 ==> 9.5 6.5 0.5 3.5 <= 14
          (value + 1) * value / 2 <= -(1 - 3) ==> 55 28 1 10 <= 2
          round(value / 3 + value / 7, 2) <= round(2.5, 0) ==> 4.76 3.33 0.48 1.9 <= 3
          round(-value / 4, 0) <= round(150, -2) ==> -3 -2 0 -1 <= 200
          value * 1e18 * 1e18 <= 1 / 8 ==> 10000000000000000000000000000000000000 7000000000000000000000000000000000000 1000000000000000000000000000000000000 4000000000000000000000000000000000000 <= 0.125
          let half = total(value) / 2; value <= half ==> 10 7 1 4 <= 11
          value <= total(value) - 1 where team = 49ers ==> 10 7 0 0 <= 16
          12 >= value ==> 10 7 1 4 <= 12
          value <= cap ==> 10 7 1 4 <= 9
          let twice = 2 * cap; value <= twice ==> 10 7 1 4 <= 18
          value <= 5 * TENT + "a, b" + 1 ==> 5 7 0 4 <= 1
          count + hut <= 1 where team = KC ==> 0 0 1 1 <= 1
          cost <= 5 where item != hut ==> 4 3 1 0 <= 5
          count <= 1 where cost = "n/a" or cost > 3 ==> 1 0 0 1 <= 1
          count <= 1 where role has RB ==> 1 0 0 0 <= 1
          count <= 1 where role has te or role = RB/FLEX ==> 1 0 0 1 <= 1
          count <= 1 where team not in (49ers, kc) ==> 0 0 0 1 <= 1
          count <= 1 where team = "" ==> 0 0 0 1 <= 1
          count <= 1 where year < 2025 ==> 1 1 0 0 <= 1
          count <= 1 where value / 3 > 2 and not (value = 10 or year = 2025) ==> 0 1 0 0 <= 1
          count <= 1 per year ==> 1 1 0 0 <= 1; 0 0 1 0 <= 1
          count <= 1 per team, role ==> 1 0 0 0 <= 1; 0 1 0 0 <= 1; 0 0 1 0 <= 1
          `value +\\n count <= 3\\n where year = 2025\\n per team` ==> 0 0 2 0 <= 3
          `count <= 4\\n2 * value <= 9` ==> 1 1 1 1 <= 4; 20 14 2 8 <= 9
          choose at most 2 from tent, stove, hut ==> 1 1 0 1 <= 2
          """)
  void aRowHasTheseNumbers(String statements, String rows) {
    assertThat(Texts.numbers(TABLE + statements.replace("\\n", "\n")))
        .endsWith(" maximize 10 7 1 4; " + rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          maximize p: 1 2 | 3 4; count <= 1 per group ==> mkp maximize 1 2 3 4; 1 1 0 0 <= 1; 0 0 1 1 <= 1
          maximize p: 1 2 3 <= 4 where item != x2 ==> kp maximize 1 2 3; 1 0 3 <= 4
          maximize p: 1 | 2 3; choose any; x2_1 requires x1_1 ==> kp maximize 1 2 3; -1 1 0 <= 0
          maximize p: 1 2 3; choose at least 1; choose at most 2 ==> mdmkp maximize 1 2 3; 1 1 1 <= 2; 1 1 1 >= 1
          maximize p: 1 2 | 3; n: 2 2 1; choose at most n ==> gubmkp maximize 1 2 3; 1 1 0 <= 2; groups [1, 1, 1]
          maximize p: 1 | -2 | 3 4; choose exactly one; skip where p < 0 ==> mmkp maximize 1 3 4; groups [1, 2]
          param p = 5; maximize p: 1 2; p <= p + 1 ==> kp maximize 1 2; 1 2 <= 6
          maximize p: 1 2 then minimize 2 * w; w: 1 1 ==> mkp maximize 3 8
          maximize p: 1; knapsacks 1; choose at least 1 where p > 1 per knapsack ==> mdmkp maximize 1; 0 >= 1
          maximize p: 1 2; t: 7 8; choose at least 1 from x1 per t ==> mdmkp maximize 1 2; 1 0 >= 1
          satisfy; w: 1 2 = 2 ==> mdmkp maximize 0 0; 1 2 <= 2; 1 2 >= 2
          """)
  void vectorsServeAsTablesDo(String text, String lowered) {
    assertThat(Texts.numbers(text)).isEqualTo(lowered);
  }

  @Test
  void skipDropsLinesBeforeTheirNumbersAreRead() {
    String text = TABLE + "skip where cost = \"n/a\"\nskip where cost < 2\ncost <= 5";
    assertThat(Texts.numbers(text)).isEqualTo("kp maximize 10 7; 4 3 <= 5");
    assertThat(Texts.file(text).notes())
        .containsExactly(
            "m:9: 'skip where cost = \"n/a\"' drops 1 line",
            "m:10: 'skip where cost < 2' drops 1 line");
  }

  @Test
  void aSkipHidesNoErrorOfAnotherStatement() {
    String text = TABLE + "skip where cost = \"n/a\"\nwhat is this\ncost <= 5\nvolume <= 2";
    assertThat(Texts.refusal(text).diagnostics())
        .extracting(error -> error.location().orElseThrow().line())
        .containsExactly(10, 12);
    // The line that a broken skip would have dropped gives no error of its own.
    assertThat(Texts.refusal(TABLE + "skip where item = tent\nskip where\ncost <= 5").diagnostics())
        .hasSize(1);
  }

  @Test
  void aSheetMayListItemsInItsCellsAndHaveEmptyOnes(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("kit.csv"),
            """
            Needs;Name;Value;Weight;Limit;Sold
            "gas; pot";stove;9;1,5;4,5;
            ;gas;-1;1;;
            "cup, large";pot;0;1;;
            ;"cup, large";0;1;;
            rope;tent;50;1;;
            ;rope;1;?;;yes
            """);
    String statements = "maximize value; weight <= limit; requires by needs; skip where sold = yes";
    Result result = Kpc.read(file, ReadSettings.DEFAULT.statements(statements)).solve();
    assertThat(result.items())
        .extracting(Result.Item::name)
        .containsExactly("stove", "gas", "pot", "cup, large");
    assertThat(Cli.kpc("check", file, "-e", "maximize value; limit <= 3").err())
        .contains("kit.csv:3:11: error: the cell in column 'Limit' is empty");
  }

  @Test
  void reportsAndFilesNameARowByItsTextAndCategory() {
    String text = TABLE + "count <= 4 per team";
    assertThat(Kpc.parse(text).solve().rows())
        .extracting(Result.Use::name)
        .containsExactly("count [team = 49ers]", "count [team = kc]");
    assertThat(Cli.piped(text, "-").ok()).contains(" c2_count_kc:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          maximize p: 1 2; p <= 3; P<=4 ==> the row 'p <= ...' is stated twice
          maximize p: 1; v: 1; w: 2 ==> 'v' is not used.*'w' is not used
          items: p q; maximize p: 1 2 ==> 'p' is both an item and a column
          maximize p: 1 2; count <= 1 where p > 5 ==> no line meets
          table\\nitem v Stock\\na 1 3\\nend\\nmaximize v ==> add: take up to Stock
          table\\nitem v Count\\na 1 3\\nend\\nmaximize v; count <= 1 ==> 'count' is the table's column 'Count'
          table\\nitem v w\\na 3 1\\nb 2 2\\nbudget 7 0\\nend\\nmaximize v ==> 'budget' .* is read as an item
          table\\nt v\\nKC 1\\nkc 3\\nend\\nmaximize v; v <= 1 per t ==> 'KC' and 'kc' look alike
          table\\nt v\\nKC 1\\nkc. 3\\nend\\nmaximize v; v <= 1 where t = KC ==> some lines have 'kc.'
          items: a b\\nb requires a\\nmaximize count ==> end that list with ;
          maximize p: 1,5 | 2,5; choose at most one ==> '1,5' is read as two numbers
          maximize p: 1,5\\n2,5 ==> '1,5' is read as two numbers
          maximize p: 12 000 7 ==> '12 000' is read as two numbers
          maximize p: 7 12\u2009500 ==> '12.500' is read as two numbers
          """)
  void aLikelySlipGetsANote(String text, String note) {
    assertThat(String.join(" ", Texts.file(text.replace("\\n", "\n")).notes()))
        .containsPattern(note);
  }

  @Test
  void whatIsPlainlyMeantGetsNone() {
    for (String text :
        List.of(
            "maximize p: 1,5,2 | 3,4; choose at most one",
            "maximize p: 12 500 0 100",
            "items: a b c; maximize p: 1 2 3; a <= b; a <= c; p <= 4; p >= 1; p <= 2 where p > 1",
            "table\nitem v stock\na 1 3\nend\nmaximize v; take up to 2")) {
      assertThat(Texts.file(text).notes()).as(text).isEmpty();
    }
  }

  @Test
  void addedStatementsKeepAKindAndMayReplaceTheSenseOrTheGroupsRule() {
    String wide = "problem mmkp; maximize p: 1 2 | 3; w: 1 1 1 <= 2; choose exactly one; offset 4";
    String json = Texts.written(Texts.problem(wide).model(), "json");
    assertThat(Texts.problem(json, "offset 1").model().kind()).isEqualTo(Kind.MMKP);
    assertThat(Texts.numbers(json, "minimize p; choose at most one"))
        .isEqualTo("gubmkp minimize 1 2 3; offset 4; 1 1 1 <= 2; groups [2, 1]");
    assertThat(Texts.numbers(json, "maximize w"))
        .isEqualTo("mmkp maximize 1 1 1; 1 1 1 <= 2; groups [2, 1]");
  }
}
