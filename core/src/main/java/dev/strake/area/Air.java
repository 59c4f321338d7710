package dev.strake.area;

import dev.strake.area.Round.Ticket;
import dev.strake.io.DisjointSets;
import dev.strake.surface.Assignment.Goal;
import dev.strake.surface.Region;
import dev.strake.surface.Region.Lookout;
import dev.strake.surface.Survey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Joins the nodes that border the same air; each such set is known by its root.
 *
 * <p>Ports join them into connected surfaces. One that holds air within it is the outer wall of a
 * space. Any other is an island, and belongs with whatever a ray from its tip comes to.
 */
final class Air {
  /** Lengths in contact gaps. No ray is spent on a surface smaller than a square of this side. */
  private static final double CRUMB = 30;

  /** The volume of a wall, divided by its area, is clear of the rule's own error above this. */
  private static final double ROOMY = 10;

  /** Air between faces that do not touch is thicker than the gap; half that is per unit of wall. */
  private static final double THIN = 0.25;

  private final Site site;
  private final Atlas atlas;
  private final Sightlines sightlines;
  private final DisjointSets sets;
  private final int sky;

  /** By root, ascending. */
  private Map<Integer, Region> regions = new TreeMap<>();

  private double strayArea;

  Air(Site site, Atlas atlas, Sightlines sightlines) {
    this.site = site;
    this.atlas = atlas;
    this.sightlines = sightlines;
    this.sky = atlas.nodeCount();
    this.sets = new DisjointSets(sky + 1);
    atlas.forEachJoin((first, second, length) -> sets.join(first, second));
    for (int brick = 0; brick < atlas.brickCount(); brick++) {
      Survey survey = atlas.survey(brick);
      for (int label = 0; label < survey.labels(); label++) {
        regions.merge(root(atlas.node(brick, label)), survey.region(label), Region::plus);
      }
    }
    for (int lookout = 0; lookout < Region.LOOKOUTS; lookout++) {
      placeIslands(lookout);
    }
    placeStrays();
  }

  int root(int node) {
    return sets.root(node);
  }

  /** The root of the air around everything. */
  int outside() {
    return root(sky);
  }

  /** The walls of every space, by root. The outside is missing if it borders nothing. */
  Map<Integer, Region> regions() {
    return regions;
  }

  /** The area that no ray could place, and that went to a space nearby. */
  double strayArea() {
    return strayArea;
  }

  private boolean holdsAir(Region region, double thickness) {
    double doubt = region.imbalance().length() * region.bounds().diagonal() / 6;
    return region.volume() > thickness * site.gauge().gap() * region.area() + doubt;
  }

  private boolean isCrumb(Region region) {
    double side = CRUMB * site.gauge().gap();
    return region.area() < side * side;
  }

  private void placeIslands(int lookout) {
    List<Integer> islands = new ArrayList<>();
    List<Lookout> posts = new ArrayList<>();
    regions.forEach(
        (root, region) -> {
          Lookout post = region.lookouts().get(lookout);
          if (root != outside() && !holdsAir(region, ROOMY) && !isCrumb(region) && post.exists()) {
            islands.add(root);
            posts.add(post);
          }
        });
    List<@Nullable Sight> sights =
        posts.parallelStream().map(p -> sightlines.look(p.point(), p.direction())).toList();
    Round round = new Round(site);
    Map<Integer, Ticket> tickets = new HashMap<>();
    for (int i = 0; i < islands.size(); i++) {
      if (sights.get(i) instanceof Sight.Face face) {
        tickets.put(islands.get(i), round.ask(face));
      } else if (sights.get(i) instanceof Sight.Sky) {
        sets.join(islands.get(i), sky);
      }
    }
    round.run(Goal.LANDINGS, 0);
    tickets.forEach(
        (island, ticket) -> {
          int node = atlas.node(ticket.brick(), round.label(ticket));
          if (node >= 0) {
            sets.join(island, node);
          }
        });
    regroup();
  }

  /** Gives what is neither outside nor a wall to the space that has most of the same brick. */
  private void placeStrays() {
    Map<Integer, Integer> homes = new TreeMap<>();
    regions.forEach(
        (root, region) -> {
          if (root != outside() && !holdsAir(region, THIN)) {
            homes.put(root, sky);
            strayArea += region.area();
          }
        });
    for (int brick = 0; brick < atlas.brickCount() && !homes.isEmpty(); brick++) {
      Survey survey = atlas.survey(brick);
      int host = -1;
      double most = 0;
      for (int label = 0; label < survey.labels(); label++) {
        int node = atlas.node(brick, label);
        if (!homes.containsKey(root(node)) && survey.region(label).area() > most) {
          most = survey.region(label).area();
          host = node;
        }
      }
      for (int label = 0; label < survey.labels() && host >= 0; label++) {
        homes.replace(root(atlas.node(brick, label)), host);
      }
    }
    homes.forEach(sets::join);
    regroup();
  }

  private void regroup() {
    Map<Integer, Region> joined = new TreeMap<>();
    regions.forEach((root, region) -> joined.merge(root(root), region, Region::plus));
    regions = joined;
  }
}
