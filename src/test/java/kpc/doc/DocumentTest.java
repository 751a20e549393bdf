package kpc.doc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import kpc.doc.Chart.Point;
import kpc.testing.Cli;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Tables and charts, in every markup. */
class DocumentTest {
  private static final String AWKWARD = "<b>$1\u001B[0m\u202E|%s";

  @ParameterizedTest
  @EnumSource(Markup.class)
  void usersTextStaysTextInEveryBlock(Markup markup) {
    Point point = new Point(BigDecimal.ONE, BigDecimal.TEN, AWKWARD);
    List<Document.Block> blocks =
        List.of(
            new Document.Heading(AWKWARD, true),
            new Document.Paragraph(AWKWARD),
            new Document.Verdict(AWKWARD),
            new Document.Alert(AWKWARD, List.of(AWKWARD)),
            new Document.Bullets(List.of(Sentence.of(AWKWARD))),
            new Table(AWKWARD, "lr", List.of(AWKWARD, "n"), List.of(List.of(AWKWARD, AWKWARD))),
            new Document.Charts(
                List.of(Chart.curve(AWKWARD, AWKWARD, AWKWARD, List.of(point), List.of()))));
    for (Document.Block block : blocks) {
      for (Document.Look look : Document.Look.values()) {
        String text = markup.render(new Document("", "", look, List.of(block)), true);
        assertThat(text).contains("0m").doesNotContain("\u001B", "\u202E");
        assertThat(text.contains("<b>")).as(text).isEqualTo(markup == Markup.TEXT);
      }
    }
  }

  @Test
  void aSolutionReportAlignsWideNames() {
    assertThat(Cli.piped("items: 帐篷 stove; maximize p: 5 4; w: 1 1 <= 2", "solve", "-").out())
        .contains("  item   index  p\n  帐篷       1  5\n  stove      2  4\n");
  }

  @Property(tries = 200, seed = "1")
  void aLinearAxisCoversItsValuesWithFewRoundTicks(@ForAll long seed) {
    Random random = new Random(seed);
    BigDecimal base = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64));
    int shift = random.nextInt(64);
    int scale = random.nextInt(20);
    List<BigDecimal> values =
        Stream.generate(() -> base.add(BigDecimal.valueOf(random.nextLong() >> shift, scale)))
            .limit(1 + random.nextInt(4))
            .toList();
    Axis axis = Axis.linear("x", values);
    assertThat(axis.ticks()).hasSizeBetween(2, 7).isSorted().doesNotHaveDuplicates();
    assertThat(axis.ticks().get(1).subtract(axis.first()).stripTrailingZeros().unscaledValue())
        .asString()
        .isIn("1", "2", "5");
    assertThat(values).allSatisfy(value -> assertThat(axis.share(value)).isBetween(0.0, 1.0));
  }

  @Test
  void aCurveTellsHugeNeighboursApart() throws Exception {
    BigDecimal huge = new BigDecimal("1e18");
    List<Point> points =
        Stream.of(0, 1, 4)
            .map(BigDecimal::new)
            .map(step -> new Point(step, huge.add(step), "at " + step))
            .toList();
    String svg = Chart.curve("Title", "budget", "value", points, points.subList(2, 3)).svg();
    Element picture =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)))
            .getDocumentElement();
    assertThat(picture.getTextContent())
        .contains("budget", "value", "1000000000000000003", "at 4", "not proven optimal");
    NodeList dots = picture.getElementsByTagName("circle");
    double[] heights = new double[3];
    for (int dot = 0; dot < heights.length; dot++) {
      heights[dot] = Double.parseDouble(((Element) dots.item(dot)).getAttribute("cy"));
    }
    assertThat((heights[0] - heights[1]) / (heights[0] - heights[2])).isCloseTo(0.25, within(1e-3));
  }
}
