package kpc.table;

import static kpc.testing.Texts.numbers;
import static kpc.testing.Texts.problem;
import static kpc.testing.Texts.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import kpc.model.Model;
import kpc.model.Names;
import kpc.testing.Texts;
import kpc.text.Input;
import kpc.text.ReadLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these tables a slash stands for a line end, and a tilde for a tab. */
class TableShapesTest {
  private static final String GOAL = "maximize gain; load <= 9";

  private static String text(String table) {
    return table.replace('/', '\n').replace('~', '\t');
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",old map,rope,axe/gain,12,0,-4/load,5,2,3",
        "Our trip//,Thing,old map,rope,axe,,Total,,Limit/,Gain ($),12,0,-4,,12,,/,Load,5,2,3,,7,<=,9/,Take,1,1,0,,,,",
        "Thing,old map,rope,axe,Used,,Limit/gain,12,0,-4,0,,/load,5,2,3,0,<=,9",
        "Thing,old map,rope,axe,,/gain,12,0,-4,,/load,5,2,3,<=,9",
        "Thing;unit;old map;rope;axe/gain;EUR;12,0;0;-4/load;kg;5;2;3",
        "| Thing | gain | load |/|:--|--:|--:|/| old map | 12 | 5 |/| rope | 0 | 2 |/| axe | -4 | 3 |",
        "# Trip, 2024//Thing | **gain** | load/--- | --- | ---/**old map** | \\$12 | 5/rope | $0 | 2/axe | -$4 | 3/**Total** | $8 | 10//Pack it, then go.",
        "|a|b|/|-|-|/|1|2|//Then:/|Thing|gain|load|/|-|-|-|/|old map|12|5|/|rope|0|2|/|axe|-4|3|",
        "+---+---+/| Thing | gain | load |/+---+---+/| old map | 12 | 5 |/| rope | 0 | 2 |/| axe | -4 | 3 |/+---+---+",
        "Thing|gain|load/old map|12|5/rope|0|2/axe|-4|3",
        "Thing gain load/\"old map\" 12 5/rope 0 2/axe -4 3",
        "Thing     gain  load (kg)/-----  ----  ----/old map   12    5/rope       0    2/axe       -4    3",
        "Thing gain load/\"old map\" 12,0 5,0/rope 0,0 2,0/axe -4,0 3,0",
        "Thing,gain,load/,(EUR),[kg]/old map,12,5/rope,0,2/axe,-4,3",
        "Thing,gain,load/Unit,smiles,stone/old map,12,5/rope,0,2/axe,-4,3",
        "Thing,Gain in EUR,Load [kg],Gain per load/old map,12,5,1/rope,0,2,1/axe,-4,3,1",
        "Thing,gain (old),gain,load_kg/old map,1,12,5/rope,1,0,2/axe,1,-4,3",
        "Thing,gain,load/old map, $12.00 ,5/rope, $-   ,2/axe, $(4.00),3",
        "Thing;gain;load/old map;12,00 €;5/rope; -   € ;2/axe;-4,00 €;3",
        "     Thing  gain  load/0  old map    12     5/1     rope     0     2/2      axe    -4     3",
        "\"Thing\" \"gain\" \"load\"/\"1\" \"old map\" 12 5/\"2\" \"rope\" 0 2/\"3\" \"axe\" -4 3",
        "```csv/Thing,gain,load/old map,12,5/rope,0,2/axe,-4,3/```/",
        "Thing,gain,load/,-,-/old map,12,5/rope,0,2/axe,-4,3",
        "Thing,gain,load/old map,１２．０,５/rope,０,2/axe,－４,3",
        "Kind,Name,gain,load/tool,old map,12,5/tool,rope,0,2/toy,axe,-4,3"
      })
  void everyShapeGivesTheCleanFilesModel(String table) {
    Model model = problem(text(table), GOAL).model();
    assertThat(numbers(model)).isEqualTo("kp maximize 12 0 -4; 5 2 3 <= 9");
    assertThat(model.items().names()).isEqualTo(Names.of(List.of("old map", "rope", "axe")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          ,a,b/gain,1,x/load,3,4 ==> m:2:8: error: 'x' in column 'gain' is not a number
          |n|gain|load|/|-|-|-|/|a|1| two |/|b|1|2| ==> m:3:7: error: 'two' in column 'load'
          |gain|load|/|-|-|/|1|2|//|gain|load|/|-|-|/|3|4| ==> a second table that may be meant
          n gain load/a 1 2/old map 3 4 ==> this line has 4 cells, but the header has 3
          n gain load size/a 1 2 3/b 3 4 ==> this line has 3 cells, but the header has 4
          n,gain,load (kg),load (lb)/a,1,2,4 ==> 'load'
          n,gain,load/a,x,y/b,1,2/c,3,4 ==> 'x' in column 'gain' is not a number
          table/item gain load/a 12 500 3/end ==> write thousands without a blank
          n,gain,load/a,-,2/b,1,2 ==> write 0 if the dash stands for that
          """)
  void whatCannotBeReadSafelyIsRefusedAtItsPlace(String table, String message) {
    assertThat(refusal(text(table), GOAL).getMessage()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          n~gain~load/a~2.500~1/b~870~2 ==> m:2: '2.500' in column 'gain' is read as a decimal
          ,a,b/gain,1,2/load,3,4 ==> the items run across the columns
          Kind,Thing,gain,load/tool,a,1,2/tool,b,3,5 ==> has 'tool' more than once; to name them by another, add: items by Thing
          ID,gain,load/17,1,2/19,3,5 ==> items by ID
          table/item gain load/a 1 2/#7 3 4/end ==> m:4: '#' starts a comment
          table/item gain load/a 12 000/end ==> m:3: a blank ends a cell
          table/item gain load/a 12\u2009500/end ==> m:3: a blank ends a cell
          """)
  void whatMayHaveBeenMeantOtherwiseGetsANote(String table, String note) {
    assertThat(Texts.file(text(table), GOAL).notes()).singleElement().asString().contains(note);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n~gain~load/a~2.500~1/b~870.000~2",
        "n~gain~load/a~2.500~1.5/b~870~2",
        "table/item gain load/a 12 500/# 2 more to come/end"
      })
  void whatIsClearGetsNone(String table) {
    assertThat(Texts.file(text(table), GOAL).notes()).isEmpty();
  }

  @Test
  void oneNumberWithACommaOnEachLineGetsANote() {
    assertThat(Texts.file("1,5\n2,25\n", "maximize A").notes().toString()).contains("decimal mark");
  }

  @Test
  void wordsThatMayBeColumnsFindTheHeaderAndTheDirection() {
    Set<String> words = Set.of("gain", "load");
    assertThat(headers("Budget,Owner,Year/9,Ann,2024/Thing,gain,load/a,1,2", words))
        .containsExactly("Thing", "gain", "load");
    assertThat(headers("Thing,a,b/gain,1,2/load,3,4", words))
        .containsExactly("Thing", "gain", "load");
    assertThat(headers("Thing,gain/a,1/b,2", Set.of("gain", "a", "b")))
        .containsExactly("Thing", "gain");
  }

  private static List<String> headers(String table, Set<String> perhaps) {
    return TableFiles.read(Input.of("m", text(table)), null, Set.of(), perhaps, new ReadLog())
        .headers();
  }

  @Test
  void aTableWithBlanksIsKnownAsOneWithoutAnObjective() {
    assertThat(refusal(text("Thing gain load/a 1 2/b 3 4")).getMessage()).contains("is a table");
    assertThat(numbers(text("Net gain/1 200/30"), "maximize \"Net gain\""))
        .isEqualTo("mkp maximize 1200 30");
  }
}
