package dev.strake.area;

import dev.strake.area.Round.Ticket;
import dev.strake.geom.Vec3;
import dev.strake.io.InputException;
import dev.strake.scene.NamedPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Finds the air that each of a scene's named points lies in, by what can be seen from it. */
final class NamedPoints {
  private static final int DIRECTIONS = 16;

  /** More than one, since a ray may land too near the edge of a piece to tell. */
  private static final int LANDINGS = 3;

  /** No tickets for a point that sees the sky. */
  private record View(NamedPoint place, boolean seesSky, List<Ticket> tickets) {}

  private final Round round;
  private final List<View> views = new ArrayList<>();

  /**
   * Adds the points' questions to a round that has yet to run.
   *
   * @throws InputException if a point is inside a part
   */
  NamedPoints(Site site, Sightlines sightlines, Round round) {
    this.round = round;
    for (NamedPoint place : site.scene().spaces()) {
      sightlines
          .partAround(place.point())
          .ifPresent(
              part -> {
                String name = site.scene().parts().get(part).name();
                throw misplaced(place, "is inside the part '" + name + "'");
              });
      views.add(look(place, sightlines));
    }
  }

  private View look(NamedPoint place, Sightlines sightlines) {
    List<Ticket> tickets = new ArrayList<>();
    for (int i = 0; i < DIRECTIONS && tickets.size() < LANDINGS; i++) {
      // Seven steps at a time, so that the first few directions are far apart.
      Vec3 direction = Sightlines.direction(7 * i % DIRECTIONS, DIRECTIONS);
      Sight sight = sightlines.look(place.point(), direction);
      if (sight instanceof Sight.Face face) {
        tickets.add(round.ask(face));
      } else if (sight != null) {
        return new View(place, true, List.of());
      }
    }
    return new View(place, false, tickets);
  }

  /** The root of each point's air, in the scene's order, once the round has run. */
  int[] roots(Atlas atlas, Air air) {
    return views.stream().mapToInt(view -> root(view, atlas, air)).toArray();
  }

  private int root(View view, Atlas atlas, Air air) {
    if (view.seesSky) {
      return air.outside();
    }
    for (Ticket ticket : view.tickets) {
      int node = atlas.node(ticket.brick(), round.label(ticket));
      if (node >= 0) {
        return air.root(node);
      }
    }
    throw misplaced(view.place, "is on a face, or in a crack between parts");
  }

  private static InputException misplaced(NamedPoint place, String fault) {
    return new InputException(
        String.format(
            Locale.ROOT,
            "The point of space '%s', %s, %s. Move it into the open air of that space.",
            place.name(),
            Places.format(place.point()),
            fault));
  }
}
