package kpc.teach;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import kpc.doc.Cell;
import kpc.doc.Document.Block;
import kpc.doc.Document.Paragraph;
import kpc.doc.Matrix;
import kpc.model.Model;
import kpc.transform.Folding;
import kpc.transform.SlackEquation;

/** The working between the two models of "aggregate rows": equations, multipliers and reward. */
final class FoldingSteps {
  private static final int MOST_EQUATIONS = 12;
  private static final int MOST_SLACK_ITEMS = 8;
  private static final List<String> HEADINGS =
      List.of("row", "total", "slack items", "largest miss", "multiplier");

  private FoldingSteps() {}

  static List<Block> of(Folding folding, Model source) {
    List<Folding.Digit> digits = folding.digits();
    if (digits.isEmpty()) {
      return List.of(
          new Paragraph("The equations.", "Every choice meets every row, so there are none."));
    }
    List<List<Cell>> lines = new ArrayList<>();
    BitSet shown = Window.lines(digits.size(), MOST_EQUATIONS, any -> false);
    for (int at : Window.withGaps(shown, 0, digits.size())) {
      lines.add(
          at == Window.GAP ? Collections.nCopies(HEADINGS.size(), Cell.GAP) : line(digits.get(at)));
    }
    boolean impossible = digits.stream().anyMatch(digit -> digit.equation().isImpossible());
    return List.of(
        new Paragraph(
            "The equations.",
            (source.groups().count() > 0
                    ? "Each row's weights are counted from the lightest of their group, and"
                    : "Each row's weights are")
                + " divided by their greatest common divisor. With some of the row's slack items, they must add up to its total, which is its capacity, or for a demand the most that its items can give."
                + " Rows with the same weights share an equation, and a row that every choice meets has none."
                + (impossible ? " A row that no choice meets becomes 0 = 1." : "")),
        Matrix.plain(HEADINGS, lines),
        new Paragraph(
            "The multipliers.",
            digits.size() == 1
                ? "There is only one equation, so its multiplier is 1."
                : "Each multiplier is the one above it times one more than that row's largest miss. So no miss in one row can make up for a miss in another, and the folded row is full only if every equation holds."),
        new Paragraph(
            "The reward.",
            "Each unit of folded weight adds "
                + folding.reward().toPlainString()
                + " to the objective, which is worth one more than the best choice gains over the worst. The offset takes back the reward of a full knapsack."));
  }

  private static List<Cell> line(Folding.Digit digit) {
    SlackEquation equation = digit.equation();
    List<BigDecimal> parts = equation.slackItems();
    String slackItems =
        parts.size() > MOST_SLACK_ITEMS
            ? "1 2 4 ... " + listed(parts.subList(parts.size() - 2, parts.size()))
            : parts.isEmpty() ? "none" : listed(parts);
    return List.of(
        Cell.word(Words.name(equation.name())),
        Cell.number("", equation.total()),
        Cell.word(slackItems),
        Cell.number("", equation.miss()),
        Cell.number("", digit.multiplier()));
  }

  private static String listed(List<BigDecimal> numbers) {
    return numbers.stream().map(BigDecimal::toPlainString).collect(Collectors.joining(" "));
  }
}
