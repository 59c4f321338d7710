package dev.strake.geom;

import static org.assertj.core.api.Assertions.assertThat;

import dev.strake.bvh.TestMeshes;
import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PredicatesTest {
  @Property(tries = 1000, seed = "1")
  void nearlyFlatCasesHaveTheSignOfExactArithmetic(@ForAll long seed) {
    Random random = new Random(seed);
    Vec3 a = point(random);
    Vec3 b = point(random);
    Vec3 c = point(random);
    Vec3 onLine = a.plus(b.minus(a).times(random.nextInt(9) / 4.0));
    Vec3 p = onLine.plus(c.minus(a).times(random.nextInt(9) / 4.0));
    assertThat(
            Predicates.orient3d(
                a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z(), p.x(), p.y(), p.z()))
        .isEqualTo(sign(minus(b, a), minus(c, a), minus(p, a)));
    assertThat(Predicates.orient2d(a.x(), a.y(), b.x(), b.y(), onLine.x(), onLine.y()))
        .isEqualTo(sign(minus(b, a), minus(onLine, a), minus(Vec3.Z, Vec3.ZERO)));
    Vec3 d = onLine.minus(c);
    assertThat(
            Predicates.turnAboutLine(
                a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z(), d.x(), d.y(), d.z()))
        .isEqualTo(sign(minus(a, c), minus(b, c), minus(d, Vec3.ZERO)));
  }

  private static Vec3 point(Random random) {
    return random.nextBoolean()
        ? new Vec3(random.nextInt(9), random.nextInt(9), random.nextInt(9))
        : TestMeshes.direction(random).times(Math.pow(10, random.nextInt(7) - 3));
  }

  private static BigDecimal[] minus(Vec3 to, Vec3 from) {
    BigDecimal[] row = new BigDecimal[3];
    for (int axis = 0; axis < 3; axis++) {
      row[axis] = new BigDecimal(to.get(axis)).subtract(new BigDecimal(from.get(axis)));
    }
    return row;
  }

  private static int sign(BigDecimal[] u, BigDecimal[] v, BigDecimal[] w) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < 3; i++) {
      int j = (i + 1) % 3;
      int k = (i + 2) % 3;
      sum = sum.add(u[i].multiply(v[j].multiply(w[k]).subtract(v[k].multiply(w[j]))));
    }
    return sum.signum();
  }
}
