package kpc.teach;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kpc.testing.Cli.kpc;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import kpc.Kpc;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.testing.AwkwardNames;
import kpc.testing.Processes;
import kpc.transform.Chain;
import kpc.transform.Description;
import kpc.transform.Planner;
import kpc.transform.Rule;
import kpc.transform.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.NodeList;

class RoutesTest {
  @TempDir Path folder;

  private record Named(String name) implements Rule {
    @Override
    public Description description() {
      return new Description(name, Optional.empty(), "", "");
    }

    @Override
    public List<Edge> edges() {
      return List.of(new Edge(Kind.KP, Kind.MKP, true));
    }

    @Override
    public Step apply(Model source, Kind to) {
      throw new AssertionError("drawing a rule does not run it");
    }
  }

  /** Returns the content of an SVG's elements of one sort. */
  private static List<String> contents(String svg, String tag) throws Exception {
    String offline = svg.replaceFirst("<!DOCTYPE[^>]*>", "");
    NodeList nodes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(offline.getBytes(UTF_8)))
            .getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(at -> nodes.item(at).getTextContent())
        .toList();
  }

  private String drawn(String dot) throws IOException {
    return Processes.run(folder, "dot", "-Tsvg", Files.writeString(folder.resolve("a.dot"), dot))
        .ok();
  }

  @Test
  void thePictureInTheDocsIsCurrent() {
    assertThat(Path.of("docs/routes.svg"))
        .as("run: kpc routes -o docs/routes.svg")
        .content(UTF_8)
        .isEqualTo(kpc("routes", "--emit", "svg").ok());
  }

  @Test
  void everyFormatShowsEveryLink() throws Exception {
    String text = kpc("routes").ok().replaceAll(" +", " ");
    String mermaid = kpc("routes", "--emit", "mermaid").ok();
    List<String> svg = contents(kpc("routes", "--emit", "svg").ok(), "title");
    List<String> dot =
        new ArrayList<>(contents(drawn(kpc("routes", "--emit", "dot").ok()), "title"));
    for (Chain.Link link : Planner.LINKS) {
      Kind from = link.edge().from();
      Kind to = link.edge().to();
      String rule = link.rule().description().name();
      assertThat(text).contains(" " + from + " " + to + " " + rule);
      assertThat(mermaid)
          .containsPattern(" " + from + " -\\.?->\\|\"" + rule + ".*\"\\| " + to + "\n");
      assertThat(svg).anyMatch(title -> title.startsWith(from + " → " + to + ": " + rule));
      assertThat(dot.remove(from + "->" + to)).isTrue();
    }
    assertThat(dot).noneMatch(title -> title.contains("->"));
  }

  @Test
  void namesStayTextInEveryPicture() throws Exception {
    List<String> names =
        Stream.concat(AwkwardNames.ALL.stream(), Stream.of("say \"no\" \\N")).toList();
    Family family =
        new Family(
            names.stream()
                .map(Named::new)
                .map(rule -> new Chain.Link(rule, rule.edges().get(0)))
                .toList(),
            List.of());
    assertThat(contents(family.svg(), "text")).containsAll(names);
    assertThat(contents(drawn(family.dot()), "text")).containsAll(names);
    List<String> labels =
        Pattern.compile("\\|\"((?:[a-zA-Z0-9 ().]|#\\d+;)*)\"\\| mkp\n")
            .matcher(family.mermaid())
            .results()
            .map(
                label ->
                    Pattern.compile("#(\\d+);")
                        .matcher(label.group(1))
                        .replaceAll(
                            code ->
                                Matcher.quoteReplacement(
                                    Character.toString(Integer.parseInt(code.group(1))))))
            .toList();
    assertThat(labels).isEqualTo(names);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void aRouteIsTheOneThatThePapersExampleTakes(Kind from) {
    Model model = Kpc.read(Path.of("examples/paper", from + ".kp")).model();
    for (Kind to : Kind.values()) {
      String text = kpc("routes", from, to).ok();
      if (Planner.reachable(model).contains(to)) {
        assertThat(
                text.lines()
                    .filter(line -> line.matches("\\w+ -> \\w+: .*"))
                    .map(line -> line.replaceAll(" \\(.*", "")))
            .containsExactlyElementsOf(Planner.plan(model, to).summary());
      } else {
        assertThat(text).contains("Only some instances");
      }
    }
  }

  @Test
  void aRouteIsStressedInAPicture() {
    assertThat(
            kpc("routes", "mckp", "mkp", "--emit", "dot")
                .ok()
                .lines()
                .filter(line -> line.contains("penwidth")))
        .map(line -> line.substring(0, line.indexOf('[')).strip())
        .containsExactlyInAnyOrder("mckp -> gubmkp", "gubmkp -> mkp");
    assertThat(kpc("routes", "mckp").code()).isEqualTo(2);
  }
}
