package kpc.format.decompile;

import static kpc.testing.Texts.numbers;
import static kpc.testing.Texts.problem;
import static kpc.testing.Texts.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Problem;
import kpc.model.Sense;
import kpc.testing.Enumeration;
import kpc.testing.Processes;
import kpc.testing.RandomModels;
import kpc.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the one-line files here a slash stands for a line end. */
class DecompilerTest {
  private static final String MPS =
      "NAME t/ROWS/ N o/ L c/COLUMNS/ M 'MARKER' 'INTORG'/ x o 1 c 3/ y o 2 c 4/ M 'MARKER' 'INTEND'/RHS/ R c 5/BOUNDS/ BV B x/ UP B y 1/ENDATA";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          max/ x+2y/st/ 3x+4y=<5/bin/ x y/gen/semi/end ==> kp maximize 1 2; 3 4 <= 5
          MAXIMIZE obj: +1 x +2e0 y/Subject to/ c: +3 x + 4 y/ < +5/Binaries x y/End ==> kp maximize 1 2; 3 4 <= 5
          Maximize/ x[a-1] + 2 y(1,2)/s.t./ 3 x[a-1] + 4 y(1,2) <= 5/Bounds/ x[a-1] <= 1/ 1 >= y(1,2) >= 0/Generals/ x[a-1] y(1,2)/End ==> kp maximize 1 2; 3 4 <= 5
          Maximize/ end + 2 bin/Subject To/ c: 3 end + 4 bin <= 5/Binaries/bin/end/End ==> kp maximize 1 2; 3 4 <= 5
          Minimize/ 7 + x + x - -2 y - 1/Subject To/ 1 + 3 x + 4 y <= 6/Binary/ x y/End ==> kp minimize 2 2; offset 6; 3 4 <= 5
          Minimize/ x + 2 y + 3 k/Subject To/ 3 x + 4 y + k <= 7/Bounds/ k = 2/Binary/ x y/End ==> kp minimize 1 2; offset 6; 3 4 <= 5
          Minimize/ x + 2 y/Subject To/ -3 x - 4 y <= -2/ -x - 2 y >= -2/ x - y >= 0/Binary/ x y/End ==> mdmkp minimize 1 2; 1 2 <= 2; -1 1 <= 0; 3 4 >= 2
          Minimize/ x + 2 y/Subject To/ r: 2 <= 3 x + 4 y <= 5/ 9 >= x + 2 y/ x >= -inf/Binary/ x y/End ==> mdmkp minimize 1 2; 3 4 <= 5; 1 2 <= 9; 3 4 >= 2
          Minimize/ x + 2 y/Subject To/Bounds/ x = 1/ y <= 0/Binary/ x y/End ==> mdmkp minimize 1 2; 0 1 <= 0; 1 0 >= 1
          Maximize/ a + 2 b + 3 c/Subject To/ a + c = 1/ b = 1/ 2 a <= 3/Binary/ a b c/End ==> mckp maximize 1 3 2; 2 0 0 <= 3; groups [2, 1]
          Maximize/ a + 2 b + 3 c/Subject To/ -a - b >= -1/Binary/ a b c/End ==> gubmkp maximize 1 2 3; groups [2, 1]
          Maximize/ a + 2 b + 3 c/Subject To/ a + b <= 1/ b + c <= 1/Binary/ a b c/End ==> mkp maximize 1 2 3; 1 1 0 <= 1; 0 1 1 <= 1
          Maximize/ x + 2 y + 5 one/Subject To/ 3 x + 4 y + one <= 6/ fix: 2 one = 2/Binary/ x y/End ==> kp maximize 1 2; offset 5; 3 4 <= 5
          Maximize/ x + 2 y/Subject To/ 3 x + 4 y <= 5/ x <= 1/ -2 y + 0 x >= -3/General/ x y/End ==> kp maximize 1 2; 3 4 <= 5
          Maximize/ x + 2 y/Subject To/ r: 3 x + 4 y - Rgr = 2/Bounds/ Rgr <= 3/Binary/ x y/End ==> mdmkp maximize 1 2; 3 4 <= 5; 3 4 >= 2
          Maximize/ x + 2 y/Subject To/ r: 3 x + 4 y - Rgr = 5/Bounds/ -3 <= Rgr <= 0/Binary/ x y/End ==> mdmkp maximize 1 2; 3 4 <= 5; 3 4 >= 2
          Maximize/ x + 2 y/Subject To/ r: 3 x + 4 y + 2 s = 5/Binary/ x y/End ==> kp maximize 1 2; 3 4 <= 5
          max x + 2 y/st. 3 x + 4 y <= 5/bin x y/end ==> kp maximize 1 2; 3 4 <= 5
          max x + 2 y/ST c: 3 x + 4 y <= 5/bin x y/end ==> kp maximize 1 2; 3 4 <= 5
          max x + 2 y/st:/3 x + 4 y <= 5/bin x y/end ==> kp maximize 1 2; 3 4 <= 5
          Maximize/ x + 2 y/Subject To/Lazy Constraints 3/ x + 4 y <= 5/Binary/ x y/End ==> kp maximize 1 2; 1 4 <= 5
          Maximize/ x + 2 y/Subject To/Lazy Constraints/ 3 x + 4 y <= 5/Binary/ x y/End ==> kp maximize 1 2; 3 4 <= 5
          Maximize/ obj:/Subject To/ c: 0 <= 5/Binary/ a/End ==> kp maximize 0; 0 <= 5
          """)
  void lpDialectsAreRead(String text, String expected) {
    assertThat(numbers(text.replace('/', '\n'))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          x + y + z/Subject To/Binary/ x/End ==> m:2:6: error: 'y' is a continuous variable
          x/Subject To/Bounds/ x free/General/ x/End ==> 'x' is an integer variable with no lower bound
          x/Subject To/Bounds/ x >= 2/Binary/ x/End ==> the bounds of 'x' leave it no value
          x + [ 2 x * y ]/Subject To/Binary/ x y/End ==> m:2:6: error: this is a quadratic term
          x/Subject To/ x ^ 2 <= 1/Binary/ x/End ==> m:4:4: error: this is a quadratic term
          x/Subject To/ c: x = 1 -> y <= 0/Binary/ x y/End ==> this is an indicator constraint
          x/Subject To/Binary/ x/SOS/ s1: S1:: x:1/End ==> the section 'SOS' is outside
          x/Subject To/Binary/ x/Semi-Continuous/ x/End ==> the section 'Semi-Continuous' is outside
          x/Subject To/Lazy Constraints 2 x <= 1/Binary/ x/End ==> may be the level of the lazy constraints
          x + s/Subject To/ x + s = 1/Binary/ x/End ==> 's' is a continuous variable
          x/Subject To/ x + s = 1/ x + 2 s = 1/Binary/ x/End ==> 's' is a continuous variable
          1,5 x/Subject To/Binary/ x/End ==> write decimals with a point
          x/Subject To/ x <= 2 y/Binary/ x y/End ==> 'y' stands where the end of the row should
          x/Subject To/ x + y/ c: x <= 1/Binary/ x y/End ==> 'c' stands where a sign or a relation should
          x/Subject To/ 1 >= x/ - y <= 0/Binary/ x y/End ==> must point the same way
          x/Subject To/Binary/ x ==> the file ends where 'End' should follow
          """)
  void anLpOutsideTheFamilyIsRefusedAtTheFirstOffender(String text, String message) {
    assertThat(refusal("Maximize\n " + text.replace('/', '\n')).getMessage()).contains(message);
  }

  @Test
  void namesAreKept() {
    Problem problem =
        problem(
            "\\Problem name: trip\nMaximize\n fun: tent + 2 hut\nSubject To\n kg: 3 tent <= 4\n bed: tent + hut = 1\nBinary\n tent hut\nEnd");
    assertThat(problem.model())
        .isEqualTo(
            problem(
                    "problem mckp \"trip\"; groups: bed; items: tent hut; maximize fun: 1 2; kg: 3 0 <= 4; choose exactly one")
                .model());
  }

  @Test
  void theHintForLpSolvesFormatWorks() throws IOException {
    String text = "max: 3x + 2y + 4;\nc: 2x + 3y <= 4;\nbin x, y;\n";
    Files.writeString(folder.resolve("FILE"), text);
    String hint = refusal(text).diagnostics().get(0).hint().orElseThrow();
    Processes.run(folder, "lp_solve", (Object[]) hint.split("lp_solve ")[1].split(" "));
    assertThat(numbers(Files.readString(folder.resolve("FILE.mps"))))
        .isEqualTo("kp maximize 3 2; offset 4; 2 3 <= 4");
  }

  @Test
  void lpSolvesOwnFormatIsNamed() {
    assertThat(refusal("/* Objective function */\nmax: 3x + 2y;\n").getMessage())
        .contains("lp_solve's own LP format");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          t/ROWS ==> t/OBJSENSE MAX/ROWS ==> kp maximize 1 2; 3 4 <= 5
          NAME t ==> *SENSE:Maximize/NAME t ==> kp maximize 1 2; 3 4 <= 5
          R c 5 ==> c 5 o 7 ==> kp minimize 1 2; offset -7; 3 4 <= 5
          / R c 5 ==> /RHS c 5 ==> kp minimize 1 2; 3 4 <= 5
          L c ==> L c/ N free ==> kp minimize 1 2; 3 4 <= 5
          L c ==> L c $the load/$ a whole line ==> kp minimize 1 2; 3 4 <= 5
          y o 2 c 4 ==> y o 2 $gain 7/ y c 4 $ load ==> kp minimize 1 2; 3 4 <= 5
          ` c` ==> ` $c` ==> kp minimize 1 2; 3 4 <= 5
          ` y` ==> ` $y` ==> kp minimize 1 2; 3 4 <= 5
          ENDATA ==> ENDATA/PRIORITIES/ x 1/RHS/ R c 1 ==> kp minimize 1 2; 3 4 <= 5
          L c ==> G c ==> mdmkp minimize 1 2; 3 4 >= 5
          / BV B x/ UP B y 1 ==> / ==> kp minimize 1 2; 3 4 <= 5
          BV B x/ UP B y 1 ==> BV x/ UI y 1 ==> kp minimize 1 2; 3 4 <= 5
          """)
  void mpsDialectsAreRead(String before, String after, String expected) {
    assertThat(numbers(MPS.replace(before, after).replace('/', '\n'))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"L, 2, 5, 3", "L, -2, 5, 3", "G, 2, 7, 5", "E, 2, 7, 5", "E, -2, 5, 3"})
  void rangesFollowTheRowsType(String type, int range, int upper, int lower) {
    String text =
        MPS.replace("L c", type + " c").replace("BOUNDS", "RANGES/ R c " + range + "/BOUNDS");
    assertThat(numbers(text.replace('/', '\n'))).endsWith("3 4 <= " + upper + "; 3 4 >= " + lower);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          'INTORG' ==> 'INTEND' ==> 'y' is a continuous variable
          UP B y 1 ==> SC B y 1 ==> 'y' is a semi-continuous variable
          ENDATA ==> QUADOBJ/ x y 1/ENDATA ==> the section 'QUADOBJ' holds quadratic terms
          ENDATA ==> ENDATA/NAME t/QMATRIX/ x y 1/ENDATA ==> the section 'QMATRIX' holds quadratic terms
          y o 2 c 4 ==> y o 2 d 4 ==> m:8:8: error: there is no row 'd'
          y o 2 c 4 ==> y c 2 c 4 ==> a second number for the row 'c'
          y o 2 c 4 ==> y o 2/ x c 1 ==> the lines of the column 'x' are not together
          R c 5 ==> R c 5/ S o 1 ==> a second set in RHS
          L c ==> L c/ G c ==> the row 'c' is declared twice
          """)
  void badMpsIsRefused(String before, String after, String message) {
    assertThat(refusal(MPS.replace(before, after).replace('/', '\n')).getMessage())
        .contains(message);
  }

  @Test
  void aMinimisationThatTakesNothingMayHaveLostItsSense() {
    String text = MPS.replace('/', '\n');
    assertThat(Texts.file(text).notes()).singleElement().asString().endsWith("-e 'maximize o'");
    assertThat(Texts.file(text, "count >= 1").notes()).isEmpty();
    assertThat(Texts.file(text.replace("L c", "G c")).notes()).isEmpty();
    assertThat(Texts.file(text.replace("o 2", "o -2")).notes()).isEmpty();
  }

  @Test
  void noBreakSpacesInTheHeaderDoNotLoseTheSense() {
    String mps = Texts.written(Texts.problem("maximize p: 3 4; w: 1 2 <= 2").model(), "mps");
    assertThat(Texts.numbers(mps.replace(' ', '\u00a0'))).isEqualTo("kp maximize 3 4; 1 2 <= 2");
  }

  @Test
  void fixedMpsMayHaveBlanksInNames() {
    Problem problem =
        problem(
            """
            NAME          TRIP
            ROWS
             N  COST
             L  MY ROW
            COLUMNS
                BIG TENT  COST               1.5   MY ROW               3
            RHS
                          MY ROW               5
            BOUNDS
             BV BND       BIG TENT
            ENDATA
            """);
    assertThat(numbers(problem.model())).isEqualTo("kp minimize 1.5; 3 <= 5");
    assertThat(problem.items().names().get(0)).isEqualTo("BIG TENT");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--wlp", "--wmps", "--wfreemps"})
  void whatGlpkWritesHasTheSameOptimum(String option) throws IOException {
    for (int seed = 0; seed < 28; seed++) {
      Model model = RandomModels.tame(seed, 7).model(Kind.values()[seed % 7]);
      Files.writeString(folder.resolve("in.lp"), Texts.written(model, "lp"));
      Processes.run(folder, "glpsol", "--lp", "in.lp", "--check", option, "out").ok();
      String text = Files.readString(folder.resolve("out"));
      // GLPK's MPS files drop the sense.
      String sense = model.objective().sense() == Sense.MAXIMIZE ? "OBJSENSE MAX\n" : "";
      Problem read = problem(text.replace("\nROWS\n", "\n" + sense + "ROWS\n"));
      assertThat(Enumeration.of(read).optimum())
          .as(text)
          .isEqualTo(Enumeration.of(model).optimum());
    }
  }
}
