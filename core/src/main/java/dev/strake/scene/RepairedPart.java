package dev.strake.scene;

import dev.strake.geom.Transform;
import dev.strake.geom.Vec3;
import dev.strake.io.Internal;
import dev.strake.mesh.Mesh;
import dev.strake.repair.Diagnosis;
import dev.strake.repair.Kind;
import dev.strake.repair.Repair;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A part with the story of its repair.
 *
 * @param file the name of the file that it came from, or empty
 * @param treatment what was asked for
 * @param diagnosis null for a shape
 */
@Internal
public record RepairedPart(
    Part part, String file, Treatment treatment, @Nullable Diagnosis diagnosis)
    implements Serializable {
  private static final Transform MIRROR = Transform.scaling(new Vec3(-1, 1, 1));

  /** Repairs on all cores. Placements of one mesh share its shells wherever they can. */
  public static List<RepairedPart> of(List<Draft> drafts) {
    Map<Work, Work> distinct = new LinkedHashMap<>();
    Work[] works = new Work[drafts.size()];
    for (int i = 0; i < works.length; i++) {
      Work work = new Work(drafts.get(i));
      Work earlier = distinct.putIfAbsent(work, work);
      works[i] = earlier == null ? work : earlier;
    }
    List.copyOf(distinct.keySet()).parallelStream().forEach(Work::repair);
    List<RepairedPart> parts = new ArrayList<>(works.length);
    for (int i = 0; i < works.length; i++) {
      parts.add(works[i].place(drafts.get(i)));
    }
    return parts;
  }

  public String name() {
    return part.name();
  }

  RepairedPart with(Part other) {
    return new RepairedPart(other, file, treatment, diagnosis);
  }

  /** One mesh to repair; equal for all drafts that can share the result. */
  private static final class Work {
    final Draft first;
    final Kind kind;

    /** The share of the placement that goes into the mesh, so that a similarity is left. */
    final Transform baked;

    @Nullable Repair repair;
    double rawArea;

    Work(Draft draft) {
      first = draft;
      kind = draft.treatment().role() == Role.DIVIDER ? Kind.SHEET : draft.treatment().kind();
      Transform placement = draft.placement();
      if (placement.equals(Transform.IDENTITY) || placement.isSimilarity()) {
        baked = Transform.IDENTITY;
      } else {
        baked = MIRROR.then(placement).isSimilarity() ? MIRROR : placement;
      }
    }

    Repair repair() {
      if (repair == null) {
        Mesh mesh =
            baked.equals(Transform.IDENTITY) ? first.mesh() : first.mesh().transformed(baked);
        rawArea = mesh.area();
        repair = Repair.of(mesh, kind);
      }
      return repair;
    }

    RepairedPart place(Draft draft) {
      Transform placement = draft.placement();
      if (baked.equals(placement)) {
        placement = Transform.IDENTITY;
      } else if (baked.equals(MIRROR)) {
        placement = MIRROR.then(placement);
      }
      Repair done = repair();
      Treatment treatment = draft.treatment();
      Sides sides = done.solid() ? Sides.FRONT : treatment.sides();
      double area = rawArea * placement.scale() * placement.scale();
      Part part =
          new Part(
              draft.name(),
              treatment.role(),
              done.solid(),
              sides,
              done.shells(),
              placement,
              null,
              area);
      return new RepairedPart(part, draft.file(), treatment, done.diagnosis());
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Work work
          && first.mesh() == work.first.mesh()
          && kind == work.kind
          && baked.equals(work.baked);
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(first.mesh()) + 31 * baked.hashCode();
    }
  }
}
