package dev.strake.scene.file;

import dev.strake.io.Glob;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Rules that pick parts by name. For each property, the first rule that fits and sets it wins. */
record Assignments(List<Pick> picks) implements Serializable {
  static final Assignments NONE = new Assignments(List.of());

  /**
   * One rule.
   *
   * @param origin where it was written, for the warning if it fits no part
   */
  record Pick(String pattern, Assignment assignment, String origin) implements Serializable {}

  /**
   * Looks names up, and remembers which rules have fitted one. A parts list is mostly plain names.
   */
  final class Matcher {
    private final Map<String, List<Integer>> plain = new HashMap<>();
    private final List<Integer> patterned = new ArrayList<>();
    private final List<Glob> globs = new ArrayList<>();
    private final BitSet used = new BitSet();

    Matcher() {
      for (int i = 0; i < picks.size(); i++) {
        String pattern = picks.get(i).pattern;
        if (Glob.isPattern(pattern)) {
          patterned.add(i);
          globs.add(Glob.of(pattern));
        } else {
          plain.computeIfAbsent(Glob.normalized(pattern), name -> new ArrayList<>()).add(i);
        }
      }
    }

    /** What the rules say about a name, and where they are silent what {@code fallback} says. */
    Assignment of(String name, Assignment fallback) {
      if (picks.isEmpty()) {
        return fallback;
      }
      List<Integer> fitting = new ArrayList<>(plain.getOrDefault(Glob.normalized(name), List.of()));
      for (int i = 0; i < globs.size(); i++) {
        if (globs.get(i).matches(name)) {
          fitting.add(patterned.get(i));
        }
      }
      fitting.sort(null);
      Assignment result = Assignment.NOTHING;
      for (int pick : fitting) {
        used.set(pick);
        result = result.over(picks.get(pick).assignment);
      }
      return result.over(fallback);
    }

    /** The numbers of the rules that have fitted a name. */
    List<Integer> used() {
      return used.stream().boxed().toList();
    }
  }
}
