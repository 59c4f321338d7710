package dev.strake.scene;

import dev.strake.field.ImplicitFunction;
import dev.strake.geom.Box;
import dev.strake.geom.Length;
import dev.strake.geom.Transform;
import dev.strake.geom.Unit;
import dev.strake.geom.Vec3;
import dev.strake.mesh.Mesh;
import java.util.ArrayList;
import java.util.List;

/** Puts a scene together in code. */
public final class SceneBuilder {
  private final Unit unit;
  private final List<RepairedPart> parts = new ArrayList<>();
  private final List<Zone> zones = new ArrayList<>();
  private final List<NamedPoint> spaces = new ArrayList<>();
  private final List<Coating> coatings = new ArrayList<>();
  private final List<Rule> schedule = new ArrayList<>();
  private double contactGap;
  private double tolerance;

  public SceneBuilder(Unit unit) {
    this.unit = unit;
  }

  public SceneBuilder contactGap(double gap) {
    contactGap = gap;
    return this;
  }

  public SceneBuilder tolerance(double distance) {
    tolerance = distance;
    return this;
  }

  public SceneBuilder add(String name, Mesh mesh) {
    return add(name, mesh, Treatment.PAINT);
  }

  public SceneBuilder add(String name, Mesh mesh, Treatment treatment) {
    return add(name, mesh, Transform.IDENTITY, treatment);
  }

  public SceneBuilder add(String name, Mesh mesh, Transform placement, Treatment treatment) {
    parts.addAll(RepairedPart.of(List.of(new Draft(name, "", mesh, placement, treatment))));
    return this;
  }

  public SceneBuilder add(String name, ImplicitFunction shape) {
    return add(name, shape, Treatment.PAINT);
  }

  public SceneBuilder add(String name, ImplicitFunction shape, Treatment treatment) {
    Part part =
        new Part(
            name, treatment.role(), true, Sides.FRONT, List.of(), Transform.IDENTITY, shape, 0);
    parts.add(new RepairedPart(part, "", treatment, null));
    return this;
  }

  public SceneBuilder zone(String name, Box box) {
    return zone(name, Mesh.box(box));
  }

  public SceneBuilder zone(String name, Mesh mesh) {
    Draft draft = new Draft(name, "", mesh, Transform.IDENTITY, Treatment.MASK);
    zones.add(new Zone(name, List.of(RepairedPart.of(List.of(draft)).get(0).part())));
    return this;
  }

  public SceneBuilder space(String name, Vec3 point) {
    spaces.add(new NamedPoint(name, point));
    return this;
  }

  public SceneBuilder coating(Coating coating) {
    coatings.add(coating);
    return this;
  }

  public SceneBuilder rule(Rule rule) {
    if (!coatings.contains(rule.coating())) {
      coatings.add(rule.coating());
    }
    schedule.add(rule);
    return this;
  }

  public Scene build() {
    List<Part> named = PartNames.unique(parts).stream().map(RepairedPart::part).toList();
    Box bounds = named.stream().map(Part::bounds).reduce(Box.EMPTY, Box::union);
    double gap =
        contactGap > 0
            ? contactGap
            : Math.min(Length.fromMetres(1e-4, unit), 1e-4 * bounds.diagonal());
    return new Scene(
        unit,
        gap,
        tolerance,
        named,
        List.copyOf(zones),
        List.copyOf(spaces),
        List.copyOf(coatings),
        List.copyOf(schedule),
        List.of(),
        List.of());
  }
}
