package dev.strake.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.strake.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Timer;
import java.util.TimerTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClaimTest {
  private static final Duration LEASE = Duration.ofSeconds(6);

  @TempDir Path folder;

  @Test
  void aClaimFromAnotherMachineLapsesWhenItIsNotRenewed() throws IOException {
    Path rival = rivalElsewhere();
    Files.setLastModifiedTime(rival, FileTime.from(Instant.now().minus(LEASE).plusMillis(300)));
    try (Claim claim = Claim.take(DiskPlace.of(folder), "out", LEASE)) {
      assertThat(folder.toFile().list()).containsExactly(claim.file().name());
    }
  }

  @Test
  void aClaimFromAnotherMachineHoldsWhileItIsRenewed() throws IOException {
    Path rival = rivalElsewhere();
    Timer renewer = new Timer(true);
    renewer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            rival.toFile().setLastModified(System.currentTimeMillis());
          }
        },
        0,
        20);
    try {
      assertThatThrownBy(() -> Claim.take(DiskPlace.of(folder), "out", LEASE))
          .isInstanceOf(InputException.class);
      assertThat(folder.toFile().list()).containsExactly(rival.getFileName().toString());
    } finally {
      renewer.cancel();
    }
  }

  private Path rivalElsewhere() throws IOException {
    return Files.writeString(folder.resolve(Claim.PREFIX + "rival"), "elsewhere\n1\n0\n");
  }
}
