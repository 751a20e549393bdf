package kpc.table;

import static kpc.testing.Cli.kpc;
import static kpc.testing.Texts.file;
import static kpc.testing.Texts.numbers;
import static kpc.testing.Texts.problem;
import static kpc.testing.Texts.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import kpc.format.ModelFile;
import kpc.model.Column;
import kpc.model.Items;
import kpc.model.Model;
import kpc.model.Names;
import kpc.testing.Cli;
import kpc.testing.Texts;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these tables a slash stands for a line end, and a tilde for a tab. */
class CsvTest {
  private static final String GOAL = "maximize value; weight <= 9";
  private static final String CLEAN = "kp maximize 1200.5 30 -4; 5 2 3 <= 9";

  @TempDir Path folder;

  @Test
  void aLineThatMayHaveLostACellGetsANote() {
    assertThat(
            Cli.piped(text("item,value,weight,stock/tent,6,5,1/map,2,7"), "check", "-", "-e", GOAL)
                .err())
        .contains("<stdin>:3:1: this line has fewer cells than the header");
    assertThat(
            Cli.piped(text("item,value,weight,/tent,6,5/map,2,7"), "check", "-", "-e", GOAL).err())
        .isEmpty();
  }

  @Test
  void aNoteOnALineHasItsPlaceAsAValue() {
    String table = text("item,value,weight/,EUR,kg/tent,6,5/map,2,7/Total,8,12");
    assertThat(file(table, GOAL).findings())
        .extracting(
            note -> note.diagnostic().location().orElseThrow().line(),
            note -> note.diagnostic().message())
        .containsExactly(
            tuple(2, "this line gives units, and is left out"),
            tuple(5, "'Total' is a total, and is left out"));
  }

