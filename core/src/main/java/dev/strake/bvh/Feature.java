package dev.strake.bvh;

/** The kind of place on a mesh where a nearest point lies. */
public enum Feature {
  VERTEX,
  EDGE,
  FACE
}
