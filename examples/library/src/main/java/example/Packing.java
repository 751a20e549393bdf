package example;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import kpc.Kpc;
import kpc.model.Column;
import kpc.model.Kind;
import kpc.model.Names;
import kpc.model.Problem;
import kpc.model.Result;
import kpc.model.Sense;
import kpc.model.Solution;

/** Builds a model, transforms it, writes it, solves it, and lifts a heuristic's solution. */
public final class Packing {
  private Packing() {}

  public static void main(String[] args) {
    Problem problem =
        Problem.builder()
            .names(Names.of(List.of("tent", "stove", "lamp")))
            .objective(Sense.MAXIMIZE, "value", Column.of(6, 5, 4))
            .atMost("weight", Column.of(3, 2, 2), BigDecimal.valueOf(4))
            .build();
    Kpc mckp = Kpc.of(problem).to(Kind.MCKP);
    mckp.write(Path.of("target/packing.lp"));
    print(mckp.solve());
    print(mckp.lift(Solution.of(0, 3, 5))); // the tent, and the dummies of the other two
  }

  private static void print(Result result) {
    List<String> names = result.items().stream().map(Result.Item::name).toList();
    System.out.println(result.status() + " " + result.objective().orElseThrow() + " " + names);
  }
}
