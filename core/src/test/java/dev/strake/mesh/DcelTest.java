package dev.strake.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.strake.bvh.TestMeshes;
import dev.strake.geom.Vec3;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DcelTest {
  private static final Mesh CUBE = TestMeshes.box(-1, -1, -1, 1, 1, 1);

  @Test
  void navigationIsConsistentOnAClosedMesh() {
    Dcel ring = Dcel.of(TestMeshes.torus(5));
    assertThat(ring.isClosed()).isTrue();
    assertThat(ring.isManifold()).isTrue();
    for (int edge = 0; edge < ring.halfEdgeCount(); edge++) {
      assertThat(ring.twin(ring.twin(edge))).isEqualTo(edge);
      assertThat(ring.origin(ring.twin(edge))).isEqualTo(ring.destination(edge));
      assertThat(ring.previous(ring.next(edge))).isEqualTo(edge);
      assertThat(ring.face(ring.next(edge))).isEqualTo(ring.face(edge));
      assertThat(ring.outgoing(ring.origin(edge))).hasSize(6).contains(edge);
    }
  }

  @Test
  void pseudonormalsDoNotDependOnHowFacesAreCut() {
    Dcel cube = Dcel.of(CUBE);
    for (int edge = 0; edge < cube.halfEdgeCount(); edge++) {
      Vec3 from = cube.vertex(cube.origin(edge));
      Vec3 middle = from.plus(cube.vertex(cube.destination(edge)));
      assertThat(cube.vertexNormal(cube.origin(edge)).minus(from.unit()).length())
          .isLessThan(1e-15);
      assertThat(cube.edgeNormal(edge).minus(middle.unit()).length()).isLessThan(1e-15);
    }
  }

  @Test
  void aReflexCornerWeighsItsWholeAngle() {
    double[] xyz = {0, 0, 0, 2, 0, 0, 2, 1, 0, 1, 1, 0, 1, 2, 0, 0, 2, 0, 1, 1, -1};
    Dcel dcel =
        Dcel.of(xyz, new int[] {0, 1, 2, 3, 4, 5}, new int[] {3, 2, 6}, new int[] {4, 3, 6});
    assertThat(dcel.faceNormal(0).z()).isEqualTo(1);
    assertThat(dcel.vertices(0)).containsExactly(0, 1, 2, 3, 4, 5);
    assertThat(dcel.vertexNormal(3).minus(new Vec3(1, 1, 3).unit()).length()).isLessThan(1e-15);
    assertThat(dcel.triangles().area()).isCloseTo(4, within(1e-15));
    assertThat(dcel.isClosed()).isFalse();
    assertThat(dcel.isManifold()).isTrue();
    assertThat(dcel.outgoing(2).map(dcel::destination)).containsExactly(6, 3);
  }

  @Test
  void cubesThatShareAnEdgeOrACornerAreClosedButNotManifold() {
    for (double z : new double[] {-1, 1}) {
      Mesh other = TestMeshes.box(1, 1, z, 3, 3, z + 2);
      Dcel both = Dcel.of(Welding.weld(TestMeshes.join(CUBE, other)));
      assertThat(both.isClosed()).isTrue();
      assertThat(both.isManifold()).isFalse();
    }
  }

  @Test
  void weldingJoinsEqualVerticesAndKeepsTheTriangles() {
    double[] xyz = {0, 0, 0, 1, 0, 0, 0, 1, 0, -0.0, 0, 0, 0, 1, 0, Math.nextUp(1.0), 0, 0};
    Mesh welded = Welding.weld(Mesh.of(xyz, new int[] {0, 1, 2, 3, 4, 5, 0, 3, 1}));
    assertThat(welded.vertexCount()).isEqualTo(4);
    assertThat(IntStream.range(0, 9).map(i -> welded.corner(i / 3, i % 3)))
        .containsExactly(0, 1, 2, 0, 2, 3, 0, 0, 1);
    Mesh ring = TestMeshes.torus(30);
    assertThat(Welding.weld(TestMeshes.join(ring, ring)).vertexCount()).isEqualTo(1800);
  }

  @Test
  void aBadPolygonIsNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Dcel.of(new double[9], new int[] {0, 1, 2}, new int[] {0, 1, 3}))
        .withMessageContaining("polygons[1]");
  }
}
