package dev.strake.brick;

import dev.strake.geom.Transform;
import dev.strake.mesh.Mesh;
import dev.strake.repair.Shell;
import java.io.Serializable;

/**
 * One placed shell. The bodies of one owner stand together in a list, and so do those of one zone.
 *
 * @param owner the number of its part; the solids of zones are numbered after the parts
 * @param zone the zone that it bounds, or -1 for the body of a part
 * @param paintedSides bit 0 for the front, bit 1 for the back
 * @param hull in the scene's frame
 * @param fingerprint a hash of its faces, placement, solidity and sides
 */
public record Body(
    int owner,
    int zone,
    boolean solid,
    int paintedSides,
    Shell shell,
    Transform placement,
    OrientedBox hull,
    long fingerprint)
    implements Serializable {
  private static final int FEW_TRIANGLES = 64;

  public Mesh mesh() {
    return shell.mesh();
  }

  public boolean boundsZone() {
    return zone >= 0;
  }

  /** Whether side 0, the front, or side 1, the back, is painted. */
  public boolean isPainted(int side) {
    return ((paintedSides >> side) & 1) != 0;
  }

  /** The number of sides that can face the air: a solid's back never does. */
  public int sideCount() {
    return solid ? 1 : 2;
  }

  /** Whether looking at all its triangles is quicker than searching a tree. */
  public boolean isSmall() {
    return mesh().triangleCount() <= FEW_TRIANGLES;
  }
}
