package dev.strake.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EnvelopeTest {
  private static final Envelope TILE = new Envelope("tile", 1);
  private static final byte[] PAYLOAD = {1, 2, 3};

  private final byte[] sealed = TILE.seal(7, PAYLOAD);

  @Test
  void theLayoutIsAsDocumented() {
    assertThat(HexFormat.of().formatHex(sealed))
        .startsWith(
            "5354524b"
                + "74696c652020202020202020"
                + "01000000"
                + "0700000000000000"
                + "03000000"
                + "010203")
        .hasSize(2 * (PAYLOAD.length + Envelope.OVERHEAD));
  }

  @Test
  void aLaterVersionOpensAnEarlierOne() {
    assertThat(new Envelope("tile", 2).open(sealed, "a.tile", 7))
        .isEqualTo(new Envelope.Contents(1, 7, ByteBuffer.wrap(PAYLOAD)));
  }

  @Test
  void everyFlippedBitIsNamed() {
    for (int bit = 0; bit < 8 * sealed.length; bit++) {
      byte[] altered = sealed.clone();
      altered[bit / 8] ^= (byte) (1 << (bit % 8));
      assertRefused(altered, "a.tile ");
    }
  }

  @Test
  void everyOtherLengthIsNamed() {
    for (int length = 0; length < sealed.length; length++) {
      assertRefused(Arrays.copyOf(sealed, length), "a.tile is cut short");
    }
    assertRefused(Arrays.copyOf(sealed, sealed.length + 1), "a.tile is damaged");
  }

  @Test
  void newerVersionsOtherKindsAndOtherRunsAreToldApart() {
    assertRefused(new Envelope("tile", 2).seal(7, PAYLOAD), "a.tile has format version 2");
    assertRefused(new Envelope("index", 1).seal(7, PAYLOAD), "a.tile is of the kind index");
    assertRefused(TILE.seal(8, PAYLOAD), "a.tile comes from another run");
  }

  @Test
  void aFileIsReadBackOrNamedAsMissing(@TempDir Path folder) throws IOException {
    Location file = Location.of(folder.resolve("a.tile"));
    assertThatThrownBy(() -> TILE.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("a.tile is missing");
    TILE.write(file, 7, PAYLOAD);
    assertThat(TILE.read(file, 7).payload()).isEqualTo(ByteBuffer.wrap(PAYLOAD));
  }

  private static void assertRefused(byte[] bytes, String start) {
    assertThatThrownBy(() -> TILE.open(bytes, "a.tile", 7))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(start);
  }
}
