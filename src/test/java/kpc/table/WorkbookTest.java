package kpc.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kpc.testing.Cli.kpc;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import kpc.testing.Outcome;
import kpc.testing.Texts;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
  private static final String GOAL = "maximize value; weight <= 9";
  private static final String CLEAN = "kp maximize 1.234 0.3; 5 2 <= 9";

  @TempDir Path folder;

  private Path book(Consumer<Workbook> content) throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      content.accept(book);
    }
    return file;
  }

  private static Worksheet items(Worksheet sheet, int top, int left) {
    Object[][] rows = {{"Item", " VALUE ", "weight"}, {"tent", 1.234, 5}, {"map", 0.1 + 0.2, 2}};
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < 3; column++) {
        if (rows[row][column] instanceof Number number) {
          sheet.value(top + row, left + column, number);
        } else {
          sheet.value(top + row, left + column, (String) rows[row][column]);
        }
      }
    }
    return sheet;
  }

  private Outcome compiled(Consumer<Worksheet> change) throws IOException {
    return kpc(
        book(book -> change.accept(items(book.newWorksheet("Data"), 0, 0))),
        "-e",
        GOAL,
        "--emit",
        "kp");
  }

  @Test
  void numbersAreTakenAsExcelShowsThemWhateverTheirFormat() throws IOException {
    Outcome run = compiled(sheet -> sheet.style(1, 1).format("#,##0.00\\ \"days\";[Red]0").set());
    assertThat(Texts.numbers(run.ok())).isEqualTo(CLEAN);
    assertThat(run.out()).contains("tent");
  }

  @Test
  void aFormulaCountsWithItsStoredResultAndAHiddenRowIsSaid() throws IOException {
    Path plain =
        book(
            book -> {
              Worksheet sheet = items(book.newWorksheet("Data"), 0, 0);
              sheet.formula(1, 2, "2+3");
              sheet.hideRow(2);
            });
    // The library that writes these files computes nothing, so the result is put in here.
    Path saved = folder.resolve("saved.xlsx");
    try (ZipFile in = new ZipFile(plain.toFile());
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(saved))) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        String xml = new String(in.getInputStream(entry).readAllBytes(), UTF_8);
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(xml.replace("</f>", "</f><v>5</v>").getBytes(UTF_8));
      }
    }
    Outcome run = kpc(saved, "-e", GOAL, "--emit", "kp");
    assertThat(Texts.numbers(run.ok())).isEqualTo(CLEAN);
    assertThat(run.err()).contains("the hidden rows of 'Data' are read");
  }

  @Test
  void numbersStoredAsTextAreRead() throws IOException {
    assertThat(Texts.numbers(compiled(sheet -> sheet.value(2, 1, " 0,30 € ")).ok()))
        .isEqualTo(CLEAN);
  }

  @Test
  void aTitleMarginsAndATotalAreLeftOut() throws IOException {
    Path file =
        book(
            book -> {
              Worksheet sheet = items(book.newWorksheet("Data"), 3, 2);
              sheet.value(0, 0, "Packing list");
              sheet.value(7, 2, "Total");
              sheet.value(7, 4, 7);
            });
    Outcome run = kpc(file, "-e", GOAL, "--emit", "kp");
    assertThat(Texts.numbers(run.ok())).isEqualTo(CLEAN);
    assertThat(run.err()).contains("book.xlsx[Data]:8: 'Total' is a total");
  }

  @Test
  void withoutAHeaderTheColumnsAreTheSheetsLetters() throws IOException {
    Path file =
        book(
            book -> {
              Worksheet sheet = book.newWorksheet("Data");
              sheet.value(0, 1, 7);
              sheet.value(1, 1, 8);
            });
    assertThat(Texts.numbers(kpc(file, "-e", "maximize B", "--emit", "kp").ok()))
        .isEqualTo("mkp maximize 7 8");
  }

  @Test
  void badCellsAreNamedByRowAndColumn() throws IOException {
    assertThat(compiled(sheet -> sheet.value(2, 2, "")).err())
        .contains("book.xlsx[Data]:3:3: error: the cell in column 'weight' is empty");
    assertThat(compiled(sheet -> sheet.formula(1, 2, "2+3")).err())
        .contains(":2:3:", "no stored result");
    assertThat(compiled(sheet -> sheet.value(1, 2, true)).err())
        .contains("'true' in column 'weight'");
    Outcome date =
        compiled(
            sheet -> {
              sheet.value(1, 2, 45413);
              sheet.style(1, 2).format("dd.mm.yyyy").set();
            });
    assertThat(date.err()).contains("'2024-05-01' in column 'weight' is not a number", "a date");
  }

  @Test
  void theSheetWithTheColumnsIsTakenUnlessThereAreTwo() throws IOException {
    Consumer<Workbook> cover = book -> book.newWorksheet("Cover").value(0, 0, "Read me");
    Consumer<Workbook> one = cover.andThen(book -> items(book.newWorksheet("May"), 0, 0));
    assertThat(Texts.numbers(kpc(book(one), "-e", GOAL, "--emit", "kp").ok())).isEqualTo(CLEAN);
    Path two = book(one.andThen(book -> items(book.newWorksheet("June"), 0, 0).value(1, 2, 6)));
    assertThat(kpc(two, "-e", GOAL).err()).contains("several sheets that may be meant: May, June");
    assertThat(Texts.numbers(kpc(two, "-e", GOAL, "--sheet", "June", "--emit", "kp").ok()))
        .endsWith("6 2 <= 9");
    Path model =
        Files.writeString(
            folder.resolve("m.kp"), "table from \"book.xlsx\" sheet \"june\"\n" + GOAL);
    assertThat(Texts.numbers(kpc(model, "--emit", "kp").ok())).endsWith("6 2 <= 9");
    Files.writeString(model, "table from \"book.xlsx\" sheet \"Juni\"\n" + GOAL);
    assertThat(kpc(model).err()).contains("has no sheet 'Juni'", "did you mean 'June'?");
  }

  @Test
  void aDamagedWorkbookGivesTheSameModelOrAnError() throws IOException {
    Path file = book(book -> items(book.newWorksheet("Data"), 0, 0));
    byte[] whole = Files.readAllBytes(file);
    Random random = new Random(5);
    int refused = 0;
    for (int trial = 0; trial < 150; trial++) {
      byte[] bytes =
          Arrays.copyOf(whole, trial % 5 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
      Outcome run = kpc(Files.write(file, bytes), "-e", GOAL, "--emit", "kp");
      if (run.code() == 1) {
        refused++;
      } else {
        assertThat(Texts.numbers(run.ok())).isEqualTo(CLEAN);
      }
    }
    assertThat(refused).isGreaterThan(75);
  }
}
