package kpc.teach;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kpc.text.Keywords;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the grammar and the two highlighters to the one list of keywords. */
class HighlightingTest {
  private static JsonObject rules() throws IOException {
    String json = Files.readString(Path.of("tools/textmate/syntaxes/kp.tmLanguage.json"));
    return JsonParser.parseString(json).getAsJsonObject().getAsJsonObject("repository");
  }

  private static Pattern rule(String name) throws IOException {
    return Pattern.compile(rules().getAsJsonObject(name).get("match").getAsString());
  }

  @Test
  void theGrammarAndBothHighlightersKnowExactlyTheKeywords() throws IOException {
    String keywords = String.join("|", Keywords.ALL).replace("imize", "imi[sz]e");
    String grammar =
        Pattern.compile("(?m)^[A-Z_]+: ('[a-z].*);")
            .matcher(Files.readString(Path.of("grammar/Kp.g4")))
            .results()
            .map(token -> token.group(1).replaceAll("[' ]", ""))
            .collect(Collectors.joining("|"));
    assertThat(grammar).isEqualTo(keywords);
    assertThat(rule("keyword").pattern()).contains("(" + keywords + ")");
    assertThat(Path.of("src/main/resources/kpc/web/editor.js"))
        .content()
        .contains('"' + keywords + '"');
  }

  @ParameterizedTest
  @CsvSource({
    "keyword, MAXIMISE profit, MAXIMISE",
    "keyword, offsets, ",
    "column, offset: 1 2, offset",
    "column, größe ≤ 3, größe",
    "column, items: a b, ",
    "number, -1.5e3{4} 2, -1.5e3{4}",
    "number, 4K, ",
    "string, \"a \\\" # b\" c, \"a \\\" # b\""
  })
  void aRuleTakesItsToken(String name, String text, String token) throws IOException {
    Matcher matcher = rule(name).matcher(text);
    assertThat(matcher.lookingAt() ? matcher.group() : null).isEqualTo(token);
  }
}
