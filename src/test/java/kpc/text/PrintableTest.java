package kpc.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import kpc.model.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Users' text as it is shown. */
class PrintableTest {
  @ParameterizedTest
  @CsvSource({"tent, 4", "帐篷, 4", "ｔｅｎｔ, 8", "e\u0301, 1", "\u1112\u1161\u11AB, 2", "🎒, 2"})
  void widthCountsTheColumnsOfATerminal(String text, int columns) {
    assertThat(Printable.width(text)).isEqualTo(columns);
  }

  /** A diagnostic is public and lies below this package, so it cleans its text itself. */
  @Test
  void errorsHideTheSameCharactersAsReports() {
    int hidden = 0;
    for (char c = 0; c < 0x3000; c++) {
      String text = "a" + c + "b";
      boolean shown = Printable.of(text).equals(text);
      assertThat(Diagnostic.of(text).toString().endsWith(text)).isEqualTo(shown);
      hidden += shown ? 0 : 1;
    }
    assertThat(hidden).isEqualTo(65 + 2 + 5 + 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ж", "帐", "🎒"})
  void aLongWordIsCutBetweenCharacters(String letter) {
    for (String start : new String[] {"", "a", "ab", "abc"}) {
      byte[] bytes = (start + letter.repeat(30)).getBytes(UTF_8);
      assertThat(new Source("", bytes, null).span(0, bytes.length).quoted())
          .matches("'" + start + "(" + letter + "){9,20}\\.\\.\\.'");
    }
  }
}
