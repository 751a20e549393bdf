package kpc.format.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import kpc.format.ModelFile;
import kpc.format.ReadOptions;
import kpc.format.catalog.Readers;
import kpc.lang.Additions;
import kpc.model.Choice;
import kpc.model.Column;
import kpc.model.Groups;
import kpc.model.KpcException;
import kpc.model.Problem;
import kpc.model.ProblemBuilder;
import kpc.model.Sense;
import kpc.testing.Cli;
import kpc.testing.Texts;
import kpc.text.Input;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the one-line files here a slash stands for a line end. */
class LayoutTest {
  private static ModelFile read(String pattern, String text, String... statements) {
    Additions additions = new Additions(List.of(statements), Map.of());
    return Readers.read(
        Input.of("m", text.replace('/', '\n')), new ReadOptions(null, pattern, null, additions));
  }

  private static String numbers(ModelFile file) {
    return String.join(
        " & ",
        file.instances().stream().map(each -> Texts.numbers(each.problem().model())).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          n c (w p)*n ==> 2 9/3 11/4 12 ==> kp maximize 11 12; 3 4 <= 9
          c(pw)*2 ==> 9; [11, 3], [12, 4] ==> kp maximize 11 12; 3 4 <= 9
          n c (_ p w)*n ==> 2 9/tent 11 3/map 12 4 ==> kp maximize 11 12; 3 4 <= 9
          n c p*n w*n ==> # 2 items/n = 2; cap = 9;/p1 = [11, 12]/w = [3, 4] ==> kp maximize 11 12; 3 4 <= 9
          n c c (p w w)*n ==> 2 9 8 11 3 5 12 4 6 ==> mkp maximize 11 12; 3 4 <= 9; 5 6 <= 8
          p*2 (w*2)*2 c*2 ==> 11 12 3 4 5 6 9 8 ==> mkp maximize 11 12; 3 4 <= 9; 5 6 <= 8
          (p w*2)*2 c*2 ==> 11 3 5 12 4 6 9 8 ==> mkp maximize 11 12; 3 4 <= 9; 5 6 <= 8
          n k c (p*n)*k (w*k)*n ==> 2 2 9 11 13 12 14 1 2 3 4 ==> mckp maximize 11 12 13 14; 1 2 3 4 <= 9; groups [2, 2]
          _ (n c (p w)*n)* ==> 2/1 9 11 3/1 8 12 4 ==> kp maximize 11; 3 <= 9 & kp maximize 12; 4 <= 8
          n (p w)*n c* ==> 1 11 3 9 8 ==> kp maximize 11; 3 <= 9 & kp maximize 11; 3 <= 8
          """)
  void aPatternSaysWhereEachNumberBelongs(String pattern, String text, String expected) {
    assertThat(numbers(read(pattern, text))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          n c (v w)*n ==> 1 ==> --layout:1:6: error: 'v' has no meaning here
          n c (p w*n ==> 1 ==> --layout:1:5: error: this parenthesis is never closed
          c (p w)*n n ==> 1 ==> 'n' is not known yet
          c (p w)* ==> 1 ==> 'p' must be repeated once for each item
          n c p* w*n ==> 1 ==> only the pattern's last * may stand alone
          n (p w)*n ==> 1 ==> weights need a capacity
          n (p w c)*n ==> 1 ==> 'c' cannot be repeated by '*n'
          n c w*n ==> 1 ==> the pattern has no profit
          n c (k p w)*n ==> 1 ==> with groups, repeat it by k and by n
          n c (p w)*99999999999 ==> 1 ==> 50 million
          n c (p w)*n ==> 60000000 1 ==> the limit is 50 million
          n c (p w)*n ==> 2 9 11 3 12 ==> the file ends where a weight should follow
          n c (p w)*n ==> 1 9 11 3/12 ==> m:2:1: error: '12' follows the last instance
          n c (p w)*n ==> 1 9 11,5 3 ==> holds 5 numbers; a comma separates numbers
          n c (p w)*n ==> 1 9 1O 3 ==> '1O' stands where a profit should
          n c (p w w)*n ==> 1 9 11 3 4 ==> 2 rows of w, but 1 number for c
          """)
  void aWrongPatternOrFileIsRefusedWithItsCause(String pattern, String text, String message) {
    assertThatThrownBy(() -> read(pattern, text))
        .isInstanceOf(KpcException.class)
        .hasMessageContaining(message);
  }

  /** A part of a pattern with the numbers that it stands for. */
  private record Part(String pattern, List<Object> numbers) {
    static Part of(String pattern, Object number) {
      return new Part(pattern, List.of(number));
    }

    static Part joined(List<Part> parts) {
      return new Part(
          String.join(" ", parts.stream().map(Part::pattern).toList()),
          parts.stream().flatMap(part -> part.numbers().stream()).toList());
    }

    static Part repeated(String count, int times, IntFunction<Part> turn) {
      List<Part> turns = IntStream.range(0, times).mapToObj(turn).toList();
      return new Part("(" + turns.get(0).pattern() + ")*" + count, joined(turns).numbers());
    }
  }

  /** A random problem that writes itself in a random layout, by loops of its own. */
  private static final class Writer {
    final Random random;
    final int[] sizes;
    final boolean grouped;
    final boolean uniform;
    final BigDecimal[][] profits;
    final BigDecimal[][] weights;
    final BigDecimal[][] demands;
    final int size;

    Writer(long seed) {
      random = new Random(seed);
      grouped = random.nextBoolean();
      uniform = random.nextBoolean();
      int common = grouped ? 1 + random.nextInt(3) : 1;
      sizes =
          IntStream.range(0, 1 + random.nextInt(4))
              .map(group -> uniform || !grouped ? common : 1 + random.nextInt(3))
              .toArray();
      size = IntStream.of(sizes).sum();
      profits = rows(1);
      weights = rows(1 + random.nextInt(3));
      demands = rows(random.nextInt(3));
    }

    /** The last number of a row is its bound. */
    BigDecimal[][] rows(int count) {
      BigDecimal[][] rows = new BigDecimal[count][size + 1];
      for (BigDecimal[] row : rows) {
        for (int i = 0; i <= size; i++) {
          BigInteger digits = new BigInteger(random.nextInt(8) == 0 ? 90 : 8, random);
          row[i] =
              new BigDecimal(
                  random.nextInt(5) == 0 ? digits.negate() : digits,
                  random.nextInt(4) == 0 ? random.nextInt(25) : 0);
        }
      }
      return rows;
    }

    Part perItem(IntFunction<Part> item, boolean withSizes) {
      if (!grouped) {
        return Part.repeated("n", size, item);
      }
      if (uniform && random.nextBoolean()) {
        return Part.repeated(
            "k",
            sizes[0],
            j -> Part.repeated("n", sizes.length, g -> item.apply(g * sizes[0] + j)));
      }
      return Part.repeated(
          "n",
          sizes.length,
          group -> {
            int first = IntStream.of(sizes).limit(group).sum();
            Part members = Part.repeated("k", sizes[group], j -> item.apply(first + j));
            return withSizes ? Part.joined(List.of(Part.of("k", sizes[group]), members)) : members;
          });
    }

    Part write() {
      List<Part> head =
          new ArrayList<>(
              List.of(
                  Part.of("n", sizes.length),
                  Part.of("m", weights.length),
                  Part.of("q", demands.length),
                  Part.of("_", 77)));
      if (grouped && uniform) {
        head.add(Part.of("k", sizes[0]));
      }
      Collections.shuffle(head, random);
      List<Part> body = new ArrayList<>();
      List<IntFunction<Part>> line = new ArrayList<>();
      line.add(item -> Part.of("p", profits[0][item]));
      line.add(item -> Part.of("_", item));
      place(weights, "w", "c", "m", line, body);
      place(demands, "d", "b", "q", line, body);
      Collections.shuffle(line, random);
      boolean withSizes = grouped && !uniform && random.nextBoolean();
      Part lines =
          perItem(
              item -> Part.joined(line.stream().map(cell -> cell.apply(item)).toList()), withSizes);
      if (grouped && !uniform && !withSizes) {
        head.add(Part.repeated("n", sizes.length, group -> Part.of("k", sizes[group])));
      }
      (withSizes ? head : body).add(lines);
      Collections.shuffle(body, random);
      head.addAll(body);
      return Part.joined(head);
    }

    void place(
        BigDecimal[][] rows,
        String weight,
        String bound,
        String letter,
        List<IntFunction<Part>> line,
        List<Part> body) {
      if (rows.length == 0) {
        return;
      }
      String count = random.nextBoolean() ? letter : Integer.toString(rows.length);
      body.add(Part.repeated(count, rows.length, row -> Part.of(bound, rows[row][size])));
      if (random.nextBoolean()) {
        line.add(
            item -> Part.repeated(count, rows.length, row -> Part.of(weight, rows[row][item])));
      } else {
        long order = random.nextLong();
        body.add(
            Part.repeated(
                count,
                rows.length,
                row -> {
                  random.setSeed(order);
                  return perItem(item -> Part.of(weight, rows[row][item]), false);
                }));
      }
    }

    Problem problem() {
      ProblemBuilder problem = Problem.builder().objective(Sense.MAXIMIZE, "", column(profits[0]));
      for (BigDecimal[] row : weights) {
        problem.atMost("", column(row), row[size]);
      }
      for (BigDecimal[] row : demands) {
        problem.atLeast("", column(row), row[size]);
      }
      return (grouped ? problem.choose(Choice.EXACTLY_ONE, Groups.ofSizes(sizes)) : problem)
          .build();
    }

    Column column(BigDecimal[] row) {
      return Column.of(List.of(row).subList(0, size));
    }
  }

  @Property(tries = 600, seed = "15")
  void aRandomModelInARandomLayoutIsReadBack(@ForAll long seed) {
    Writer writer = new Writer(seed);
    Part file = writer.write();
    StringBuilder text = new StringBuilder();
    for (Object number : file.numbers()) {
      text.append(number).append(" \n\t,;".charAt(writer.random.nextInt(5)));
    }
    String expected = Texts.numbers(writer.problem().model());
    assertThat(numbers(read(file.pattern(), text.toString())))
        .as(file.pattern())
        .isEqualTo(expected);
    assertThat(numbers(read("(" + file.pattern() + ")*", text.toString().repeat(2))))
        .isEqualTo(expected + " & " + expected);
  }

  @Test
  @Timeout(60)
  void mutatedPatternsGiveAModelOrADiagnostic() {
    Random random = new Random(15);
    List<String> pieces =
        List.of(
            "n",
            "k",
            "m",
            "q",
            "p",
            "w",
            "c",
            "d",
            "b",
            "z",
            "_",
            "(",
            ")",
            "*",
            "*n",
            "*k",
            "*m",
            "*2",
            "*50000000",
            "é",
            " ",
            "");
    int read = 0;
    for (int trial = 0; trial < 6000; trial++) {
      Part file = new Writer(trial % 200).write();
      StringBuilder pattern =
          new StringBuilder(trial % 3 == 0 ? "(" + file.pattern() + ")*" : file.pattern());
      for (int edit = random.nextInt(3); edit > 0; edit--) {
        int at = random.nextInt(pattern.length());
        pattern.replace(at, at + random.nextInt(2), pieces.get(random.nextInt(pieces.size())));
      }
      List<String> numbers =
          new ArrayList<>(file.numbers().stream().map(Object::toString).toList());
      numbers.set(random.nextInt(numbers.size()), Integer.toString(random.nextInt(3)));
      try {
        read += read(pattern.toString(), String.join(" ", numbers)).instances().size();
      } catch (KpcException refusal) {
        assertThat(refusal.diagnostics().get(0).location()).as("%s", pattern).isPresent();
      }
    }
    assertThat(read).isBetween(1000, 5000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          2 2 12/11 12/13 14/15 16/25 26 ==> mkp-single ==> mkp maximize 11 12; 13 14 <= 25; 15 16 <= 26
          2 1 0 11 12 13 14 25 ==> mkp-single ==> mkp maximize 11 12; 13 14 <= 25
          1 3/1 2 3/9/4 5 6/3 ==> orlib-mknap2 ==> mkp maximize 1 2 3; 4 5 6 <= 9
          25 2/11 13/12 14 ==> kp-capacity-first ==> kp maximize 11 12; 13 14 <= 25
          25/2/11 13/12 14 ==> kp-capacity-first ==> kp maximize 11 12; 13 14 <= 25
          """)
  void furtherLayoutsAreKnownByTheirContent(String text, String format, String expected) {
    ModelFile file = Texts.file(text.replace('/', '\n'));
    assertThat(file.format()).isEqualTo(format);
    assertThat(numbers(file)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"2 25/11 13/12 14", "25 2/11 13/12 14", "2/25/11 13/12 14", "2/0 11 13/1 12 14/25"})
  void theNoteOnAnAssumedOrderGivesThePatternOfTheOther(String text) {
    String note = Texts.file(text.replace('/', '\n')).notes().get(0);
    assertThat(numbers(read(note.split("'", -1)[1], text)))
        .isEqualTo("kp maximize 13 14; 11 12 <= 25");
  }

  @ParameterizedTest
  @CsvSource({"3 25/11 12 13/4 5 6", "3\t25/11\t12\t13/4\t5\t6", "# mine/3 25/11 12 13/4 5 6"})
  void numbersThatFitNothingAreCounted(String text) {
    assertThat(Texts.refusal(text.replace('/', '\n')).getMessage())
        .contains("holds 8 numbers", "--layout")
        .doesNotContain("kp-plain", "statement");
  }

  @Test
  void aForcedLayoutThatContradictsTheStatedOptimumIsReported() {
    String text = "3 2 23\n11 12 5\n13 14 40\n15 16 40\n30 45\n";
    assertThat(Cli.piped(text, "check", "-", "--from", "orlib-mknap2").err())
        .contains("states the optimum 45, but no solution");
    assertThat(Cli.piped(text, "check", "-", "--from", "mkp-single").err()).isEmpty();
    assertThat(read("n c z (p w)*n", "2 9 11 11 3 12 4").notes().toString()).contains("worth more");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          n = 2;/gain = [3, 4];/load = [1, 2]; ==> MiniZinc
          int: n;/array[1..n] of var 0..1: x;/solve maximize sum(x); ==> MiniZinc
          param n := 2;/param gain :=/1 3/2 4; ==> AMPL
          set I;/var x{I} binary;/maximize gain: sum{i in I} x[i]; ==> AMPL
          * #variable= 2 #constraint= 1/min: -3 x1 -4 x2;/-1 x1 -2 x2 >= -2; ==> OPB
          min: -3 x1 -4 x2;/-1 x1 -2 x2 >= -2; ==> OPB
          """)
  void otherModellingLanguagesAreNamed(String text, String language) {
    assertThat(Texts.refusal(text.replace('/', '\n')).getMessage())
        .contains("is written in " + language);
  }
}
