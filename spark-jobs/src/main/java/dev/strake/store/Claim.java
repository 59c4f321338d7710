package dev.strake.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strake.io.InputException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;

/**
 * The sole right to write in a folder, on any file system that lists what was just written.
 *
 * <p>A run writes a file of its own and then looks for those of others, so of two runs at least one
 * sees the other. A rival on this machine is alive if its process is. One elsewhere is alive as
 * long as it keeps renewing its file. A run that was wrongly taken for dead finds its file gone,
 * and stops.
 */
final class Claim implements AutoCloseable {
  static final String PREFIX = "claim-";
  static final Duration LEASE = Duration.ofMinutes(1);
  private static final int TRIES = 4;
  private static final int RENEWALS_PER_LEASE = 6;

  private final Place file;
  private final Duration lease;
  private final byte[] owner = describe(ProcessHandle.current()).getBytes(UTF_8);
  private final ScheduledExecutorService renewer =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "strake-claim");
            thread.setDaemon(true);
            return thread;
          });

  private Claim(Place file, Duration lease) {
    this.file = file;
    this.lease = lease;
  }

  /**
   * Claims the folder, and makes it if need be.
   *
   * @param result what to call the folder in a message
   * @throws InputException if another run holds it
   */
  static Claim take(Place folder, String result, Duration lease) throws IOException {
    for (int attempt = 0; attempt < TRIES; attempt++) {
      Claim claim = new Claim(folder.child(PREFIX + UUID.randomUUID()), lease);
      boolean won = false;
      try {
        claim.file.write(claim.owner);
        claim.keepRenewing();
        won = claim.isAlone();
      } catch (NoSuchFileException | FileAlreadyExistsException swept) {
        // A run that was just ending took the empty folder away.
        if (attempt == TRIES - 1) {
          throw swept;
        }
      } finally {
        if (!won) {
          claim.close();
        }
      }
      if (won) {
        return claim;
      }
      // Two runs that start together both step back; chance lets one return first.
      pause(ThreadLocalRandom.current().nextLong(10, 150));
    }
    throw new InputException(
        "Another run is writing " + result + ". Wait for it to end, or choose another folder.");
  }

  Place file() {
    return file;
  }

  void requireHeld() throws IOException {
    if (!file.exists()) {
      throw new IOException("another run has taken over " + file.parent());
    }
  }

  @Override
  public synchronized void close() throws IOException {
    renewer.shutdown();
    file.delete();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Shutting the renewer down cancels it.
  private void keepRenewing() {
    long period = lease.toMillis() / RENEWALS_PER_LEASE;
    renewer.scheduleWithFixedDelay(this::renew, period, period, TimeUnit.MILLISECONDS);
  }

  private synchronized void renew() {
    try {
      if (file.exists()) {
        file.write(owner);
      }
    } catch (IOException e) {
      // The next renewal may get through; if none does, requireHeld tells.
    }
  }

  private boolean isAlone() throws IOException {
    for (Place rival : file.parent().children()) {
      if (rival.name().startsWith(PREFIX) && !rival.equals(file)) {
        if (isAlive(rival)) {
          return false;
        }
        rival.delete();
      }
    }
    return true;
  }

  private boolean isAlive(Place rival) throws IOException {
    try {
      String[] fields = new String(rival.readAll(), UTF_8).split("\n", -1);
      if (fields.length == 4 && !fields[0].isEmpty() && fields[0].equals(processTable())) {
        return ProcessHandle.of(Long.parseLong(fields[1]))
            .filter(process -> !isZombie(process))
            .flatMap(Claim::started)
            // The start is counted from the time of boot, which drifts as the clock is set.
            .filter(start -> Math.abs(start - Long.parseLong(fields[2])) < lease.toMillis())
            .isPresent();
      }
      // Both times are the file system's, so the machines' clocks need not agree.
      long renewed = rival.modified();
      long poll = lease.toMillis() / 60;
      for (long age = file.modified() - renewed; age < lease.toMillis(); age += poll) {
        pause(poll);
        if (rival.modified() != renewed) {
          return true;
        }
      }
      return false;
    } catch (NoSuchFileException | FileNotFoundException released) {
      return false;
    }
  }

  private static String describe(ProcessHandle process) {
    return processTable() + "\n" + process.pid() + "\n" + started(process).orElse(0L) + "\n";
  }

  private static Optional<Long> started(ProcessHandle process) {
    return process.info().startInstant().map(Instant::toEpochMilli);
  }

  /** A killed process stays listed until its parent asks after it. */
  private static boolean isZombie(ProcessHandle process) {
    try {
      return Files.readString(Path.of("/proc/" + process.pid() + "/status")).contains("State:\tZ");
    } catch (IOException gone) {
      return true;
    }
  }

  /** Names the kernel and container within which process ids mean the same; empty if unknown. */
  private static String processTable() {
    try {
      return Files.readString(Path.of("/proc/sys/kernel/random/boot_id")).strip()
          + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
    } catch (IOException notLinux) {
      return "";
    }
  }

  private static void pause(long millis) throws InterruptedIOException {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for another run");
    }
  }
}
