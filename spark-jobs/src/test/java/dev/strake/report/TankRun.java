package dev.strake.report;

import dev.strake.geom.Box;
import dev.strake.geom.Unit;
import dev.strake.geom.Vec3;
import dev.strake.io.Location;
import dev.strake.mesh.Mesh;
import dev.strake.scene.Coating;
import dev.strake.scene.Rule;
import dev.strake.scene.Scene;
import dev.strake.scene.SceneBuilder;
import dev.strake.scene.Treatment;
import dev.strake.surface.AreaResult;
import dev.strake.surface.Sketch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A made-up run in millimetres. Each painted part is a cube of one metre that shows 2 m² to the
 * outside and a given area to a tank with two names, which takes half a litre to the square metre.
 */
record TankRun(Scene scene, AreaResult result) {
  static final Vec3 FAR = new Vec3(5e8, 6.7e9, 2e4);

  static TankRun of(List<String> names, double... tankAreas) {
    Coating.Coat coat = new Coating.Coat("epoxy", 160, 0.8);
    Box cube = new Box(Vec3.ZERO, new Vec3(1000, 1000, 1000));
    SceneBuilder scene = new SceneBuilder(Unit.MILLIMETRE).zone("low", cube);
    scene.rule(new Rule("aft", null, null, new Coating("ballast", 0.2, List.of(coat, coat))));
    List<AreaResult.Entry> entries = new ArrayList<>();
    for (int part = 0; part < names.size(); part++) {
      scene.add(names.get(part), Mesh.box(cube));
      entries.add(new AreaResult.Entry(part, 0, 0, 2, 1));
      entries.add(new AreaResult.Entry(part, 1, 1, tankAreas[part], 3));
    }
    scene.add("pump", Mesh.box(cube), Treatment.MASK);
    List<AreaResult.Space> spaces =
        List.of(
            new AreaResult.Space(List.of("outside"), false, Vec3.ZERO, null),
            new AreaResult.Space(List.of("fore", "aft"), true, Vec3.X, 7.0));
    return new TankRun(
        scene.build(),
        new AreaResult(
            entries,
            spaces,
            List.of(List.of(), List.of(0)),
            List.of(new AreaResult.Leak("fore", "aft", Vec3.Y)),
            0.05,
            new TwoPieces(),
            9,
            4,
            List.of("A leak.")));
  }

  Reports.Outcome write(Path folder, Path previous) throws IOException {
    Reports.Settings settings = new Reports.Settings("</title>tank", "exact", Map.of());
    Location before = previous == null ? null : Location.of(previous);
    return Reports.write(scene, result, settings, before, Location.of(folder));
  }

  /** Far from the origin: a painted square of 1 m² facing up, and a hidden triangle of 3 m². */
  private static final class TwoPieces implements Sketch {
    @Override
    public double detail() {
      return 0;
    }

    @Override
    public Vec3 center() {
      return FAR;
    }

    @Override
    public void forEach(Visitor visitor) {
      visitor.piece(far(0, 0, 0, 0, 2000, 0, 0, 0, 3000), 3, State.HIDDEN, 0, -1, 0);
      visitor.piece(far(0, 0, 1, 1000, 0, 1, 1000, 1000, 1, 0, 1000, 1), 4, State.PAINTED, 0, 1, 1);
    }

    private static double[] far(double... xyz) {
      for (int i = 0; i < xyz.length; i++) {
        xyz[i] += FAR.get(i % 3);
      }
      return xyz;
    }
  }
}
