package kpc.search.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kpc.Kpc;
import kpc.search.IntegerModel;
import kpc.testing.Cli;
import kpc.testing.Needs;
import kpc.testing.Processes;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Any prices give a valid bound, so only a comparison with the LP shows that they are good. */
class PricesTest {
  @TempDir Path folder;

  /** One row is priced by {@link BreakPrice}, and the last shape makes {@link Shortlist} cut. */
  @ParameterizedTest
  @CsvSource({
    "kp --items 300, 1e-9",
    "mckp --groups 30 --group-size 20, 1e-9",
    "mkp --items 100 --rows 5, 1e-4",
    "mdmkp --items 100 --rows 5, 1e-4",
    "gubmkp --groups 20 --group-size 10 --rows 4, 1e-4",
    "mmkp --groups 20 --group-size 2500 --rows 3, 1e-3"
  })
  void giveTheBoundOfTheLpRelaxation(String shape, double tolerance) throws IOException {
    Needs.program("glpsol");
    String command = "generate " + shape + " --class weakly-correlated --seed 1";
    Kpc generated = Kpc.parse(Cli.kpc((Object[]) command.split(" ")).ok());
    generated.write(folder.resolve("m.lp"));
    Processes.run(folder, "glpsol", "--lp", "m.lp", "--nomip", "-w", "m.sol").ok();
    Matcher solved =
        Pattern.compile("(?m)^s bas \\d+ \\d+ f f (\\S+)")
            .matcher(Files.readString(folder.resolve("m.sol")));
    assertThat(solved.find()).isTrue();
    double relaxed = Double.parseDouble(solved.group(1));

    IntegerModel model = new IntegerModel(generated.model());
    Multipliers prices = model.rows().size() == 1 ? BreakPrice.of(model) : DualDescent.of(model);
    double bound = (double) new Relaxation(model, prices).gap(0) / (double) prices.scale();

    assertThat(bound).isBetween(relaxed * (1 - 1e-9), relaxed * (1 + tolerance));
  }
}
