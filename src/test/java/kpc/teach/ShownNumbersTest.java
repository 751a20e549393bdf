package kpc.teach;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kpc.Kpc;
import kpc.doc.Cell;
import kpc.doc.Cell.Mark;
import kpc.doc.Document;
import kpc.doc.Markup;
import kpc.doc.Matrix;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Problem;
import kpc.model.Solution;
import kpc.presolve.Presolve;
import kpc.testing.Enumeration;
import kpc.testing.RandomModels;
import kpc.transform.Planner;
import kpc.transform.Route;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads back what is shown of random models, as a student would, and holds it to enumeration. */
class ShownNumbersTest {
  private static final Pattern TERM = Pattern.compile("([-+]?)([\\d.]*)(x_\\{[\\d,]+})?");

  private static Route route(Problem problem, long seed) {
    Route start = Route.at(problem.model());
    start = seed % 3 == 0 ? Presolve.run(start.target()).route() : start;
    List<Kind> kinds = Planner.reachable(start.target());
    return Planner.plan(start, List.of(), kinds.get(new Random(seed).nextInt(kinds.size())), false);
  }

  private static Problem problem(long seed) {
    int kind = Math.floorMod(seed, 8);
    RandomModels models = RandomModels.any(seed);
    return kind == 7 ? models.mixed() : Problem.of(models.model(Kind.values()[kind]));
  }

  @Property(tries = 400, seed = "6")
  void theMarksTellAllThatAStepDid(@ForAll long seed) {
    Problem problem = problem(seed);
    Route route = route(problem, seed);
    Document document = Explanation.of(problem, route, Optional.empty());
    List<Matrix> tables =
        document.blocks().stream()
            .filter(
                block ->
                    block instanceof Matrix table && table.caption().matches("(Before|After).*"))
            .map(Matrix.class::cast)
            .toList();
    assertThat(tables).hasSize(2 * route.steps().size());
    for (int at = 0; at < tables.size(); at += 2) {
      if (Stream.of(tables.get(at), tables.get(at + 1)).anyMatch(ShownNumbersTest::isElided)) {
        continue;
      }
      List<Cell> kept = numbers(tables.get(at), Mark.REMOVED);
      List<Cell> carried = numbers(tables.get(at + 1), Mark.NEW);
      assertThat(carried).hasSameSizeAs(kept);
      if (route.steps().get(at / 2).rule().name().equals("repeated row")) {
        // The tightest of several rows moves to the place of the first.
        assertThat(carried).containsExactlyInAnyOrderElementsOf(kept);
        continue;
      }
      for (int cell = 0; cell < kept.size(); cell++) {
        boolean same = kept.get(cell).text().equals(carried.get(cell).text());
        assertThat(carried.get(cell).mark()).isEqualTo(same ? Mark.NONE : Mark.CHANGED);
      }
    }
    for (Markup markup : Markup.values()) {
      assertThat(markup.render(document, false)).contains(route.target().kind().toString());
    }
  }

  private static boolean isElided(Matrix table) {
    return table.rows().stream().anyMatch(row -> row.contains(Cell.GAP));
  }

  private static List<Cell> numbers(Matrix table, Mark without) {
    return table.rows().stream()
        .flatMap(List::stream)
        .filter(cell -> cell.form() == Cell.Form.NUMBER && cell.mark() != without)
        .filter(cell -> !cell.text().startsWith("offset"))
        .toList();
  }

  @Property(tries = 200, seed = "7")
  void theLiftedSolutionIsOptimalAtEveryStage(@ForAll long seed) {
    Problem problem = problem(seed);
    Route route = route(problem, seed);
    Optional<BigDecimal> optimum = Enumeration.of(problem).optimum();
    if (optimum.isPresent()) {
      for (Stage stage : Stage.along(problem, route, Enumeration.of(route.target()).best())) {
        Enumeration oracle = Enumeration.of(stage.model());
        assertThat(stage.solution().filter(oracle::allows).map(oracle::value)).isEqualTo(optimum);
      }
    }
  }

  @Property(tries = 300, seed = "8")
  void theTypesetProgramIsTheModel(@ForAll long seed, @ForAll boolean omitZeros) {
    Model model = RandomModels.any(seed).model(Kind.values()[Math.floorMod(seed, 7)]);
    String tex = Markup.LATEX.render(Mathematics.of(model, List.of(), omitZeros), true);
    String program =
        tex.substring(tex.lastIndexOf("{alignat*}{3}") + 13, tex.lastIndexOf("\\end{alignat*}"));
    assertThat(program).contains("\\text{" + model.objective().sense() + "}");
    List<String> lines =
        Stream.of(program.replace("\\\\\n& && \\quad {}", "").split("\\\\\\\\"))
            .filter(line -> !line.contains("\\in"))
            .map(line -> line.replaceAll("\\(?\\\\text\\{.*?}\\)?|\\\\quad|[&\\s]", ""))
            .toList();
    List<String> names = variables(model);
    Enumeration oracle = Enumeration.of(model);
    for (long bits = 0; bits < 1L << model.size(); bits++) {
      Solution solution = Solution.of(BitSet.valueOf(new long[] {bits}));
      Predicate<String> chosen = name -> solution.has(names.indexOf(name));
      assertThat(sum(lines.get(0), chosen)).isEqualByComparingTo(oracle.value(solution));
      assertThat(lines.stream().skip(1).allMatch(line -> holds(line, chosen)))
          .isEqualTo(oracle.allows(solution));
    }
  }

  private static List<String> variables(Model model) {
    List<String> names = new ArrayList<>();
    for (int group = 0; group < model.groups().count(); group++) {
      for (int member = 1; member <= model.groups().size(group); member++) {
        names.add("x_{" + (group + 1) + "," + member + "}");
      }
    }
    while (names.size() < model.size()) {
      names.add("x_{" + (names.size() + 1) + "}");
    }
    return names;
  }

  private static boolean holds(String line, Predicate<String> chosen) {
    String[] sides = line.split("\\\\le|\\\\ge|=");
    int order = sum(sides[0], chosen).compareTo(new BigDecimal(sides[1]));
    return line.contains("\\le") ? order <= 0 : line.contains("\\ge") ? order >= 0 : order == 0;
  }

  private static BigDecimal sum(String terms, Predicate<String> chosen) {
    BigDecimal sum = BigDecimal.ZERO;
    for (String text : terms.split("(?=[-+])")) {
      Matcher term = TERM.matcher(text);
      assertThat(term.matches()).as(text).isTrue();
      if (term.group(3) == null || chosen.test(term.group(3))) {
        sum =
            sum.add(
                new BigDecimal(term.group(1) + (term.group(2).isEmpty() ? "1" : term.group(2))));
      }
    }
    return sum;
  }

  @ParameterizedTest
  @CsvSource({
    "kp,1,0,0",
    "mkp,1,0,0",
    "mdmkp,1,1,0",
    "mckp,1,0,1",
    "mmkp,1,0,1",
    "gubmkp,2,0,0",
    "mdmmkp,1,1,1"
  })
  void theGeneralFormulationHasItsKindsConstraints(
      String kind, int atMost, int atLeast, int equal) {
    String tex =
        Markup.TEXT.render(
            new Document(
                "",
                List.of(GeneralForm.of(Kpc.read(Path.of("examples/paper", kind + ".kp")).model()))),
            true);
    assertThat(
            Stream.of(" \\le ", " \\ge ", "x_{ij} = 1")
                .map(sign -> tex.split(Pattern.quote(sign)).length - 1))
        .containsExactly(atMost, atLeast, equal);
  }
}
