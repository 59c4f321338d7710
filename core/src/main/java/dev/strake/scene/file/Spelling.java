package dev.strake.scene.file;

import java.util.Collection;
import java.util.Locale;

/** Finds the word that a user probably meant. */
final class Spelling {
  private static final int LONGEST_COMPARED = 100;

  private Spelling() {}

  /** A question such as {@code " Did you mean 'role'?"}, or nothing if no word is near. */
  static String suggestion(String typed, Collection<String> words) {
    String folded = typed.toLowerCase(Locale.ROOT);
    String best = "";
    int least = typed.length() > LONGEST_COMPARED ? 0 : Math.max(2, typed.length() / 2 + 1);
    for (String word : words) {
      String other = word.toLowerCase(Locale.ROOT);
      boolean extended = other.startsWith(folded + "_") || folded.startsWith(other + "_");
      int edits = least == 0 ? 0 : extended ? 1 : edits(folded, other);
      if (edits < least) {
        least = edits;
        best = " Did you mean '" + word + "'?";
      }
    }
    return best;
  }

  /** How many insertions, deletions, changes and swaps of neighbours turn one into the other. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
