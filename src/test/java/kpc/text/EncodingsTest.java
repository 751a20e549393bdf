package kpc.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import kpc.format.ModelFile;
import kpc.format.catalog.Readers;
import kpc.lang.Additions;
import kpc.model.Model;
import kpc.model.Names;
import kpc.pipeline.Compiled;
import kpc.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class EncodingsTest {
  private static final Map<String, String> SAMPLES =
      Map.of(
          "kp", "items: \"café\" b\nmaximize gain: -1 2\nsize: 3 4 <= 5\n",
          "inline",
              "table\n item gain size\n \"café\" -1 3\n b 2 4\nend\nmaximize gain\nsize <= 5\n",
          "csv", "item, gain, size\ncafé, -1, 3\nb, 2, 4\n",
          "lp",
              "Maximize\n gain: -1 café + 2 b\nSubject To\n size: 3 café + 4 b <= 5\nBinary\n café b\nEnd\n");

  static Stream<Arguments> forms() {
    Map<String, Function<String, byte[]>> forms = new LinkedHashMap<>();
    for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      forms.put(name, text -> text.getBytes(Charset.forName(name)));
      forms.put(name + " with a mark", text -> ("\ufeff" + text).getBytes(Charset.forName(name)));
    }
    forms.put("Windows-1252", text -> text.getBytes(Charset.forName("windows-1252")));
    forms.put("CRLF", text -> text.replace("\n", "\r\n").getBytes(UTF_8));
    forms.put("CR", text -> text.replace("\n", "\r").getBytes(UTF_8));
    forms.put("no last line end", text -> text.strip().getBytes(UTF_8));
    forms.put("Ctrl-Z", text -> (text + "\u001a").getBytes(UTF_8));
    forms.put("no-break spaces", text -> text.replace(' ', '\u00a0').getBytes(UTF_8));
    forms.put("minus signs", text -> text.replace('-', '−').getBytes(UTF_8));
    forms.put(
        "dashes and quotes",
        text ->
            text.replace('-', '–')
                .replace("\"café\"", "“café”")
                .getBytes(Charset.forName("windows-1252")));
    return new TreeSet<>(SAMPLES.keySet())
        .stream()
            .flatMap(
                sample ->
                    forms.keySet().stream().map(form -> arguments(sample, form, forms.get(form))));
  }

  @Test
  void aStrayByteSpoilsNoOtherNameAndTheGuessIsSaid() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write("maximize p: 1 2\nitems: größe ".getBytes(UTF_8));
    bytes.write("café".getBytes(ISO_8859_1));
    Input input = Input.of("m", new ByteArrayInputStream(bytes.toByteArray()));
    ModelFile file = Readers.read(input, null, Additions.NONE);
    assertThat(Compiled.of(file.pick(null)).problem().items().names())
        .isEqualTo(Names.of(List.of("größe", "café")));
    assertThat(file.notes()).singleElement().asString().contains("read as Windows-1252");
    assertThat(Texts.file("maximize größe: 1\r\n").notes()).isEmpty();
  }

  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource("forms")
  void everyFormGivesTheCleanFilesModel(
      String sample, String form, Function<String, byte[]> saved) {
    Input input = Input.of("m", new ByteArrayInputStream(saved.apply(SAMPLES.get(sample))));
    List<String> statements =
        sample.equals("csv") ? List.of("maximize gain; size <= 5") : List.of();
    Model model =
        Compiled.of(Readers.read(input, null, new Additions(statements, Map.of())).pick(null))
            .problem()
            .model();
    assertThat(Texts.numbers(model)).isEqualTo("kp maximize -1 2; 3 4 <= 5");
    assertThat(model.items().names()).isEqualTo(Names.of(List.of("café", "b")));
  }
}
