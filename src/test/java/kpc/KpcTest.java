package kpc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import kpc.model.Column;
import kpc.model.Groups;
import kpc.model.Items;
import kpc.model.Kind;
import kpc.model.KpcException;
import kpc.model.Model;
import kpc.model.Result;
import kpc.model.Row;
import kpc.model.Solution;
import kpc.model.Status;
import kpc.solve.HardModels;
import kpc.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KpcTest {
  @Test
  void aRefusalCarriesEveryDiagnosticWithItsPlace() {
    KpcException refusal =
        catchThrowableOfType(
            KpcException.class, () -> Kpc.parse("maximize p: 1 2\nw: 1 <= 3\nv <= 4"));
    assertThat(refusal.diagnostics())
        .extracting(each -> each.location().orElseThrow().line())
        .containsExactly(2, 3);
    assertThat(refusal.diagnostics()).allMatch(each -> each.hint().isPresent());
  }

  @Test
  void notesFollowTheModelThroughItsSteps() {
    Kpc read = Kpc.read(Path.of("src/test/resources/compatibility/models-1/file.kp"));
    assertThat(read.to(Kind.MMKP).notes())
        .singleElement()
        .asString()
        .contains("'Total' is a total");
    assertThat(Kpc.read(Path.of("examples/paper/mmkp.kp")).to(Kind.MKP).notes())
        .singleElement()
        .asString()
        .contains("reward choices");
  }

  @Test
  void aStepLeavesTheObjectBeforeItAsItWas() {
    Kpc source = Kpc.parse("maximize p: 6 5 4; w: 3 2 2 <= 4");
    assertThat(source.presolve().to(Kind.MMKP).solve().objective()).contains(BigDecimal.valueOf(9));
    assertThat(source.model()).isInstanceOf(Model.Kp.class).extracting(Model::size).isEqualTo(3);
  }

  @Test
  void aHeuristicsSolutionIsCheckedLikeASolvers() {
    Kpc source = Kpc.parse("maximize p: 6 5 4; w: 3 2 2 <= 4");
    assertThatThrownBy(() -> source.lift(Solution.of(0, 1)))
        .isInstanceOf(KpcException.class)
        .hasMessageContaining("row 'w' sums to 5");
  }

  @Test
  void readsWithStatementsParamsAndAFormat() {
    ReadSettings table =
        ReadSettings.DEFAULT.format("table").statements("maximize p; param room = 2");
    ReadSettings limited = table.statements("w <= room").param("room", BigDecimal.valueOf(4));
    String csv = "item,p,w\na,6,3\nb,5,2\nc,4,2\n";
    assertThat(Kpc.parse(csv, limited).solve().objective()).contains(BigDecimal.valueOf(9));
    assertThat(Kpc.parse(csv, table).solve().objective()).contains(BigDecimal.valueOf(15));
    assertThatThrownBy(() -> Kpc.parse(csv, limited.format("mps")))
        .isInstanceOf(KpcException.class);
  }

  @Test
  void writesWhatTheCommandWrites(@TempDir Path folder) throws IOException {
    Path source = Path.of("examples/menu.kp");
    Kpc menu = Kpc.read(source).to(Kind.MDMKP);
    menu.write(folder.resolve("m.tex"));
    assertThat(folder.resolve("m.tex"))
        .hasContent(Cli.kpc(source, "--to", "mdmkp", "--emit", "latex").ok());
    menu.write(folder.resolve("m.md"), WriteSettings.DEFAULT.fragment().omitZeros());
    assertThat(folder.resolve("m.md"))
        .hasContent(
            Cli.kpc(source, "--to", "mdmkp", "--emit", "markdown", "--fragment", "--zeros=omit")
                .ok());
    Kpc budget = Kpc.read(Path.of("examples/budget.kp"));
    budget.write(folder.resolve("m.mps"), WriteSettings.DEFAULT.labels(true).objsense());
    assertThat(folder.resolve("m.mps"))
        .hasContent(
            Cli.kpc("examples/budget.kp", "--emit", "mps", "--names=label", "--objsense").ok());
    assertThatThrownBy(() -> menu.write(folder.resolve("m.lp"), WriteSettings.DEFAULT.maxTerms(3)))
        .isInstanceOf(KpcException.class);
  }

  @Test
  void aConditionStopsASolveThatWouldNotEnd() {
    AtomicInteger asked = new AtomicInteger();
    SolveSettings settings =
        SolveSettings.DEFAULT
            .solver("cpsat")
            .threads(1)
            .stopWhen(() -> asked.incrementAndGet() > 5);
    Result result = Kpc.parse(HardModels.hardToSatisfy()).solve(settings);
    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.notes()).containsExactly("stopped before a solution was found");
    assertThat(result.solver()).contains("cpsat");
  }

  @Test
  void aWrongShapeCannotBeBuilt() {
    Items items = Items.maximizing("", Column.of(1, 2));
    assertThatThrownBy(() -> new Model.Kp(items, new Row("", Column.of(1), BigDecimal.ONE)))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> new Model.Mmkp(items, Groups.ofSizes(3), List.of()))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
