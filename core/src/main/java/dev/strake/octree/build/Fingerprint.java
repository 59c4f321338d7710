package dev.strake.octree.build;

import dev.strake.field.ImplicitFunction;
import dev.strake.geom.Transform;
import dev.strake.geom.Unit;
import dev.strake.mesh.Mesh;
import dev.strake.repair.Shell;
import dev.strake.scene.Part;
import dev.strake.surface.Skin;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.IdentityHashMap;
import java.util.List;

/** A 64-bit hash of geometry and settings by content, to tell one run's files from another's. */
final class Fingerprint {
  private final IdentityHashMap<Mesh, Long> meshes = new IdentityHashMap<>();
  private long state;

  Fingerprint add(long value) {
    // The finaliser of SplitMix64.
    long mixed = (state + 0x9E3779B97F4A7C15L) ^ value;
    mixed = (mixed ^ mixed >>> 30) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ mixed >>> 27) * 0x94D049BB133111EBL;
    state = mixed ^ mixed >>> 31;
    return this;
  }

  Fingerprint addReal(double value) {
    return add(Double.doubleToLongBits(value));
  }

  Fingerprint add(Enum<?> choice) {
    return add(choice.name().hashCode());
  }

  Fingerprint add(GridSettings settings, Unit unit) {
    addReal(settings.cell()).add(settings.band()).add(settings.levels());
    return add(settings.sign()).add(unit);
  }

  Fingerprint add(Skin skin) {
    addReal(skin.contactGap()).add(skin.parts());
    for (Skin.Patch patch : skin.patches()) {
      add(patch.part()).add(patch.faces()).add(patch.placement());
    }
    return this;
  }

  Fingerprint add(List<Part> parts) {
    add(parts.size());
    for (Part part : parts) {
      add(part.solid() ? 1 : 0).add(part.sides()).add(part.placement()).add(part.shells().size());
      part.shells().forEach(this::add);
      if (part.shape() != null) {
        add(part.shape());
      }
    }
    return this;
  }

  private Fingerprint add(Shell shell) {
    return add(shell.closed() ? 1 : 0).add(meshes.computeIfAbsent(shell.mesh(), Fingerprint::of));
  }

  private Fingerprint add(Transform transform) {
    for (int i = 0; i < 12; i++) {
      addReal(transform.get(i / 4, i % 4));
    }
    return this;
  }

  private void add(ImplicitFunction shape) {
    OutputStream bytes =
        new OutputStream() {
          @Override
          public void write(int b) {
            add(b & 0xFF);
          }

          @Override
          public void write(byte[] buffer, int start, int length) {
            for (int i = start; i < start + length; i++) {
              write(buffer[i]);
            }
          }
        };
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(shape);
    } catch (IOException e) {
      throw new UncheckedIOException("a shape must be serializable", e);
    }
  }

  long finish() {
    return state;
  }

  private static long of(Mesh mesh) {
    Fingerprint hash = new Fingerprint().add(mesh.vertexCount());
    for (int i = 0; i < mesh.vertexCount(); i++) {
      hash.addReal(mesh.coordinate(i, 0)).addReal(mesh.coordinate(i, 1));
      hash.addReal(mesh.coordinate(i, 2));
    }
    for (int i = 0; i < mesh.triangleCount(); i++) {
      hash.add((long) mesh.corner(i, 0) << 32 | mesh.corner(i, 1)).add(mesh.corner(i, 2));
    }
    return hash.finish();
  }
}
