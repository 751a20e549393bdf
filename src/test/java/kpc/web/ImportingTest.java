package kpc.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import kpc.model.KpcException;
import kpc.model.Model;
import kpc.model.Names;
import kpc.testing.AwkwardNames;
import kpc.testing.Texts;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these tables a slash stands for a line end. */
class ImportingTest {
  private static JsonObject imported(byte[] file) {
    Reply reply = new Importing(Caps.STANDARD).answer(file, Query.parse("name=t"));
    return JsonParser.parseString(new String(reply.body(), UTF_8)).getAsJsonObject();
  }

  private static JsonObject imported(String table) {
    return imported(table.replace('/', '\n').getBytes(UTF_8));
  }

  private static String model(JsonObject reply) {
    return reply.get("table").getAsString()
        + reply.get("naming").getAsString()
        + reply.get("statements").getAsString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Thing,Weight,Value/old map,5,1200.5/end,2,0/#3,3,-4",
        "Our trip//ID;Thing;Value;Weight/7;old map;1.200,50 €;5/8;end; - € ;2/9;#3;-4,00 €;3/;Total;1.196,50 €;10",
        ",old map,end,#3,Total/Value ($),\"$1,200.50\",0,(4),1196.5/Weight,5,2,3,10",
        "| Thing | Value | Weight (kg) |/|-|-|-|/| old map | 1200.5 | 5 |/| end | 0 | 2 |/| #3 | -4 | 3 |",
        "Thing,old map,end,#3/Weights,5,2,3/Values,1200.5,0,-4",
        "Kind,Name,joy,bulk/a,old map,1200.5,5/a,end,0,2/b,#3,-4,3"
      })
  void aTableBecomesAModelThatIsReadyToSolve(String table) {
    Model model = Texts.problem(model(imported(table))).model();
    assertThat(Texts.numbers(model)).isEqualTo("kp maximize 1200.5 0 -4; 5 2 3 <= 5");
    assertThat(model.items().names()).isEqualTo(Names.of(List.of("old map", "end", "#3")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          Thing;Value;Weight/a;1.200;1/b;950;2 ==> could be a decimal or a number with thousands
          Thing,Value,Weight/a,,1/b,$950,2/c,$3,4 ==> the cell in column 'Value' is empty
          Thing,Value,Weight/a,€1,1/b,$950,2 ==> is not in €
          """)
  void aCellThatTheFileLeavesInDoubtIsAnErrorInTheModelToo(String table, String note) {
    JsonObject reply = imported(table);
    assertThat(reply.get("notes").getAsJsonArray().get(0).getAsString()).contains(note);
    assertThat(Texts.refusal(model(reply)).getMessage()).startsWith("m:3:").contains("number");
  }

  @Test
  void namesStayText() {
    StringBuilder table = new StringBuilder("Name,Value\n");
    AwkwardNames.ALL.forEach(name -> table.append('"' + name.replace("\"", "\"\"") + "\",1\n"));
    String model = model(imported(table.toString().getBytes(UTF_8)));
    assertThat(Texts.problem(model).items().names()).isEqualTo(Names.of(AwkwardNames.ALL));
  }

  @Test
  void aWorkbookGivesItsFirstSheetThatHasATable() throws IOException {
    JsonObject reply = imported(Books.ofTwoShops());
    assertThat(reply.get("sheet").getAsString()).isEqualTo("North");
    assertThat(Texts.numbers(model(reply))).isEqualTo("kp maximize 1.234; 1 <= 1");
  }

  @Test
  void aSmallFileCannotGrowPastTheCaps() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write("a,1\n".repeat(5 << 20).getBytes(UTF_8));
    }
    byte[] sharedText =
        Books.of(
            book -> {
              Worksheet sheet = book.newWorksheet("Data");
              for (int row = 0; row < 1000; row++) {
                sheet.value(row, 0, "long ".repeat(6000));
              }
            });
    for (byte[] file : List.of(packed.toByteArray(), sharedText)) {
      assertThatExceptionOfType(KpcException.class)
          .isThrownBy(() -> imported(file))
          .withMessageContaining("more than 16 MB");
    }
    assertThatExceptionOfType(KpcException.class)
        .isThrownBy(() -> imported("Thing,Value" + "/a,1".repeat(10_001)))
        .withMessageContaining("10001 items");
    assertThatExceptionOfType(KpcException.class)
        .isThrownBy(() -> imported("Thing,Value" + ",c".repeat(5000) + "/a,1".repeat(5000)))
        .withMessageContaining("larger than the playground's");
  }

  @Test
  void aMutatedTableGivesAModelOrADiagnostic() {
    String table = "Kit/Thing,Team,Value,Weight/\"a, b\",x,$1.5,2/c,x,3,4/d,y,5,1/Total,,9.5,7";
    Random random = new Random(16);
    int models = 0;
    for (int trial = 0; trial < 1000; trial++) {
      StringBuilder text = new StringBuilder(table);
      for (int edit = 0; edit < 3; edit++) {
        text.setCharAt(random.nextInt(text.length()), ",;/\"#-.0 \\e".charAt(random.nextInt(11)));
      }
      String model;
      try {
        model = model(imported(text.toString()));
      } catch (KpcException refusal) {
        continue;
      }
      try {
        Texts.problem(model);
        models++;
      } catch (KpcException refusal) {
        assertThat(refusal.getMessage()).as(model).contains("is not a number");
      }
    }
    assertThat(models).isGreaterThan(100);
  }
}
