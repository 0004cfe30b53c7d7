package dev.decorum.facts;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTextTest {
  private static final String TEXT = "int größe;\r\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsEachUnicodeFormAndWritesItBack(String charset) {
    for (String mark : new String[] {"", "\uFEFF"}) {
      byte[] stored = (mark + TEXT).getBytes(Charset.forName(charset));
      SourceText source = SourceText.decode(stored);
      assertThat(source.normalized()).isEqualTo("int größe;\n");
      assertThat(source.encode(source.text())).isEqualTo(stored);
    }
  }

  @Test
  void aStrayByteGarblesNothingElse() {
    byte[] stored = "ö € 🎵 ?".getBytes(UTF_8);
    stored[stored.length - 1] = (byte) 0xE9;
    SourceText source = SourceText.decode(stored);

    assertThat(source.normalized()).isEqualTo("ö € 🎵 é");
    assertThat(source.encode(source.text())).isEqualTo(stored);
  }

  @Test
  void takesOtherBytesAsLatin1() {
    assertThat(SourceText.decode(TEXT.getBytes(ISO_8859_1)).text()).isEqualTo(TEXT);
  }
}
