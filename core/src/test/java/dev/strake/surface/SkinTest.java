package dev.strake.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.strake.distance.SceneDistance;
import dev.strake.distance.Sign;
import dev.strake.geom.Box;
import dev.strake.geom.Transform;
import dev.strake.geom.Unit;
import dev.strake.geom.Vec3;
import dev.strake.mesh.Mesh;
import dev.strake.scene.Role;
import dev.strake.scene.SceneBuilder;
import dev.strake.scene.Treatment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SkinTest {
  private static final Mesh CUBE = Mesh.box(new Box(Vec3.ZERO, new Vec3(1, 1, 1)));

  @ParameterizedTest
  @CsvSource({"0, 6", "0.5, 8", "1, 10", "1.00005, 10", "1.001, 12"})
  void keepsTheSurfaceOfTheUnionOfTwoCubes(double shift, double area) {
    Transform turn = Transform.rotation(new Vec3(1, 2, 3), 40);
    SceneBuilder scene =
        new SceneBuilder(Unit.METRE)
            .add("a", CUBE, turn, Treatment.PAINT)
            .add("b", CUBE, Transform.translation(Vec3.X.times(shift)).then(turn), Treatment.PAINT)
            .add("mask", CUBE, Treatment.MASK);
    assertThat(area(Skin.of(scene.build(), Role.PAINT))).isCloseTo(area, within(1e-6));
  }

  @Test
  void leavesNoFloorInAHairlineCrack() {
    SceneBuilder scene =
        new SceneBuilder(Unit.METRE)
            .add("deck", Mesh.box(new Box(new Vec3(-1, -1, -1), new Vec3(3, 2, 0))))
            .add("a", CUBE)
            .add("b", CUBE, Transform.translation(Vec3.X.times(1.00005)), Treatment.PAINT);
    SceneDistance distance = SceneDistance.of(Skin.of(scene.build(), Role.PAINT), Sign.AUTO);
    assertThat(distance.distance(new Vec3(1.00002, 0.5, 0))).isCloseTo(-0.5, within(1e-4));
  }

  @Test
  void leavesALargeCleanShellAsItIs() {
    Mesh ring = tube(false);
    Skin skin = Skin.of(new SceneBuilder(Unit.METRE).add("ring", ring).build(), Role.PAINT);
    assertThat(skin.patches()).singleElement().matches(Skin.Patch::whole);
  }

  /** The tube crosses itself at right angles, and each of two cylinders loses 8 r² to the other. */
  @Test
  void trimsALargeShellThatPassesThroughItself() {
    Mesh eight = tube(true);
    Skin skin = Skin.of(new SceneBuilder(Unit.METRE).add("eight", eight).build(), Role.PAINT);
    assertThat(eight.area() - area(skin)).isCloseTo(16 * 0.1 * 0.1, within(2e-3));
  }

  private static double area(Skin skin) {
    return skin.patches().stream().mapToDouble(patch -> patch.faces().mesh().area()).sum();
  }

  /** A tube of radius 0.1 along a circle, or along a figure of eight. */
  private static Mesh tube(boolean eight) {
    int along = 120;
    int around = 48;
    double[] xyz = new double[3 * along * around];
    int[] corners = new int[6 * along * around];
    for (int i = 0; i < along; i++) {
      double t = 2 * Math.PI * (i + 0.3) / along;
      Vec3 center = new Vec3(Math.cos(t), eight ? Math.sin(2 * t) / 2 : Math.sin(t), 0).times(5);
      Vec3 side = new Vec3(Math.cos(eight ? 2 * t : t), Math.sin(t), 0).unit();
      for (int j = 0; j < around; j++) {
        double a = 2 * Math.PI * j / around;
        Vec3 p = center.plus(side.times(0.1 * Math.cos(a))).plus(Vec3.Z.times(0.1 * Math.sin(a)));
        int here = i * around + j;
        int ahead = (i + 1) % along * around + j;
        int step = j + 1 == around ? 1 - around : 1;
        System.arraycopy(new double[] {p.x(), p.y(), p.z()}, 0, xyz, 3 * here, 3);
        int[] quad = {here, ahead, ahead + step, here, ahead + step, here + step};
        System.arraycopy(quad, 0, corners, 6 * here, 6);
      }
    }
    return Mesh.of(xyz, corners);
  }
}
