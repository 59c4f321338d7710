package dev.strake.bvh;

import static dev.strake.bvh.Kernels.WIDTH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.strake.geom.Vec3;
import dev.strake.mesh.Mesh;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class KernelsTest {
  /** Fails, and does not skip, if the module is missing. */
  private final Kernels vector = VectorProvider.load(Kernels.class, "VectorKernels");

  @Property(tries = 40, seed = "1")
  void vectorEqualsScalarAtEveryTailLength(@ForAll long seed) {
    assertThat(disagreements(vector, seed)).isZero();
  }

  @Property(tries = 300, seed = "2")
  void aFloatDistanceStaysWithinTheBoundThatTheSearchAssumes(@ForAll long seed) {
    Random random = new Random(seed);
    Mesh mesh = TestMeshes.soup(random, 1);
    double[] corners = new double[9];
    for (int k = 0; k < 9; k++) {
      corners[k] = mesh.coordinate(k / 3, k % 3);
    }
    float[] packet = new float[TrianglePackets.PACKET_FLOATS];
    double longest = TrianglePackets.pack(corners, packet, 0);
    float[] squares = new float[WIDTH];
    NearestPoint exact = new NearestPoint();
    for (int i = 0; i < 30; i++) {
      Vec3 along = mesh.vertex(random.nextInt(3)).minus(mesh.vertex(0));
      Vec3 off = TestMeshes.direction(random).times(Math.pow(10, 12 * random.nextDouble() - 9));
      Vec3 p = mesh.vertex(0).plus(along.times(3 * random.nextDouble() - 1)).plus(off);
      Kernels.scalar()
          .triangleDistances(packet, 0, (float) p.x(), (float) p.y(), (float) p.z(), 1, squares);
      exact.start(p.x(), p.y(), p.z());
      exact.offer(Triangles.of(mesh), 0);
      assertThat(Math.abs(Math.sqrt(squares[0]) - exact.distance()))
          .isLessThan(0x1p-24 * (2 * p.length() + 32 * exact.distance() + 64 * longest));
    }
  }

  @Test
  void vectorsOf128BitsEqualScalarToo() throws IOException, InterruptedException {
    assertThat(inNewJvm("--add-modules=jdk.incubator.vector", "-XX:MaxVectorSize=16"))
        .contains("128-bit vectors: 0 disagreements");
  }

  @Test
  void scalarStandsInWithoutTheModule() throws IOException, InterruptedException {
    assertThat(inNewJvm()).contains("scalar: 0 disagreements");
  }

  /** Tries whichever kernels a JVM chooses. */
  public static void main(String[] args) {
    System.out.println(Kernels.best() + ": " + disagreements(Kernels.best(), 1) + " disagreements");
  }

  private static String inNewJvm(String... flags) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(flags));
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), KernelsTest.class.getName()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  /**
   * Compares the bits of every lane, in leaves of 1 to 8 triangles and nodes of 1 to 8 children.
   */
  private static int disagreements(Kernels kernels, long seed) {
    Random random = new Random(seed);
    int disagreements = 0;
    for (int tail = 1; tail <= WIDTH; tail++) {
      TriangleTree leaf = TriangleTree.of(TestMeshes.soup(random, tail));
      float[] packet = leaf.packets().floats;
      float[] boxes = new float[WideTree.NODE_FLOATS];
      for (int i = 0; i < 3 * WIDTH; i++) {
        boolean used = i % WIDTH < tail;
        boxes[i] = used ? random.nextFloat() - 1 : Float.POSITIVE_INFINITY;
        boxes[i + 3 * WIDTH] = used ? boxes[i] + 2 * random.nextFloat() : Float.NEGATIVE_INFINITY;
      }
      for (double range : new double[] {0, 1e-30, 1e-6, 1e-2, 0.3, 1, 1e14}) {
        Vec3 p = TestMeshes.direction(random).times(range);
        float x = packet[0] + (float) p.x();
        float y = packet[WIDTH] + (float) p.y();
        float z = packet[2 * WIDTH] + (float) p.z();
        float reach = (float) (range * range);
        float[] expected = new float[WIDTH];
        float[] actual = new float[WIDTH];
        boolean same =
            Kernels.scalar().triangleDistances(packet, 0, x, y, z, reach, expected)
                    == kernels.triangleDistances(packet, 0, x, y, z, reach, actual)
                && Arrays.equals(expected, actual)
                && Kernels.scalar().boxDistances(boxes, 0, x, y, z, reach, expected)
                    == kernels.boxDistances(boxes, 0, x, y, z, reach, actual)
                && Arrays.equals(expected, actual);
        disagreements += same ? 0 : 1;
      }
    }
    return disagreements;
  }
}
