package kpc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kpc.Kpc;
import kpc.model.Kind;
import kpc.model.Result;
import kpc.testing.Cli;
import kpc.testing.Needs;
import kpc.testing.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A model that needs lowering is answered in its own terms, by every command. */
class OwnTermsTest {
  /** The car holds one crate and nothing else, so the one optimum is a crate in each and a box. */
  private static final String LOAD =
      """
      table
        item  value weight stock
        crate 10    4      3
        box   1.5   2      2
      end
      maximize value then minimize weight
      take up to stock
      knapsacks: van car
      weight <= 10 where knapsack = van
      weight <= 4 where knapsack = car
      count <= 3 per knapsack
      """;

  @TempDir Path folder;

  @Test
  void theReportsHaveQuantitiesKnapsacksAndARowForEachCategory() throws IOException {
    Path csv = folder.resolve("load.csv");
    assertThat(Cli.piped(LOAD, "solve", "-", "-o", csv).ok())
        .startsWith("optimal: value = 31.5, weight = 14\n")
        .contains("Chosen: 2 of 2 items, 4 units, in 2 of 2 knapsacks")
        .containsPattern("van +crate +1 +2 +20\n +van +box +2 +1 +1.5\n +car +crate +1 +1 +10\n")
        .containsPattern("count \\[knapsack = van\\] +3 +<= +3 +0");
    List<String> lines = Files.readAllLines(csv);
    assertThat(lines.get(0))
        .startsWith("index,item,group,quantity,knapsack,value,weight,")
        .endsWith(",count");
    assertThat(lines.subList(1, lines.size()))
        .containsExactly(
            "1,crate,,2,van,20,8,8,0,2", "1,crate,,1,car,10,4,0,4,1", "2,box,,1,van,1.5,2,2,0,1");
    JsonObject report =
        JsonParser.parseString(Cli.piped(LOAD, "solve", "-", "--json").ok()).getAsJsonObject();
    assertThat(report.get("objectives")).hasToString("[31.5,14]");
    assertThat(report.get("bound")).hasToString("31.5");
    assertThat(report.getAsJsonArray("items").get(0).toString())
        .contains("\"quantity\":2,\"knapsack\":\"van\"");
  }

  @Test
  void theSavedItemsKeepApartColumnsWhoseNamesStartAlike() throws IOException {
    String table =
        """
        table
        item team value "price [EUR]" "price [USD]"
        a x 5 1 10
        b y 4 0 20
        end
        maximize value
        """;
    assertThat(saved(table + "\"price [EUR]\" <= 5 per team; \"price [USD]\" <= 50 per team"))
        .containsExactly(
            "index,item,group,value,price [EUR],price [USD]", "1,a,,5,1,10", "2,b,,4,0,20");

    // A row's name is cut short, so these two have the same one.
    String start = "0 * value + ".repeat(5);
    String name = start.substring(0, 57) + "...";
    for (String scope : List.of("", " per team")) {
      String rows =
          start + "\"price [EUR]\" <= 5" + scope + ";" + start + "\"price [USD]\" <= 50" + scope;
      assertThat(saved(table + rows))
          .containsExactly(
              "index,item,group,value," + name + "," + name + " (2)", "1,a,,5,1,10", "2,b,,4,0,20");
    }
  }

  private List<String> saved(String model) throws IOException {
    Path csv = folder.resolve("chosen.csv");
    Cli.piped(model, "solve", "-", "-o", csv).ok();
    return Files.readAllLines(csv);
  }

  @ParameterizedTest
  @ValueSource(strings = {"native", "cpsat"})
  void alikeKnapsacksAreFilledFromTheFirst(String solver) {
    String bins =
        "items: a b c d; w: 6 5 4 5; take exactly 1; knapsacks 6; w <= 10 per knapsack; minimize knapsacks";
    assertThat(Cli.piped(bins, "solve", "-", "--solver", solver).ok())
        .containsPattern("\n +1 +a .*\n +1 +c .*\n +2 +b .*\n +2 +d ");
    // The first knapsack is not like the others, so nothing moves into it.
    assertThat(Cli.piped(bins, "solve", "-", "-e", "w <= 3 where knapsack = 1").ok())
        .containsPattern("\n +2 +a .*\n +2 +c .*\n +3 +b .*\n +3 +d ");
  }

  @Test
  void theLibraryAndLiftAnswerAsSolveDoes() throws IOException {
    Needs.program("cbc");
    Path lp = folder.resolve("load.lp");
    Path solution = folder.resolve("load.sol");
    Cli.piped(LOAD, "-", "--to", "mmkp", "-o", lp).ok();
    Processes.run(new ProcessBuilder("cbc", lp.toString(), "solve", "solu", solution.toString()))
        .ok();
    assertThat(Cli.piped(LOAD, "lift", "-", solution, "--to", "mmkp").ok())
        .isEqualTo(Cli.piped(LOAD, "solve", "-").ok());
    assertThat(Kpc.parse(LOAD).to(Kind.MMKP).lift(solution).items())
        .isEqualTo(Kpc.parse(LOAD).presolve().solve().items())
        .extracting(Result.Item::quantity)
        .containsExactly(2L, 1L, 1L);
  }

  @Test
  void explainAndTheMathematicsShowEachRuleOfLowering() {
    assertThat(Cli.piped(LOAD, "explain", "-", "--to", "mmkp", "--solve").ok())
        .contains(
            "Step 1: quantities",
            "Line 7: take up to stock",
            "Step 2: several knapsacks",
            "several objectives",
            "(mkp -> ")
        .containsIgnoringWhitespaces(
            "as written: 2 x crate in van, crate in car, box in van; value 31.5; weight 14");
    assertThat(Cli.piped(LOAD, "-", "--emit", "markdown").ok())
        .contains("## Lowering", "quantity = least + 1 z1");
    assertThat(Cli.piped(LOAD, "check", "-").ok())
        .startsWith(
            "mkp: 2 items, 4 knapsack rows, 2 knapsacks; maximize value then minimize weight\n");
  }

  @Test
  void theBenchTimesTheLoweredModel() throws IOException {
    Path model =
        Files.writeString(folder.resolve("load.kp"), LOAD.replace(" then minimize weight", ""));
    Cli.kpc("bench", model, "--solver", "native", "--out", folder.resolve("bench")).ok();
    assertThat(Files.readString(folder.resolve("bench/results.csv"))).contains("optimal", "31.5");
  }
}
