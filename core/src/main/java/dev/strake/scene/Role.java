package dev.strake.scene;

/** What a part does to the painted area. */
public enum Role {
  /** Is painted, and hides what it touches. */
  PAINT,
  /** Hides what it touches, and is not counted. */
  MASK,
  /** Closes an opening between spaces; is neither painted nor hides anything. */
  DIVIDER
}
