package dev.strake.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  private static void assertReads(byte[] bytes, String text) throws IOException {
    assertThat(Text.read(MemoryFile.of("a", bytes))).isEqualTo(text);
    try (BufferedReader in = Text.open(MemoryFile.of("a", MemoryFile.gzip(bytes)))) {
      assertThat(in.readLine()).isEqualTo(text);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeReadsTheSameWithOrWithoutAMark(String charset) throws IOException {
    // An odd length puts the surrogate pair across every position of a block's end.
    String text = "name: Stäv 船 \ud83d\udea2 ,".repeat(9000);
    assertReads(text.getBytes(Charset.forName(charset)), text);
    assertReads(("\ufeff" + text).getBytes(Charset.forName(charset)), text);
  }

  @Test
  void otherBytesAreWindows1252AndStayDistinct() throws IOException {
    assertReads("Plåt – 5€ é".getBytes(Charset.forName("windows-1252")), "Plåt – 5€ é");
    assertReads("\u0081\u008d".getBytes(ISO_8859_1), "\u0081\u008d");
  }

  @Test
  void anEndlessLineIsRefused() throws IOException {
    try (BufferedReader in = Text.open(MemoryFile.of("a", "x".repeat(Limits.LINE_LENGTH + 1)))) {
      assertThatThrownBy(in::readLine)
          .isInstanceOf(InputException.class)
          .hasMessageContaining("16");
    }
  }

  @Test
  void quotesAreShortAndOnOneLine() {
    assertThat(Text.quote("a\n\u001b[0m")).isEqualTo("\"a??[0m\"");
    assertThat(Text.quote("x".repeat(1000))).hasSize(62);
  }
}
