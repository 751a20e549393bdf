package kpc.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kpc.model.Kind;
import kpc.solve.Scratch;

/** Runs the common commands once, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
  private static final String VECTORS =
      """
      problem gubmkp "Rehearsal"
      param room = 9
      items: a b | c d
      maximize profit: 1 2.5 | 3 4
      weight: 2 3 | 4 5 <= room
      choose at most one
      """;

  private static final String TABLE =
      """
      table
        group item profit weight
        g a 1 2
        g "crème brûlée" 3 4
        - c 2.5 1
      end
      maximize profit; weight <= 4; weight >= 2; choose exactly one
      """;

  private static final String LOWERED =
      """
      items: a b c
      maximize p: 5 4 3
      w: 3 2 1; let half = w / 2
      half <= 4 where p > 3 per item
      take up to 2
      a requires b
      """;

  /** Only a search settles this one, with a second row or without. */
  private static final String KNAPSACK =
      """
      maximize p: 41 29 26 22 20 19
      w: 12 11 10 9 8 7 <= 26
      """;

  private Rehearsal() {}

  /** Runs the commands, and keeps nothing of their output. */
  public static void main(String[] args) throws IOException {
    try (Scratch scratch = Scratch.create()) {
      Path model = scratch.folder().resolve("model.kp");
      Path output = scratch.folder().resolve("output");
      for (String text : List.of(VECTORS, TABLE)) {
        String file = Files.writeString(model, text).toString();
        run(file, "--to", "mdmkp", "-o", output.toString());
        run(file, "--to", "mkp", "--emit", "mps", "--presolve");
        run(file, "--to", "mmkp", "--emit", "kp");
        run("check", file, "--json");
      }
      for (Kind kind : Kind.values()) {
        run(model.toString(), "--to", kind.toString(), "--aggregate");
      }
      run("explain", model.toString(), "--to", "mkp");
      // Presolve settles this one, so the solver's native library stays unloaded.
      run("solve", model.toString());
      run("solve", "--json", "--time-limit", "9", model.toString());
      for (String text : List.of(KNAPSACK, KNAPSACK + "v: 9 4 7 6 8 5 <= 17")) {
        run("solve", Files.writeString(model, text).toString());
      }
      run("generate", "mckp", "--groups", "20", "--group-size", "60", "-o", model.toString());
      run("solve", model.toString());
      // A model of this size takes the solver through its heuristics and its tree.
      run("generate", "mkp", "--items", "80", "-o", model.toString());
      run("solve", model.toString());
      run(model.toString(), "--emit", "orlib", "-o", output.toString());
      run("solve", output.toString(), "--instance", "1", "--json", "--time-limit", "9");
      run("solve", Files.writeString(model, LOWERED).toString());
      run("solve", Files.writeString(model, VECTORS).toString(), "--sweep", "room=1..9:4");
      run("solve", model.toString(), "--top", "2");
      run("solve", model.toString(), "-e", "profit >= 9");
      run(model.toString(), "--emit", "lp", "-o", output.toString());
      run("check", output.toString());
      Path table = Files.writeString(scratch.folder().resolve("items.csv"), "item,p,w\na,1,2\n");
      run(table.toString(), "-e", "maximize p; w <= 2");
      run("--help");
    }
  }

  private static void run(String... args) {
    Main.run(args, Terminal.system());
  }
}
