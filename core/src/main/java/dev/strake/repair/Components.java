package dev.strake.repair;

import java.util.BitSet;

/**
 * The sets of faces that paired half-edges connect, numbered by their first faces. Within each, the
 * faces to reverse so that all agree with the greater share of its area.
 */
final class Components {
  private final int[] labels;
  private final boolean[] reversed;
  private final BitSet open = new BitSet(0);
  private int count;
  private int twistedEdges;

  /**
   * Labels the faces, and unpairs each edge at which no choice of fronts agrees.
   *
   * @param partners for each half-edge its partner, or -1
   */
  Components(Faces faces, int[] partners) {
    labels = new int[faces.count()];
    reversed = new boolean[faces.count()];
    int[] queue = new int[faces.count()];
    for (int seed = 0; seed < labels.length; seed++) {
      if (labels[seed] == 0) {
        flood(faces, partners, seed, queue);
      }
    }
  }

  private void flood(Faces faces, int[] partners, int seed, int[] queue) {
    labels[seed] = ++count;
    queue[0] = seed;
    int size = 1;
    double againstSeed = 0;
    double withSeed = 0;
    for (int next = 0; next < size; next++) {
      int face = queue[next];
      if (reversed[face]) {
        againstSeed += faces.area(face);
      } else {
        withSeed += faces.area(face);
      }
      for (int half = 3 * face; half < 3 * face + 3; half++) {
        int partner = partners[half];
        if (partner < 0) {
          open.set(count - 1);
          continue;
        }
        int neighbour = partner / 3;
        boolean wanted = reversed[face] ^ (faces.from(half) == faces.from(partner));
        if (labels[neighbour] == 0) {
          labels[neighbour] = count;
          reversed[neighbour] = wanted;
          queue[size++] = neighbour;
        } else if (reversed[neighbour] != wanted) {
          partners[half] = -1;
          partners[partner] = -1;
          open.set(count - 1);
          twistedEdges++;
        }
      }
    }
    // A tie goes to the first face, however rounding falls.
    if (againstSeed > withSeed * (1 + 1e-6)) {
      for (int i = 0; i < size; i++) {
        reversed[queue[i]] ^= true;
      }
    }
  }

  int count() {
    return count;
  }

  int of(int face) {
    return labels[face] - 1;
  }

  boolean isClosed(int component) {
    return !open.get(component);
  }

  /** By face; the caller may go on to change it. */
  boolean[] reversed() {
    return reversed;
  }

  int twistedEdges() {
    return twistedEdges;
  }

  /** The faces of each component, in file order. */
  int[][] members() {
    int[] sizes = new int[count];
    for (int face = 0; face < labels.length; face++) {
      sizes[of(face)]++;
    }
    int[][] members = new int[count][];
    for (int component = 0; component < count; component++) {
      members[component] = new int[sizes[component]];
    }
    for (int face = labels.length - 1; face >= 0; face--) {
      members[of(face)][--sizes[of(face)]] = face;
    }
    return members;
  }
}
