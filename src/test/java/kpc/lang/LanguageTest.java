package kpc.lang;

import static kpc.testing.Texts.numbers;
import static kpc.testing.Texts.problem;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Names;
import kpc.model.Problem;
import kpc.testing.Cli;
import kpc.testing.RandomModels;
import kpc.testing.Texts;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          maximize p: 1 2; w: 3 4 <= 5 ==> kp maximize 1 2; 3 4 <= 5
          w <= 5; w: 3, 4; MAXIMISE P; p: 1,2 ==> kp maximize 1 2; 3 4 <= 5
          minimise p: 1 2; w: 3 4 ≥ 5; w ≤ 6 ==> mdmkp minimize 1 2; 3 4 <= 6; 3 4 >= 5
          minimize p: 1 2; w: 3 4 = 3 ==> mdmkp minimize 1 2; 3 4 <= 3; 3 4 >= 3
          maximize p: 1 2 <= 2 # the objective as a row ==> kp maximize 1 2; 1 2 <= 2
          maximize p: 0{2} 1.5{2}; count <= 3 ==> kp maximize 0 0 1.5 1.5; 1 1 1 1 <= 3
          maximize p: 1 2; count: 7 8; count <= 9 ==> kp maximize 1 2; 7 8 <= 9
          maximize p: -1 +2 .5 1e3 2E-2 −4; offset -7.50 ==> mkp maximize -1 2 0.5 1000 0.02 -4; offset -7.5
          maximize p: 0.30000000000000004 1234567.5 ==> mkp maximize 0.30000000000000004 1234567.5
          param b = 5; maximize p: 1 2; p <= B; offset b ==> kp maximize 1 2; offset 5; 1 2 <= 5
          problem mdmkp "wider"; maximize p: 1; w: 2 <= 3 ==> mdmkp maximize 1; 2 <= 3
          maximize p: 1 2 | 3; w: 4 5 6 <= 7; choose exactly one ==> mckp maximize 1 2 3; 4 5 6 <= 7; groups [2, 1]
          maximize p: 1 2; choose at most 1 ==> gubmkp maximize 1 2; groups [2]
          maximize p: 1 | 2; groups: a b; choose exactly one from a; choose at most one ==> mmkp maximize 1 2 0; groups [1, 2]
          maximize p: 1 | 2 3; groups: a -; choose at most one ==> gubmkp maximize 1 2 3; groups [1, 1, 1]
          maximize p: 1 | 2; choose exactly one from g1, g2 ==> mmkp maximize 1 2; groups [1, 1]
          maximize p:; w: <= 0 ==> `kp maximize ;  <= 0`
          maximize “net gain”: 1 2; "NET GAIN" <= 2 ==> kp maximize 1 2; 1 2 <= 2
          maximize größe: 1 2; GRÖßE <= 2 ==> kp maximize 1 2; 1 2 <= 2
          """)
  void statementsMeanWhatTheManualSays(String text, String expected) {
    assertThat(numbers(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "problem",
        "items",
        "groups",
        "by",
        "offset",
        "param",
        "choose",
        "exactly",
        "at",
        "most",
        "one",
        "from",
        "table",
        "end",
        "sheet",
        "maximize"
      })
  void keywordsServeAsNames(String word) {
    assertThat(numbers("maximize p: 1 2\nK: 3 4\nK <= 5".replace("K", word)))
        .isEqualTo("kp maximize 1 2; 3 4 <= 5");
    assertThat(numbers("param K = 5\nmaximize K: 1 2\nw: 3 4 <= K".replace("K", word)))
        .isEqualTo("kp maximize 1 2; 3 4 <= 5");
    Problem table = problem("table\nitem K\nK 1\nb 2\nend\nmaximize K".replace("K", word));
    assertThat(table.items().names()).isEqualTo(Names.of(List.of(word, "b")));
  }

  @Test
  void vectorsAndNamesWrapOverLines() {
    Problem problem =
        problem(
            "items: a \"b c\" |\n d\nmaximize p: 1 # one\n 2\n\n | 3\nw: 4,\n5 | 6\n <= 7\nchoose at most one");
    assertThat(numbers(problem.model()))
        .isEqualTo("gubmkp maximize 1 2 3; 4 5 6 <= 7; groups [2, 1]");
    assertThat(problem.items().names()).isEqualTo(Names.of(List.of("a", "b c", "d")));
  }

  @Test
  void aTableMayScatterItsGroupsAndHoldAnythingInUnusedColumns() {
    Problem problem =
        problem(
            """
            table
              Who    what       value  remark   # a comment
              alice  low        10     n/a
              bob    "full HD"  40     1,5
              -      extra      1      ?
              alice  high       30     "a # b"
            end
            items by WHAT; groups by who
            maximize value
            choose exactly one
            """);
    assertThat(numbers(problem.model())).isEqualTo("mmkp maximize 10 30 40 1 0; groups [2, 1, 2]");
    assertThat(problem.items().names().get(1)).isEqualTo("full HD");
    assertThat(problem.grouping().names()).isEqualTo(Names.of(List.of("alice", "bob")));
  }

  @Test
  void theCommandLineAddsStatementsAndOverridesParams() {
    String model = "param room = 5\nmaximize p: 1 2\nw: 3 4 <= room";
    String printed =
        Cli.piped(model, "-", "--emit", "kp", "-D", "ROOM=6.5", "-e", "count >= 1").ok();
    assertThat(numbers(printed)).isEqualTo("mdmkp maximize 1 2; 3 4 <= 6.5; 1 1 >= 1");
    assertThat(Cli.piped(model, "-", "-D", "rom=1").err())
        .contains("no such param", "did you mean 'room'?");
  }

  @Test
  void statementsExtendAModelInAnotherFormat() {
    assertThat(numbers("2 5\n1 3\n2 4\n", "count >= 1; offset 2"))
        .isEqualTo("mdmkp maximize 1 2; offset 2; 3 4 <= 5; 1 1 >= 1");
  }

  @Property(tries = 1500, seed = "1")
  void everyModelPrintsAndReadsBackEqual(@ForAll long seed, @ForAll Kind kind) {
    Model model = Texts.withAwkwardNames(RandomModels.any(seed).model(kind), seed);
    assertThat(problem(Texts.written(model, "kp")).model()).isEqualTo(model);
  }

  @Property(tries = 60, seed = "2")
  void soDoModelsWhoseVectorsWrap(@ForAll long seed, @ForAll Kind kind) {
    Model model = Texts.withAwkwardNames(RandomModels.tame(seed, 300).model(kind), seed);
    assertThat(problem(Texts.written(model, "kp")).model()).isEqualTo(model);
  }
}
