package dev.strake.scene;

import java.io.Serializable;
import java.util.List;

/**
 * A region whose painted area is reported by itself.
 *
 * @param solids the region is their union; their roles mean nothing
 */
public record Zone(String name, List<Part> solids) implements Serializable {}
