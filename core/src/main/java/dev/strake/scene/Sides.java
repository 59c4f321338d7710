package dev.strake.scene;

/** The sides of a sheet that are painted. */
public enum Sides {
  FRONT,
  BACK,
  BOTH
}
