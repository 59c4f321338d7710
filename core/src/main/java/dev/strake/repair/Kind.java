package dev.strake.repair;

/** Whether a mesh is to have an inside. */
public enum Kind {
  /** A solid if its openings are under a tenth of its area, else a sheet. */
  AUTO,
  /** Has an inside: where its winding number is above one half. */
  SOLID,
  /** Has no inside and hides nothing, but divides spaces. */
  SHEET
}
