package dev.strake.octree.build;

import dev.strake.io.Internal;
import dev.strake.octree.StoredGrid;
import java.util.List;

/**
 * A grid that was just written.
 *
 * @param bricks how many were looked at, on all levels
 * @param bricksComputed how many of those did not come from an interrupted run
 */
@Internal
public record GridResult(StoredGrid grid, int bricks, int bricksComputed, List<String> warnings) {}
