package kpc.transform;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kpc.Kpc;
import kpc.model.Groups;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlannerTest {
  private static Model paper(String kind) {
    return Kpc.read(Path.of("examples/paper", kind + ".kp")).model();
  }

  @ParameterizedTest
  @CsvSource({
    "gubmkp, MMKP, dummy per group",
    "kp, MCKP, dummy per item",
    "mkp, MMKP, dummy per item",
    "mdmkp, MDMMKP, dummy per item",
    "gubmkp, MKP, groups as rows",
    "mmkp, MDMKP, split choices",
    "mdmmkp, MDMKP, split choices",
    "mckp, GUBMKP, drop the lightest",
    "mckp, MKP, drop the lightest/groups as rows",
    "mmkp, GUBMKP, reward choices",
    "mdmkp, MKP, dummy per item/complement demands/reward choices/groups as rows"
  })
  void takesThePapersRuleOrElseTheCheapestChain(String from, Kind to, String rules) {
    assertThat(Planner.plan(paper(from), to).steps())
        .extracting(step -> step.rule().name())
        .containsExactly(rules.split("/"));
  }

  @Test
  void dropsTheLightestFromAnMmkpThatAllowsIt() {
    Model model =
        Kpc.parse("maximize p: 1 2 | 3 4; v: 1 2 | 4 3 <= 6; w: 1 1 | 5 2 <= 6; choose exactly one")
            .model();
    assertThat(Planner.plan(model, Kind.GUBMKP).summary())
        .containsExactly("mmkp -> gubmkp: drop the lightest");
  }

  @Test
  void viaForcesTheStops() {
    assertThat(Cli.kpc("examples/paper/gubmkp.kp", "--via", "mkp,mdmkp", "--to", "mdmmkp").ok())
        .containsSubsequence(
            "gubmkp -> mkp: groups as rows",
            "mkp -> mdmkp: widen",
            "mdmkp -> mdmmkp: dummy per item");
  }

  @Test
  void givesFigure19() {
    Model model = Planner.plan(paper("gubmkp"), Kind.MMKP).target();
    assertThat(model.groups()).isEqualTo(Groups.ofSizes(4, 3, 4));
    assertThat(data(model))
        .containsExactly(
            "10 20 30 0 40 50 0 60 70 80 0 + 0",
            "5 20 25 0 35 40 0 45 55 60 0 <= 130",
            "90 120 70 0 110 90 0 65 80 150 0 <= 230");
  }

  @Test
  void givesFigure23WithTheCapacitiesOfItsSource() {
    assertThat(data(Planner.plan(paper("gubmkp"), Kind.MKP).target()))
        .containsExactly(
            "10 20 30 40 50 60 70 80 + 0",
            "5 20 25 35 40 45 55 60 <= 130",
            "90 120 70 110 90 65 80 150 <= 230",
            "1 1 1 0 0 0 0 0 <= 1",
            "0 0 0 1 1 0 0 0 <= 1",
            "0 0 0 0 0 1 1 1 <= 1");
  }

  @Test
  void givesFigure28() {
    Model model = Planner.plan(paper("mckp"), Kind.GUBMKP).target();
    assertThat(model.groups()).isEqualTo(Groups.ofSizes(2, 1, 2));
    assertThat(data(model)).containsExactly("10 20 10 10 20 + 110", "15 20 5 10 15 <= 45");
  }

  private static List<String> data(Model model) {
    List<String> lines =
        new ArrayList<>(List.of(model.objective().profits() + " + " + model.objective().offset()));
    model.knapsacks().forEach(row -> lines.add(row.weights() + " <= " + row.bound()));
    return lines;
  }
}
