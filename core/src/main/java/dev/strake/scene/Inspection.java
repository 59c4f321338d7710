package dev.strake.scene;

import dev.strake.io.Internal;
import java.util.List;

/**
 * A scene, and what repair found in each part.
 *
 * @param parts in the scene's order, with those that were left out for having no area
 */
@Internal
public record Inspection(Scene scene, List<RepairedPart> parts) {}
