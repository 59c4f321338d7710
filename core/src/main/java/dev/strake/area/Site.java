package dev.strake.area;

import dev.strake.brick.Bodies;
import dev.strake.brick.Body;
import dev.strake.brick.Brick;
import dev.strake.brick.BrickList;
import dev.strake.io.InputException;
import dev.strake.scene.Scene;
import dev.strake.surface.Crew;
import dev.strake.surface.Gauge;
import java.util.List;
import java.util.Locale;

/** A tessellated scene, divided for a crew. */
record Site(Scene scene, Gauge gauge, List<Body> bodies, BrickList division, Crew crew) {
  static Site of(Scene scene, Crew crew, int anchorsPerBrick) {
    Gauge gauge = Gauge.forPaint(scene.contactGap());
    List<Body> bodies = Bodies.of(scene.parts(), scene.zones());
    double least = Gauge.CLEAR_OF_ROUNDING * Bodies.rounding(bodies);
    if (gauge.gap() < least) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "The contact gap of %.3g %s is lost in the rounding of coordinates this far from the"
                  + " origin. Set contact_gap above %.3g, or move the scene nearer.",
              gauge.gap(),
              scene.unit().symbol(),
              least));
    }
    BrickList division = BrickList.of(bodies, gauge.reach(), anchorsPerBrick);
    return new Site(scene, gauge, bodies, division, crew);
  }

  List<Brick> bricks() {
    return division.bricks();
  }
}
