package dev.strake.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
  @Test
  void aLogGetsNothingFromAShortJobAndTenLinesFromALongOne() {
    assertThat(shown(false, 100)).isEmpty();
    assertThat(shown(false, 60_000).lines()).hasSize(10).contains("Cutting: 50%  50:00");
  }

  @Test
  void aTerminalGetsABarThatIsWipedAtTheEnd() {
    assertThat(shown(true, 1000))
        .contains("\rCutting [===============               ]  50%  0:50")
        .doesNotContain("\n")
        .matches("(?s).*\r {51}\r");
  }

  private static String shown(boolean terminal, long millisPerTask) {
    StringWriter text = new StringWriter();
    AtomicLong clock = new AtomicLong();
    Progress progress = new Progress(new PrintWriter(text), terminal, clock::get);
    progress.begin("Cutting", 100);
    for (int done = 1; done <= 100; done++) {
      clock.addAndGet(millisPerTask);
      progress.advance(done);
    }
    progress.end();
    clock.addAndGet(millisPerTask);
    progress.advance(100);
    return text.toString();
  }
}
