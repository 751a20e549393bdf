package kpc.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kpc.testing.Cli.kpc;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import kpc.model.Names;
import kpc.testing.Outcome;
import kpc.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks in the strict form of the format, as XML that no library for writing them gives. */
class WorkbookDialectsTest {
  private static final String MAIN = " xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'";
  private static final String LINKS = "http://purl.oclc.org/ooxml/officeDocument/relationships";
  private static final String HEADER = row(text("Thing"), text("gain"));

  @TempDir Path folder;

  private static String text(String text) {
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  private static String number(int value) {
    return "<c s=''><v>" + value + "</v></c>";
  }

  private static String row(String... cells) {
    return "<row>" + String.join("", cells) + "</row>";
  }

  private static String link(String id, String type, String target) {
    return "<Relationship Id='%s' Type='%s/%s' Target='%s'/>".formatted(id, LINKS, type, target);
  }

  private Outcome compiled(int format, String rows) throws IOException {
    Map<String, String> parts =
        Map.of(
            "_rels/.rels",
                "<Relationships>" + link("a", "officeDocument", "xl/book.xml") + "</Relationships>",
            "xl/book.xml",
                "<workbook"
                    + MAIN
                    + " xmlns:r='"
                    + LINKS
                    + "'><sheets><sheet name='S' r:id='s'/></sheets></workbook>",
            "xl/_rels/book.xml.rels",
                "<Relationships>"
                    + link("s", "worksheet", "/xl/s.xml")
                    + link("t", "styles", "t.xml")
                    + link("u", "sharedStrings", "../u.xml")
                    + "</Relationships>",
            "xl/t.xml",
                "<styleSheet"
                    + MAIN
                    + "><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf/><xf numFmtId='"
                    + format
                    + "'/></cellXfs></styleSheet>",
            "u.xml",
                "<sst"
                    + MAIN
                    + "><si><r><t>old</t></r><r><t>_x000D_\nmap_x005F_x0041_</t></r><rPh><t>chizu</t></rPh></si></sst>",
            "xl/s.xml", "<worksheet" + MAIN + "><sheetData>" + rows + "</sheetData></worksheet>");
    Path file = folder.resolve("b.xlsx");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        out.putNextEntry(new ZipEntry(part.getKey()));
        out.write(part.getValue().getBytes(UTF_8));
      }
    }
    return kpc(file, "-e", "maximize gain", "--emit", "kp");
  }

  @Test
  void richTextEscapesAndUnusedIsoDatesAreRead() throws IOException {
    String item = row("<c t='s'><v>0</v></c>", number(7), "<c t='d'><v>2031-02-03</v></c>");
    String written = compiled(0, HEADER + item).ok();
    assertThat(Texts.numbers(written)).isEqualTo("mkp maximize 7");
    assertThat(Texts.problem(written).items().names())
        .isEqualTo(Names.of(List.of("old\nmap_x0041_")));
  }

  @ParameterizedTest
  @ValueSource(ints = {14, 22, 27, 36, 45, 50, 58, 71, 81})
  void aBuiltInDateFormatMakesADate(int format) throws IOException {
    assertThat(compiled(format, HEADER + row(text("a"), "<c s='1'><v>45413</v></c>")).err())
        .contains("'2024-05-01' in column 'gain' is not a number", "a date");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 13, 37, 44, 48, 59, 70})
  void theFormatsBetweenThemMakeNone(int format) throws IOException {
    assertThat(
            Texts.numbers(
                compiled(format, HEADER + row(text("a"), "<c s='1'><v>45413</v></c>")).ok()))
        .isEqualTo("mkp maximize 45413");
  }

  @Test
  void aRowWithoutANumberFollowsTheOneBefore() throws IOException {
    String rows =
        HEADER.replace("<row>", "<row r='5'>")
            + "<row/>"
            + row(text("a"), "<c t='d'><v>2031-02-03T00:00:00Z</v></c>");
    assertThat(compiled(0, rows).err()).contains("b.xlsx[S]:7:2: error: '2031-02-03'");
  }

  @Test
  void aFormulaOverItsOwnColumnMakesASummaryAndOneOverItsRowDoesNot() throws IOException {
    String rows =
        HEADER
            + row(text("a"), number(7))
            + row(text("b"), number(4))
            + row(text("c"), "<c><f>SUM(C4:D4)</f><v>6</v></c>")
            + row(text("Haul"), "<c><f>SUMPRODUCT(B2:B4,$E$2:$E$4)</f><v>5</v></c>");
    Outcome run = compiled(0, rows);
    assertThat(Texts.numbers(run.ok())).isEqualTo("mkp maximize 7 4 6");
    assertThat(run.err()).contains("b.xlsx[S]:5: 'Haul'", "left out");
  }

  @Test
  void soItIsWhenTheItemsRunAcrossTheColumns() throws IOException {
    String rows =
        row("<c/>", text("a"), text("b"), text("Haul"))
            + row(
                text("gain"),
                number(7),
                number(4),
                "<c><f>SUMPRODUCT(B2:C2,B3:C3)</f><v>4</v></c>");
    assertThat(Texts.numbers(compiled(0, rows).ok())).isEqualTo("mkp maximize 7 4");
  }
}
