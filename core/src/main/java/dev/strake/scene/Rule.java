package dev.strake.scene;

import dev.strake.io.Glob;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A line of the paint schedule. Space, zone and part are globs; one that is absent fits all. */
public record Rule(
    @Nullable String space, @Nullable String zone, @Nullable String part, Coating coating)
    implements Serializable {

  /**
   * Whether the rule fits a part. A part that was renamed because its name was taken ({@code plate
   * #2}) answers to both names.
   */
  public boolean fitsPart(String name) {
    if (part == null) {
      return true;
    }
    Glob glob = Glob.of(part);
    return glob.matches(name) || glob.matches(PartNames.asGiven(name));
  }
}
