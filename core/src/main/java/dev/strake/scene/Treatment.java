package dev.strake.scene;

import dev.strake.repair.Kind;
import java.io.Serializable;

/**
 * What is to be made of a mesh.
 *
 * @param kind has no say for a divider, which is always a sheet
 * @param sides has a say only if the mesh turns out a sheet
 */
public record Treatment(Role role, Kind kind, Sides sides) implements Serializable {
  public static final Treatment PAINT = new Treatment(Role.PAINT, Kind.AUTO, Sides.FRONT);
  public static final Treatment MASK = new Treatment(Role.MASK, Kind.AUTO, Sides.FRONT);
  public static final Treatment DIVIDER = new Treatment(Role.DIVIDER, Kind.SHEET, Sides.FRONT);

  /** A painted sheet. */
  public static Treatment sheet(Sides sides) {
    return new Treatment(Role.PAINT, Kind.SHEET, sides);
  }
}
