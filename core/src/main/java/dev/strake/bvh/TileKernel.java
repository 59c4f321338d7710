package dev.strake.bvh;

import dev.strake.io.Internal;

/**
 * The distances from all 8 × 8 × 8 cells of a tile to one triangle. All implementations round alike
 * and so agree to the bit. One instance serves one thread.
 *
 * <p>Cells are one apart, with the tile's centre as the origin. A triangle is given as seven linear
 * functions ax + by + cz + d, four floats each, and so keeps its precision however far away its
 * corners are: the height above its plane; the distance outwards across each edge; the distance
 * along each edge from its middle. Half the length of each edge follows.
 */
@Internal
public interface TileKernel {
  int ACROSS = 4;
  int ALONG = 16;
  int HALF_LENGTHS = 28;
  int FLOATS = 31;

  /** The coordinate of the lowest cell. */
  float FIRST = -3.5f;

  /** Plain Java, which runs anywhere. */
  static TileKernel scalar() {
    return new ScalarTileKernel();
  }

  /** The Vector API where it is present and pays, else {@link #scalar}. */
  static TileKernel best() {
    return VectorProvider.choose(TileKernel.class, "VectorTileKernel", scalar());
  }

  /** Lowers each cell's squared distance, x fastest, to that of the triangle if it is nearer. */
  void lower(float[] triangle, float[] squares);
}
