package dev.strake.mesh.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The small pieces under the readers. */
class NumbersTest {
  @Test
  void everyNumberRoundsAsTheJdkRoundsIt() throws IOException {
    List<String> words =
        new ArrayList<>(
            List.of("-0", ".5", "5.", "+1E+002", "9007199254740993", "1e23", "1e-99999999999"));
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(50) - 30);
      String format = "%." + random.nextInt(22) + (random.nextBoolean() ? "f" : "e");
      words.add(String.format(Locale.ROOT, format, value));
    }
    Numbers in = new Numbers(new ByteArrayInputStream(String.join(" ", words).getBytes(UTF_8)));
    for (String word : words) {
      assertThat(Double.toHexString(in.number()))
          .as(word)
          .isEqualTo(Double.toHexString(Double.parseDouble(word)));
    }
    assertThat(in.inFile()).isFalse();
  }

  @Test
  void equalPointsShareOneVertexAsTheTableGrows() {
    Vertices vertices = new Vertices();
    for (double zero : new double[] {0.0, -0.0}) {
      int[] numbers = new int[100_000];
      Arrays.setAll(numbers, i -> vertices.share(i % 100, i / 100, zero));
      assertThat(numbers).isEqualTo(IntStream.range(0, numbers.length).toArray());
    }
  }

  @Test
  void lz4CopiesMayOverlapButNotReachOutside() {
    byte[] packed = {0x2f, 'a', 'b', 2, 0, 1, 0x10, 'c'};
    byte[] block = new byte[23];
    assertThat(Lz4Block.unpack(packed, block)).isTrue();
    assertThat(new String(block, UTF_8)).isEqualTo("ab".repeat(11) + "c");
    assertThat(Lz4Block.unpack(packed, new byte[22])).isFalse();
    packed[3] = 3;
    assertThat(Lz4Block.unpack(packed, block)).isFalse();
  }
}
