package dev.strake.scene.file;

import dev.strake.io.Glob;
import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Which objects of a file to take.
 *
 * @param only if there are any, an object must match one
 * @param omit an object must match none
 */
record Selection(List<String> only, List<String> omit) implements Serializable {
  static final Selection ALL = new Selection(List.of(), List.of());

  /** Tests names, and remembers which patterns have matched one. */
  final class Matcher {
    private final List<Glob> wanted = only.stream().map(Glob::of).toList();
    private final List<Glob> unwanted = omit.stream().map(Glob::of).toList();
    private final Set<String> matched = new LinkedHashSet<>();

    boolean takes(String name) {
      boolean omitted = matchesAny(unwanted, name);
      return (wanted.isEmpty() || matchesAny(wanted, name)) && !omitted;
    }

    List<String> matched() {
      return List.copyOf(matched);
    }

    private boolean matchesAny(List<Glob> globs, String name) {
      boolean any = false;
      for (Glob glob : globs) {
        if (glob.matches(name)) {
          matched.add(glob.toString());
          any = true;
        }
      }
      return any;
    }
  }
}
