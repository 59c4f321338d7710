package dev.strake.area;

import dev.strake.surface.Assignment.Landing;

/** What a ray through the air comes to. */
sealed interface Sight {
  /** Nothing: its start is outside. */
  record Sky() implements Sight {}

  /** A face, so far away, in the brick of that number. */
  record Face(double distance, int brick, Landing landing) implements Sight {}
}
