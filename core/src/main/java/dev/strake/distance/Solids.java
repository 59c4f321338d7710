package dev.strake.distance;

import dev.strake.mesh.Mesh;
import dev.strake.repair.Shell;
import dev.strake.scene.Part;
import dev.strake.surface.Skin.Patch;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The solid parts of a scene that have faces, buried ones included, which say what is inside. */
final class Solids implements Serializable {
  private static final long serialVersionUID = 1L;

  /** In the order of their parts. */
  private final PlacedShells shells;

  Solids(List<Part> parts) {
    List<Patch> all = new ArrayList<>();
    IdentityHashMap<List<Shell>, List<Shell>> prepared = new IdentityHashMap<>();
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      if (part.solid()) {
        List<Shell> own = part.shells();
        for (Shell shell : own.size() < 2 ? own : prepared.computeIfAbsent(own, Solids::joinOpen)) {
          all.add(new Patch(i, shell, part.placement(), true));
        }
      }
    }
    shells = new PlacedShells(all);
  }

  /**
   * Joins a part's open shells into one. They enclose space only together, so a point has to be
   * tested against all of them even when it is in the box of none.
   */
  private static List<Shell> joinOpen(List<Shell> shells) {
    List<Mesh> open = shells.stream().filter(shell -> !shell.closed()).map(Shell::mesh).toList();
    if (open.size() < 2) {
      return shells;
    }
    double[] xyz = new double[3 * open.stream().mapToInt(Mesh::vertexCount).sum()];
    int[] corners = new int[3 * open.stream().mapToInt(Mesh::triangleCount).sum()];
    int coordinateCount = 0;
    int cornerCount = 0;
    for (Mesh mesh : open) {
      for (int i = 0; i < 3 * mesh.triangleCount(); i++) {
        corners[cornerCount++] = coordinateCount / 3 + mesh.corner(i / 3, i % 3);
      }
      for (int i = 0; i < 3 * mesh.vertexCount(); i++) {
        xyz[coordinateCount++] = mesh.coordinate(i / 3, i % 3);
      }
    }
    List<Shell> joined = new ArrayList<>(shells.stream().filter(Shell::closed).toList());
    joined.add(new Shell(Mesh.of(xyz, corners), false));
    return joined;
  }

  /** The tests of one thread. */
  final class Cursor {
    private final PlacedShells.Cursor cursor = shells.new Cursor();
    private final IntConsumer collector = this::collect;
    private int[] around = new int[16];
    private int count;

    /**
     * Whether the winding number of some part is above one half.
     *
     * @param measured a patch that is known to be {@code distance} away, if there is one
     */
    boolean contain(
        Sign sign, double x, double y, double z, @Nullable Patch measured, double distance) {
      count = 0;
      shells.forEachAround(x, y, z, collector);
      Arrays.sort(around, 0, count);
      double winding = 0;
      for (int i = 0; i < count; i++) {
        Patch shell = shells.get(around[i]);
        boolean known =
            measured != null
                && measured.part() == shell.part()
                && measured.faces() == shell.faces();
        winding += cursor.winding(around[i], sign, x, y, z, known ? distance : 0);
        if (i + 1 == count || shells.get(around[i + 1]).part() != shell.part()) {
          if (Windings.isInside(winding)) {
            return true;
          }
          winding = 0;
        }
      }
      return false;
    }

    /** The distance to the nearest face, buried or not, if within the limit; else infinity. */
    double nearest(double x, double y, double z, double limit) {
      return cursor.nearest(x, y, z, limit, shell -> true);
    }

    private void collect(int shell) {
      if (count == around.length) {
        around = Arrays.copyOf(around, 2 * count);
      }
      around[count++] = shell;
    }
  }
}
