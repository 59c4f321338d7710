package dev.strake.bvh;

/** A primitive with the volume that holds it, as partitioners and stop rules see it. */
public record Bounded<P>(P primitive, BoundingVolume volume) {}
