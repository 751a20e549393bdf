package kpc.teach;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static kpc.testing.Cli.kpc;
import static kpc.testing.Cli.piped;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kpc.Kpc;
import kpc.doc.Document;
import kpc.doc.Markup;
import kpc.model.Column;
import kpc.model.Items;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Names;
import kpc.model.Objective;
import kpc.model.Problem;
import kpc.model.Row;
import kpc.model.Sense;
import kpc.testing.AwkwardNames;
import kpc.testing.Processes;
import kpc.transform.Planner;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each format is read by a real reader of it. The playground's tests do the same for HTML. */
class MarkupTest {
  @TempDir Path folder;

  private static String explained(String format) {
    return piped(AwkwardNames.model(), "explain", "-", "--to", "mkp", "--emit", format).ok();
  }

  /** Compiles a document, which must fit its pages, and returns its text. */
  private String pdf(String latex) throws IOException {
    Files.writeString(folder.resolve("a.tex"), latex);
    String log =
        Processes.run(folder, "pdflatex", "-interaction=nonstopmode", "-no-shell-escape", "a.tex")
            .ok();
    assertThat(log).doesNotContain("Overfull", "Warning: Font", "pk>");
    assertThat(Files.readString(folder.resolve("a.log"), ISO_8859_1))
        .doesNotContain("Missing character");
    return Processes.run(folder, "pdftotext", "-layout", "a.pdf", "-").ok();
  }

  @Test
  void namesStayTextInLatex() throws IOException {
    for (String latex :
        List.of(explained("latex"), piped(AwkwardNames.model(), "-", "--emit", "latex").ok())) {
      String text = pdf(latex).replace(" ", "");
      AwkwardNames.ALL.forEach(name -> assertThat(text).contains(name.replace(" ", "")));
    }
  }

  @Test
  void anyCharacterCompiles() throws IOException {
    String names =
        IntStream.concat(IntStream.range(0xA1, 0x180), "中😀α≤→…€’`!?".codePoints())
            .mapToObj(c -> '"' + Character.toString(c) + '"')
            .collect(Collectors.joining("\n"));
    Document.Block all = new Document.Paragraph(names.replace('\n', ' '));
    assertThat(pdf(Markup.LATEX.render(new Document("[*", List.of(all)), false)))
        .contains("[U+4E2D]", "ß");
  }

  @Test
  void namesStayTextInMarkdown() {
    List<org.commonmark.Extension> tables = List.of(TablesExtension.create());
    String html =
        org.commonmark.renderer.html.HtmlRenderer.builder()
            .extensions(tables)
            .build()
            .render(
                org.commonmark.parser.Parser.builder()
                    .extensions(tables)
                    .build()
                    .parse(explained("markdown")));
    for (String name : AwkwardNames.ALL) {
      String entities = name.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
      assertThat(html).containsAnyOf("<td>" + entities + "</td>", "<td>~~" + entities + "~~</td>");
    }
    assertThat(html).doesNotContain("<script", "<img", "<a ");
  }

  @Test
  void controlCharactersNeverReachATerminal() {
    Model model =
        new Model.Kp(
            new Items(
                "a\033[2Jb",
                new Objective(Sense.MAXIMIZE, "p\n", Column.of(1), BigDecimal.ZERO),
                Names.of(List.of("c\rd"))),
            new Row("w\033", Column.of(1), BigDecimal.ONE));
    Document document =
        Explanation.of(Problem.of(model), Planner.plan(model, Kind.MCKP), Optional.empty());
    assertThat(Markup.TEXT.render(document, false))
        .contains("a [2Jb", "c d")
        .doesNotContain("\033", "\r");
  }

  @Test
  void aFragmentCompilesWithThePackagesThatItNames() throws IOException {
    String fragment =
        kpc("explain", "examples/paper/mckp.kp", "--to", "gubmkp", "--emit", "latex", "--fragment")
            .ok();
    String packages = fragment.substring(fragment.indexOf('\\'), fragment.indexOf('}') + 1);
    assertThat(
            pdf(
                "\\documentclass{article}"
                    + packages
                    + "\\raggedright\\begin{document}\n"
                    + fragment
                    + "\\end{document}"))
        .contains("offset 110");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 24, 64, 5000})
  void longRowsAreBrokenToFitThePage(int items) throws IOException {
    String numbers = items == 0 ? "" : "-12345.678{" + items + "}";
    String model = "minimize p: " + numbers + "\nw: " + numbers + " <= 5\noffset -3";
    assertThat(pdf(piped(model, "-", "--emit", "latex").ok())).contains("minimize");
    assertThat(pdf(piped(model, "explain", "-", "--to", "mckp", "--emit", "latex").ok()))
        .contains("After");
  }

  static Stream<Arguments> examplesAndTargets() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("examples"))) {
      return files.filter(file -> file.toString().endsWith(".kp")).sorted().toList().stream()
          .flatMap(
              file ->
                  Planner.reachable(Kpc.read(file).model()).stream()
                      .map(to -> arguments(file, to)));
    }
  }

  @Tag("corpus")
  @ParameterizedTest
  @MethodSource("examplesAndTargets")
  void everyExampleCompilesOnEveryRoute(Path example, Kind to) throws IOException {
    assertThat(pdf(kpc(example, "--to", to, "--emit", "latex").ok())).contains("This instance");
    assertThat(pdf(kpc("explain", example, "--to", to, "--solve", "--emit", "latex").ok()))
        .contains("One optimal solution");
    if (to == Kind.MKP) {
      assertThat(pdf(kpc("explain", example, "--to", to, "--presolve", "--emit", "latex").ok()))
          .contains("mkp");
    }
  }
}
