package kpc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import kpc.model.Column;
import kpc.model.Groups;
import kpc.model.Items;
import kpc.model.Kind;
import kpc.model.KpcException;
import kpc.model.Model;
import kpc.model.Row;
import kpc.model.Solution;
import org.junit.jupiter.api.Test;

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
  void aWrongShapeCannotBeBuilt() {
    Items items = Items.maximizing("", Column.of(1, 2));
    assertThatThrownBy(() -> new Model.Kp(items, new Row("", Column.of(1), BigDecimal.ONE)))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> new Model.Mmkp(items, Groups.ofSizes(3), List.of()))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