  private static String text(String table) {
    return table.replace('/', '\n').replace('~', '\t');
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "item,value,weight/tent,1200.5,5/map,30,2/rope,-4,3/",
        "item;value;weight/tent;1200.5;5/map;30;2/rope;-4;3",
        "item~value~weight/tent~1200.5~5/map~30~2/rope~-4~3",
        "sep=|/item|value|weight/tent|1200.5|5/map|30|2/rope|-4|3",
        "item;value;weight/tent;1200,5;5/map;30;2/rope;-4;3",
        "item,value,weight/tent,\"1200,5\",5/map,30,2/rope,-4,3",
        "item;value;weight/tent;1.200,50 €;5/map;30,00 €;2/rope;-4,00 €;3",
        "item;value;weight/tent;1\u202f200,5;5/map;30;2/rope;−4;3",
        "item;value;weight/tent;CHF 1'200.50;5/map;CHF 30;2/rope;CHF -4;3",
        "item,value,weight/tent,\"$1,200.50\",5/map,$30.00,2/rope,($4.00),3",
        "item,value,weight/tent,1.2005E+03,5.0/map,+30,2.0/rope,-4,3.0",
        "\"item\",\"value\",\"weight\",\"note\"/\"tent\",\"1200.5\",5,\"a, \"\"b\"\"/c\"/map,30,2,12\" pipe/rope,-4,3,",
        "Packing list, 2024//item,value,weight/tent,1200.5,5/map,30,2/rope,-4,3",
        "Value,,/Capacity,9,kg/item,value,weight/tent,1200.5,5/map,30,2/rope,-4,3",
        "Table 1, final/item;value;weight/tent;1200,5;5/map;30;2/rope;-4;3",
        ",,,,/,item,,value,weight/,tent,,1200.5,5//,,,,/,map,,30,2/,rope,,-4,3/,,,,/",
        " item , value , weight / tent , 1200.5 , 5 / map\u00a0,\u00a030 , 2 / \"rope\" , -4 , 3 ",
        "item,~value,~weight/tent,~1200.5,~5/map,~30,~2/rope,~-4,~3",
        ",item,value,weight/0,tent,1200.5,5/1,map,30,2/2,rope,-4,3",
        ",value,weight/tent,1200.5,5/map,30,2/rope,-4,3",
        "ITEM,Value,WEIGHT/tent,1200.5,5/map,30,2/rope,-4,3",
        "Product,value,weight/tent,1200.5,5,/map,30,2,/rope,-4,3,",
        "item,value,weight,note/tent,1200.5,5,big/map,30,2/rope,-4,3",
        "item,value,weight/tent,1200.5,5/map,30,2/rope,-4,3/Total,1226.5,10",
        "item,value,weight/tent,1200.5,5/map,30,2/rope,-4,3//Grand total:,,10",
        "item;value;weight/tent;1200,5;5/map;30;2/rope;-4;3/SUMME;1.226,50;10"
      })
  void everyHabitGivesTheCleanFilesModel(String table) {
    Model model = problem(text(table), GOAL).model();
    assertThat(numbers(model)).isEqualTo(CLEAN);
    assertThat(model.items().names()).isEqualTo(Names.of(List.of("tent", "map", "rope")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tent,1200.5,5/map,30,2/rope,-4,3",
        "A, 1200.5, 5/B, 30, 2/C, -4, 3",
        "Packing list/tent;1200,5;5/map;30;2/rope;-4;3",
        "1~1200.5~5/2~30~2/4~-4~3",
        ",0,1/0,1200.5,5/1,30,2/2,-4,3"
      })
  void columnsWithoutNamesAnswerToLetters(String table) {
    String goal = table.startsWith(",") ? "maximize \"0\"; \"1\" <= 9" : "maximize B; c <= 9";
    assertThat(numbers(text(table), goal)).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          item,value,weight/a,1,2/b,,4 ==> m:3:3: error: the cell in column 'value' is empty
          item,value,weight/a,1,2/b,3 ==> m:3:4: error: the cell in column 'weight' is empty
          item,value,weight/"a/b",1,2/"c,d",x,4 ==> m:4:7: error: 'x' in column 'value' is not a number
          item,value,weight/a,1,2 kg/b,3,4 ==> m:2:5: error: '2 kg' in column 'weight' is not a number
          item,value,weight/a,5%,2/b,3,4 ==> hint: write 5% as 0.05 or as 5
          item,value,weight/a,1,5,2/b,3,4 ==> m:2:7: error: this line has 4 cells, but the header has 3
          value,weight/a,1,2/b,3,4 ==> m:2:5: error: this line has 3 cells, but the header has 2
          item,value,weight,note/a,1,5,2,/b,3,4, ==> this line has 5 cells, but the header has 4
          item,value,weight/a,"1,234",2/b,3,4 ==> '1,234' in column 'value' could be a decimal or a number with thousands
          item;value;weight/a;1.234;2/b;3;4 ==> '1.234' in column 'value' could be a decimal or a number with thousands
          item;value;weight/a;1,5;2/b;2.5;4 ==> '2.5' in column 'value' has another decimal mark than '1,5' above it
          item,value,weight/a,$1,2/b,€3,4 ==> '€3' in column 'value' is not in $
          item,value,weight/a,1e99,2/b,3,4 ==> '1e99' in column 'value' has too many digits
          item,value,weight/a,1,2/"b,3,4/c,5,6 ==> m:3:1: error: a quoted cell in this line is never closed
          item,value,Value,weight/a,1,2,3 ==> the table has 2 columns named 'value'
          item,valve,weight/a,1,2 ==> did you mean 'valve'?
          item,value,weight/,,/ ==> no item follows this header
          value,weight/1,2/3,4/5,7/9,13 ==> m:5:1: error: this line is the sum of the others
          group,value,weight/g,1,2/,3,4/h,5,7/,1,1 ==> m:3:1: error: each group is named on one line only
          """)
  void whatCannotBeReadSafelyIsRefusedWithItsCause(String table, String message) {
    String goal = GOAL + (table.startsWith("group") ? "; choose exactly one" : "");
    assertThat(refusal(text(table), goal).getMessage()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          value,weight/1.234,1/7,3 ==> 1.234 7
          value;weight/1.234;1/7,5;3 ==> 1234 7.5
          value;weight/1,234;1/7,5;3 ==> 1.234 7.5
          value;weight/1.234;1/7;0,5 ==> 1234 7
          value;weight/1.234;1/7;0.5 ==> 1.234 7
          value,weight/"1,234",1/"1,000,000",3 ==> 1234 1000000
          value,weight/"$1,234",1/$7,3 ==> 1234 7
          value,weight/"1,23,456",1/0.125,3 ==> 123456 0.125
          """)
  void otherCellsSettleWhatAMarkMeans(String table, String profits) {
    assertThat(problem(text(table), GOAL).model().objective().profits()).hasToString(profits);
  }

  @Test
  void aFirstLineWithoutItsNumbersIsNoTitle() {
    assertThat(refusal("tent,,\nmap,30,2\nrope,4,3", "maximize B").getMessage())
        .contains("m:1:6: error: the cell in column 'B' is empty");
  }

  @Test
  void groupsThatDifferOnlyInvisiblyAreOneAndLookalikesAreSaid() {
    String goal = "maximize value; choose exactly one";
    assertThat(numbers(text("group,value/é a,1/e\u0301\u00a0a,2"), goal)).endsWith("groups [2]");
    for (String twin : List.of("BED", "bed.", "ｂｅｄ")) {
      assertThat(Texts.file(text("group,value/bed,1/" + twin + ",2"), goal).notes())
          .containsExactly("'bed' and '" + twin + "' look alike, but are two groups");
    }
  }

  @Test
  void aHeaderOfSingleLettersIsFoundBelowAWideTitle() {
    assertThat(numbers(text("Capacity,9/p,w/1,2/3,5"), "maximize p; w <= 9"))
        .isEqualTo("kp maximize 1 3; 2 5 <= 9");
  }

  @Test
  void decisionsAboutTheLastLineAreSaid() {
    assertThat(Texts.file(text("item,value,weight/a,1,2/b,3,4/Total,4,6"), GOAL).notes())
        .containsExactly("m:4: 'Total' is a total, and is left out");
    ModelFile bundle = Texts.file(text("item,value,weight/a,1,2/b,3,4/both,4,6"), GOAL);
    assertThat(bundle.pick(null).spec().catalog().size()).isEqualTo(3);
    assertThat(bundle.notes()).singleElement().asString().contains("is the sum of the others");
    assertThat(problem(text("item,value,weight/a,1,2/Total Recall,3,4"), GOAL).items().size())
        .isEqualTo(2);
  }

  @Test
  void aBareTableListsItsColumnsAndShowsACommandThatWorks() {
    String table = text("Product,Weight,Net value/a,5,1/b,6,2");
    assertThat(Cli.piped(table, "check", "-").err())
        .isEqualTo(
            """
            kpc: error: '<stdin>' is a table, and needs an objective; the columns are: Product, Weight, "Net value"
              hint: add statements, as in: kpc solve - -e 'maximize "Net value"; Weight <= 10'
            """);
    assertThat(numbers(table, "maximize \"Net value\"; Weight <= 10"))
        .isEqualTo("kp maximize 1 2; 5 6 <= 10");
  }

  @Test
  void aModelFindsItsTableBesideItAndNeverReplacesIt() throws IOException {
    String content = text("group,value/g,1/h,2/g,7");
    Path table = Files.writeString(folder.resolve("items.csv"), content);
    Path model =
        Files.writeString(
            folder.resolve("m.kp"), "table from \"items.csv\"\nmaximize value\nchoose at most one");
    assertThat(numbers(kpc(model, "--emit", "kp").ok()))
        .isEqualTo("gubmkp maximize 1 7 2; groups [2, 1]");
    assertThat(kpc(model, "-o", table).err()).contains("would replace an input");
    assertThat(table).hasContent(content);
    Files.delete(table);
    assertThat(kpc(model).err()).contains("m.kp:1:12: error: cannot read", "there is no such file");
  }

  @Test
  void textCannotReadFilesNotEvenByAddedStatements() throws IOException {
    Path table = Files.writeString(folder.resolve("items.csv"), "value\n1\n");
    String statement = "table from \"" + table + "\"";
    assertThat(refusal(statement + "\nmaximize value").getMessage()).contains("cannot read files");
    assertThat(refusal("maximize value", statement).getMessage()).contains("cannot read files");
  }

  @Property(tries = 300, seed = "4")
  void whatACsvLibraryWritesIsReadCellForCell(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    char delimiter = ",;\t".charAt(random.nextInt(3));
    boolean commas = random.nextBoolean();
    List<String> pool = List.of("a", "b c", "x,y", "p;q", "say \"hi\"", "two\nlines", "é", "#1");
    List<String> names = new ArrayList<>();
    List<BigDecimal> values = new ArrayList<>();
    CSVFormat format = CSVFormat.DEFAULT.builder().setDelimiter(delimiter).get();
    StringBuilder text = new StringBuilder();
    format.printRecord(text, "item", "value");
    for (int item = random.nextInt(6); item >= 0; item--) {
      names.add(pool.get(random.nextInt(pool.size())));
      values.add(BigDecimal.valueOf(random.nextInt(2_000_000_000) - 1_000_000, 2));
      String shown =
          String.format(
              commas ? Locale.GERMANY : Locale.US, "%,.2f", values.get(values.size() - 1));
      format.printRecord(text, names.get(names.size() - 1), shown);
    }
    Items items = problem(text.toString(), "maximize value").items();
    assertThat(items.objective().profits()).isEqualTo(Column.of(values));
    assertThat(items.names()).isEqualTo(Names.of(names));
  }
}
