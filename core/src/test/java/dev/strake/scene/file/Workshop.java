package dev.strake.scene.file;

import dev.strake.geom.Box;
import dev.strake.geom.Vec3;
import dev.strake.io.Location;
import dev.strake.mesh.Mesh;
import dev.strake.scene.Part;
import dev.strake.scene.Scene;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A folder in which a test writes its inputs. */
record Workshop(Path folder) {
  Location at(String name) {
    return Location.of(folder.resolve(name));
  }

  Location write(String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), text);
      return at(name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An OBJ file with a row of unit cubes, two apart; an empty name leaves a cube nameless. */
  Location cubes(String file, String... names) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < names.length; i++) {
      text.append(names[i].isEmpty() ? "" : "o " + names[i] + "\n").append(faces(2 * i, 0, 12));
    }
    return write(file, text.toString());
  }

  /** Some triangles of the unit cube at {@code x}, as OBJ text. */
  static String faces(double x, int from, int to) {
    Mesh cube = Mesh.box(new Box(new Vec3(x, 0, 0), new Vec3(x + 1, 1, 1)));
    StringBuilder text = new StringBuilder();
    for (int half = 3 * from; half < 3 * to; half++) {
      Vec3 p = cube.vertex(cube.corner(half / 3, half % 3));
      text.append("v " + p.x() + " " + p.y() + " " + p.z() + "\n");
      text.append(half % 3 == 2 ? "f -3 -2 -1\n" : "");
    }
    return text.toString();
  }

  Scene read(String yaml) {
    return new SceneReader().read(List.of(write("scene.yaml", yaml)));
  }

  static List<String> names(Scene scene) {
    return scene.parts().stream().map(Part::name).toList();
  }
}
