package kpc.solve.own;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.LongStream;
import kpc.Kpc;
import kpc.model.Column;
import kpc.model.KpcException;
import kpc.model.Model;
import kpc.model.Solution;
import kpc.model.Status;
import kpc.solve.Answer;
import kpc.solve.HardModels;
import kpc.solve.Run;
import kpc.solve.Solver;
import kpc.solve.Start;
import kpc.solve.Termination;
import kpc.testing.Cli;
import kpc.testing.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AutoTest {
  private final List<Start> handedOver = new ArrayList<>();

  /** Stands for CP-SAT. It stops the run, so that the test need not wait for kpc's own proof. */
  private Solver general(Function<Start, Answer> answer) {
    return new Solver() {
      @Override
      public String name() {
        return "general";
      }

      @Override
      public String version() {
        return "";
      }

      @Override
      public Answer solve(Model model, Start start, Run run) {
        handedOver.add(start);
        run.stop();
        return answer.apply(start);
      }
    };
  }

  /** Solves as where OR-Tools is missing. */
  private Answer solve(String text, Run run) {
    Solver missing =
        general(
            start -> {
              throw new KpcException("it is not installed", "install it");
            });
    return new Auto(missing).solve(Kpc.parse(text).model(), Start.COLD, run);
  }

  private Answer solveSparse(Function<Start, Answer> answer) {
    Model model = Kpc.parse(manySparseRows()).model();
    return new Auto(general(answer)).solve(model, Start.COLD, new Run(null, 1));
  }

  private static String manySparseRows() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder(HardModels.easyToSatisfy(15));
    for (int row = 0; row < 12; row++) {
      long[] members = random.longs(250, 0, 6).map(draw -> draw == 0 ? 1 : 0).toArray();
      text.append("\nc" + row + ": " + Column.of(members) + " <= 12");
    }
    return text.toString();
  }

  @Test
  void givesTheSameItemsOnAnyNumberOfThreads() {
    // With one profit for all, very many solutions tie.
    String ties = HardModels.easyToSatisfy(4).replaceAll("maximize p: .*", "maximize p: 1{250}");
    for (String text : List.of(HardModels.easyToSatisfy(4), ties)) {
      Answer alone = solve(text, new Run(null, 1));
      assertThat(alone.claim()).isEqualTo(Status.OPTIMAL);
      assertThat(solve(text, new Run(null, 3)).solution()).isEqualTo(alone.solution());
    }
    assertThat(handedOver).isEmpty();
  }

  @Test
  void aStoppedSearchHasASolutionAndABound() {
    AtomicInteger asked = new AtomicInteger();
    Run run = new Run(null, 2, () -> asked.incrementAndGet() > 500);

    Answer answer = solve(HardModels.easyToSatisfy(15), run);

    assertThat(answer.claim()).isEqualTo(Status.FEASIBLE);
    assertThat(answer.termination()).isEqualTo(Termination.STOPPED);
    BigDecimal value = run.incumbent().orElseThrow();
    assertThat(answer.bound().orElseThrow())
        .isEqualTo(run.bound().orElseThrow())
        .isStrictlyBetween(value, value.multiply(new BigDecimal("1.03")));
  }

  @Test
  void handsManySparseRowsOnWithItsBestSolution() {
    Answer answer = solve(manySparseRows(), new Run(null, 1));

    assertThat(handedOver).hasSize(1);
    assertThat(handedOver.get(0).solution()).isPresent().isEqualTo(answer.solution());
    assertThat(answer.notes()).contains("it is not installed");
  }

  @Test
  void itsOwnSolutionRefutesWhatTheGeneralSolverClaims() {
    List<Answer> wrong =
        List.of(
            Answer.without(Status.INFEASIBLE),
            Answer.with(Status.OPTIMAL, Solution.of()),
            Answer.with(Status.FEASIBLE, Solution.of()).bounded(Optional.of(BigDecimal.ONE)));
    for (Answer claim : wrong) {
      Answer answer = solveSparse(start -> claim);

      assertThat(answer.claim()).isEqualTo(Status.FEASIBLE);
      assertThat(answer.solution()).isPresent().isEqualTo(handedOver.remove(0).solution());
      assertThat(answer.bound().orElseThrow()).isGreaterThan(BigDecimal.ONE);
      assertThat(answer.notes()).containsExactly("kpc's own solution refutes what general claims");
    }
  }

  @Test
  void aProofThatNothingRefutesStands() {
    Answer answer =
        solveSparse(start -> Answer.with(Status.OPTIMAL, start.solution().orElseThrow()));

    assertThat(answer.claim()).isEqualTo(Status.OPTIMAL);
    assertThat(answer.engine()).contains("general");
  }

  /** Each three weights were cut from one bin, so all fit, and only with no room to spare. */
  @Test
  void packsBinsAndFindsExactSumsByItself() {
    Random random = new Random(3);
    long[] weights =
        LongStream.range(0, 10)
            .flatMap(
                bin -> {
                  long one = 250 + random.nextInt(120);
                  long other = 250 + random.nextInt(120);
                  return LongStream.of(one, other, 1000 - one - other);
                })
            .sorted()
            .toArray();
    StringBuilder bins = new StringBuilder("choose at most one\nmaximize p:");
    for (int item = 0; item < weights.length; item++) {
      bins.append(item == 0 ? " 1{10}" : " | 1{10}");
    }
    for (int bin = 0; bin < 10; bin++) {
      long[] row = new long[10 * weights.length];
      for (int item = 0; item < weights.length; item++) {
        row[10 * item + bin] = weights[item];
      }
      bins.append("\nw" + bin + ": " + Column.of(row) + " <= 1000");
    }
    Answer packed = solve(bins.toString(), new Run(null, 1));
    assertThat(packed.solution().orElseThrow().items()).hasSize(30);

    long[] prices = random.longs(36, 1, 10_000_000_000L).toArray();
    long total = LongStream.of(prices).limit(17).sum();
    String exact = "maximize p: 0{36}\nw: " + Column.of(prices) + " = " + total;
    assertThat(solve(exact, new Run(null, 1)).claim()).isEqualTo(Status.OPTIMAL);
    assertThat(handedOver).isEmpty();
  }

  /** No subset of these sixty huge weights is likely to fill the row, and the states double. */
  @Test
  void aSmallHeapGivesAnAnswer(@TempDir Path folder) throws IOException {
    Column weights = Column.of(new Random(4).longs(60, 1, 1L << 52).toArray());
    String text = "maximize p: " + weights + "\nw: " + weights + " <= " + (1L << 55);
    Path model = Files.writeString(folder.resolve("m.kp"), text);
    List<String> command =
        Cli.command(List.of("-Xmx64m"), "solve", model, "--solver", "native", "--time-limit", 2);

    assertThat(Processes.finish(new ProcessBuilder(command).start()).ok())
        .startsWith("feasible: p = ");
  }
}
