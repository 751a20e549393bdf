package kpc.table;

import static kpc.testing.Texts.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import kpc.format.ModelFile;
import kpc.model.KpcException;
import kpc.model.Names;
import kpc.testing.Texts;
import kpc.text.Errors;
import kpc.text.Input;
import kpc.text.ReadLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these tables a slash stands for a line end, and a star for three ordinary items. */
class SummaryLinesTest {
  private static ModelFile read(String table, String goal) {
    String text = table.replace("*", "ant,12,7/bee,25,9/cat,18,14").replace('/', '\n');
    return Texts.file(text.startsWith("Who") ? text : "Who,gain,load\n" + text, goal);
  }

  private static List<String> items(ModelFile file) {
    Names names = file.pick(null).spec().catalog().names();
    return IntStream.range(0, names.size()).mapToObj(names::get).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "*/Total,55,30",
        "*/Total,52,31",
        "*/TOTAL:,,30",
        "*/Total gain,55,",
        "*/Total for May,55,30",
        "*/ИТОГО,55,30",
        "*/,55,30",
        "Total,55,30/*",
        "Capacity,,20/*",
        "ant,12,7/bee,25,9/Subtotal,37,16/cat,18,14/Subtotal,18,14/Grand total,55,30",
        "ant,12,7/bee,25,9/Insects total,37,16/cat,18,14",
        "*/Total,55,30/Budget,0,20",
        "*/Budget,0,20",
        "*/Budget (EUR),,10",
        "*/Required,0,5",
        "*/Load limit,0,12",
        "*/Capacity,40,20",
        "*/,,/Budget,20,10",
        "*/Max,25,14/Min,12,7/Average,18.33,10",
        "*/Average,18.3,10",
        "*/Min,0,10/Max,0,20",
        "*//Source: the 2024 survey,,",
        "Who,gain,load,Take/ant,12,7,1/bee,25,9,0/cat,18,14,0/Total,12,7,1",
        "Who,gain,load,Take/ant,12,7,/bee,25,9,/cat,18,14,x/Total,18,14,",
        "Who,gain,load,Ratio/ant,12,7,1.7/bee,25,9,2.8/cat,18,14,1.3/Sum,55,30,1.8",
        "Who,gain,load,Team/ant,12,7,A/bee,25,9,B/cat,18,14,A/Total,55,30,all",
        "Who,gain,load,Team/ant,12,7,A/bee,25,9,B/cat,18,14,A/Total,37,16,All"
      })
  void aClearSummaryIsLeftOutWhateverTheModelUses(String table) {
    for (String goal : List.of("maximize gain; load <= 20", "maximize load", "maximize count")) {
      ModelFile file = read(table, goal);
      assertThat(items(file)).as(goal).containsExactly("ant", "bee", "cat");
      assertThat(file.notes()).isNotEmpty().allMatch(note -> note.endsWith("is left out"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "*/Dim sum,55,8",
        "*/Lump sum,90,40",
        "*/Max,20,8",
        "*/Max,31,8",
        "Max,20,8/*",
        "ant,12,7/Max,30,20/bee,25,9/Min,3,2/cat,18,14",
        "ant,12,7/Budget,5,2/bee,25,9",
        "ant,12,7/bee,25,9/Max,20,/cat,18,14/dog,1,1",
        "*/Total Recall,20,8",
        "*/Mad Max,25,14",
        "*/Budget hotel,9,3",
        "*/Summer hat,90,40",
        "ant,12,7//bee,25,9//Max,18,14",
        "Who,gain,load,Team/ant,12,7,A/bee,25,9,B//cat,1,1,B/Max,25,9,A",
        "Who,gain,load,Sector/ant,12,7,Banks/bee,25,9,Cars/Total,20,8,Energy",
        "Who,gain,load,Need/ant,12,7,Optional/bee,25,9,Required"
      })
  void anItemThatOnlyLooksLikeASummaryStaysWithoutANote(String table) {
    ModelFile file = read(table, "maximize gain");
    long lines =
        table.replace("*", "a/b/c").replace("//", "/").chars().filter(c -> c == '/').count();
    assertThat(items(file)).hasSize((int) lines + (table.startsWith("Who") ? 0 : 1));
    assertThat(file.notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          */Budget,20,8 ==> Budget
          */Average,20,8 ==> Average
          ant,12,7/Total,20,8/bee,25,9/cat,18,14 ==> Total
          ant,12,7/bee,25,9/both,37,16 ==> both
          */Total,55,30/Purse,1,20 ==> Purse
          */Total,55,30/Purse,20, ==> Purse
          """)
  void aDoubtfulLineStaysAndTheNoteOffersToSkipIt(String table, String name) {
    ModelFile file = read(table, "maximize gain");
    assertThat(items(file)).contains(name);
    assertThat(file.notes()).anyMatch(note -> note.endsWith("skip where Who = \"" + name + "\""));
  }

  @Test
  void aLastTotalThatNothingConfirmsIsAnErrorOnlyInASpreadsheet() {
    assertThat(
            refusal("Who,gain,load\nant,12,7\nbee,25,9\nTotal,20,8", "maximize gain").getMessage())
        .contains("m:4:1: error: 'Total' looks like a total, but is not the sum", "skip where");
    ModelFile typed = Texts.file("table\nitem gain\nbasic 1\nplus 2\ntotal 5\nend\nmaximize gain");
    assertThat(items(typed)).containsExactly("basic", "plus", "total");
    assertThat(typed.notes()).singleElement().asString().contains("looks like a total");
  }

  @ParameterizedTest
  @ValueSource(strings = {"*/Budget,3,1", "*/Total,3,1", "*/Total,55,30/Room we have,1,20"})
  void theStatementThatIsOfferedDropsTheLine(String table) {
    String said;
    try {
      said = String.join("\n", read(table, "maximize gain").notes());
    } catch (KpcException refusal) {
      said = refusal.getMessage();
    }
    String offered = said.substring(said.lastIndexOf("skip where")).strip();
    assertThat(items(read(table, "maximize gain; " + offered)))
        .containsExactly("ant", "bee", "cat");
  }

  @Test
  void aDishThatHappensToBeTheSumOfOneColumnIsAnItem() {
    String menu = "table\nitem taste price\ntea 2 1\nbun 6 3\n\"Dim sum\" 8 2\nend\nmaximize taste";
    assertThat(items(Texts.file(menu))).containsExactly("tea", "bun", "Dim sum");
  }

  @Test
  void aLineThatTheUserSkipsGetsNoMessage() {
    ReadLog log = new ReadLog();
    Input input = Input.of("m", "Who,gain\nant,12\nbee,25\nTotal,20");
    ItemTable table = TableFiles.read(input, null, Set.of("gain"), Set.of(), log);
    BitSet skipped = new BitSet();
    skipped.set(2);
    Errors errors = new Errors();
    SummaryLines.find(table, skipped, errors, log);
    assertThat(errors.any()).isFalse();
    assertThat(log.findings()).isEmpty();
  }

  @Test
  void aLongTableLosesEverySubtotalAndGetsFewNotes() {
    StringBuilder table = new StringBuilder();
    for (int block = 1; block <= 600; block++) {
      table.append("a%1$d,%1$d,2/b%1$d,3,5/Part %1$d total,%2$d,7/".formatted(block, block + 3));
    }
    ModelFile file = read(table.toString(), "maximize gain");
    assertThat(items(file)).hasSize(1200).noneMatch(name -> name.contains("total"));
    assertThat(file.notes()).hasSize(9).last().asString().contains("592 more lines");
  }
}
