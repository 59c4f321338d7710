package dev.strake.area;

import dev.strake.brick.Bodies;
import dev.strake.brick.Body;
import dev.strake.brick.Brick;
import dev.strake.brick.BrickList;
import dev.strake.scene.Scene;
import dev.strake.surface.Crew;
import dev.strake.surface.Gauge;
import java.util.List;

/** A tessellated scene, divided for a crew. */
record Site(Scene scene, Gauge gauge, List<Body> bodies, BrickList division, Crew crew) {
  static Site of(Scene scene, Crew crew, int anchorsPerBrick) {
    Gauge gauge = Gauge.forPaint(scene.contactGap());
    List<Body> bodies = Bodies.of(scene.parts(), scene.zones());
    BrickList division = BrickList.of(bodies, gauge.reach(), anchorsPerBrick);
    return new Site(scene, gauge, bodies, division, crew);
  }

  List<Brick> bricks() {
    return division.bricks();
  }
}
