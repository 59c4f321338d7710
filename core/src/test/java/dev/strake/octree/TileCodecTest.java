package dev.strake.octree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TileCodecTest {
  private final byte[] bytes = new byte[3 + TileCodec.MOST_BYTES + TileCodec.SLACK];

  @Property(tries = 200, seed = "3")
  void noiseOfAnySizeComesBackWithinHalfAStep(
      @ForAll long seed, @ForAll @IntRange(min = -13, max = 18) int exponent) {
    Random random = new Random(seed);
    float[] values = new float[Tile.CELLS];
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.scalb(random.nextFloat(-1, 1), exponent);
    }
    int end = new TileCodec().encode(values, bytes, 3);
    float[] back = new TileCodec().decode(bytes, 3);

    assertThat(TileCodec.fits(bytes, 3, end - 3)).isTrue();
    for (int i = 0; i < values.length; i++) {
      double step = values[i] < 0 && values[i] > -1 / 2048f ? 1 / 2048.0 : 1 / 4096.0;
      assertThat(back[i] < 0).isEqualTo(values[i] < 0);
      assertThat((double) Math.abs(back[i] - values[i]))
          .isLessThanOrEqualTo(step + 2 * Math.ulp(values[i]));
    }
  }

  @Test
  void aPlaneTakesUnderFiveBitsForEachCell() {
    float[] values = new float[Tile.CELLS];
    for (int i = 0; i < values.length; i++) {
      values[i] = 0.4813f * (i & 7) - 0.6021f * (i >> 3 & 7) + 0.6371f * (i >> 6);
    }
    assertThat(new TileCodec().encode(values, bytes, 0)).isLessThan(Tile.CELLS * 5 / 8);
  }
}
