package dev.strake.scene;

import dev.strake.geom.Vec3;
import java.io.Serializable;

/** Gives its name to the connected air around it. */
public record NamedPoint(String name, Vec3 point) implements Serializable {}
