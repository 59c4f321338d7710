package dev.strake.scene;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A line of the paint schedule. Space, zone and part are globs; one that is absent fits all. */
public record Rule(
    @Nullable String space, @Nullable String zone, @Nullable String part, Coating coating)
    implements Serializable {}
