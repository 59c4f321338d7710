package dev.strake.area;

import dev.strake.brick.BrickList;
import dev.strake.geom.Vec3;
import dev.strake.io.InputException;
import dev.strake.io.Internal;
import dev.strake.io.Warnings;
import dev.strake.scene.NamedPoint;
import dev.strake.scene.Scene;
import dev.strake.surface.AreaResult;
import dev.strake.surface.AreaResult.Entry;
import dev.strake.surface.AreaResult.Leak;
import dev.strake.surface.Assignment.Goal;
import dev.strake.surface.Crew;
import dev.strake.surface.Detail;
import dev.strake.surface.Sketch;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The painted area of a scene by part, zone and space, found by cutting its faces. */
public final class ExactArea {
  /** Area that no ray could place is worth a warning above this share of the total. */
  private static final double NOTABLE_STRAY_SHARE = 1e-4;

  private static final int RAYS = 32;

  /** A point that sees the sky in at most this many of the rays was meant to be enclosed. */
  private static final int FEW_RAYS = 2;

  private final Site site;
  private final Sightlines sightlines;
  private final Atlas atlas;
  private final Air air;
  private final Spaces spaces;
  private final Ledger ledger;

  ExactArea(Site site, boolean keepAllPieces) {
    this.site = site;
    this.sightlines = new Sightlines(site);
    Round round = new Round(site);
    IntStream.range(0, site.bricks().size()).forEach(round::include);
    NamedPoints points = new NamedPoints(site, sightlines, round);
    round.run(keepAllPieces ? Goal.AREAS_AND_PIECES : Goal.AREAS, Detail.of(site.bodies()));
    this.atlas = new Atlas(site, round);
    this.air = new Air(site, atlas, sightlines);
    this.spaces = new Spaces(site, atlas, air, sightlines, points.roots(atlas, air));
    this.ledger = new Ledger(site, atlas, spaces);
  }

  /**
   * Measures a scene on this machine's cores.
   *
   * @throws InputException if a shape is unbounded, or a named point is not in the air
   */
  public static AreaResult of(Scene scene) {
    return survey(scene.tessellated(), Crew.LOCAL, false).result();
  }

  /** Has a crew survey a tessellated scene. */
  @Internal
  public static ExactArea survey(Scene scene, Crew crew, boolean keepAllPieces) {
    return new ExactArea(Site.of(scene, crew, BrickList.ANCHORS_PER_BRICK), keepAllPieces);
  }

  /** Adds up, counting every brick as computed. The crew is called again if there are leaks. */
  @Internal
  public AreaResult result() {
    List<Entry> entries = ledger.entries();
    List<Leak> leaks = leaks();
    return new AreaResult(
        entries,
        spaces.list(),
        ledger.zoneSets(),
        leaks,
        site.gauge().smallestOpening() * site.scene().unit().metres(),
        new BrickSketch(site, atlas, ledger, false),
        site.bricks().size(),
        site.bricks().size(),
        warnings(entries, leaks));
  }

  /** Every piece, if the survey was asked to keep them all. */
  @Internal
  public Sketch allPieces() {
    return new BrickSketch(site, atlas, ledger, true);
  }

  private List<Leak> leaks() {
    List<Leak> leaks = new ArrayList<>();
    spaces
        .named()
        .forEach(
            (root, places) -> {
              if (places.stream().map(NamedPoint::name).distinct().count() > 1) {
                leaks.addAll(new LeakFinder(site, sightlines, bricksOf(root), places).leaks());
              }
            });
    return leaks;
  }

  private List<Integer> bricksOf(int root) {
    return IntStream.range(0, atlas.brickCount())
        .filter(
            brick ->
                IntStream.range(0, atlas.survey(brick).labels())
                    .anyMatch(label -> air.root(atlas.node(brick, label)) == root))
        .boxed()
        .toList();
  }

  private List<String> warnings(List<Entry> entries, List<Leak> leaks) {
    Warnings warnings = new Warnings();
    for (Leak leak : leaks) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "Spaces '%s' and '%s' are one: their air meets near %s %s."
                  + " If that is a manhole or a door, close it with a part whose role is divider.",
              leak.first(),
              leak.second(),
              Places.format(leak.place()),
              site.scene().unit().symbol()));
    }
    List<NamedPoint> outside = spaces.named().getOrDefault(air.outside(), List.of());
    if (outside.size() == 1 && looksEnclosed(outside.get(0).point())) {
      warnings.add(
          "Space '"
              + outside.get(0).name()
              + "' is open to the outside, so it has no volume and takes all the outer area."
              + " Name a point outside as well to be told where it leaks.");
    }
    double metres = site.scene().unit().metres();
    double stray = air.strayArea() * metres * metres;
    if (stray > NOTABLE_STRAY_SHARE * entries.stream().mapToDouble(Entry::area).sum()) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The space in front of %.3g m² of surface is uncertain, as in crevices or inside open"
                  + " solids. It went to a space nearby; totals by part and zone are not affected.",
              stray));
    }
    return warnings.sentences();
  }

  private boolean looksEnclosed(Vec3 point) {
    return IntStream.range(0, RAYS)
            .filter(
                i -> Double.isInfinite(sightlines.freeRun(point, Sightlines.direction(i, RAYS))))
            .count()
        <= FEW_RAYS;
  }
}
