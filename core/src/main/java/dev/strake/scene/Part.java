package dev.strake.scene;

import dev.strake.field.ImplicitFunction;
import dev.strake.geom.Transform;
import dev.strake.repair.Shell;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One placed object of a scene.
 *
 * @param name unique within the scene
 * @param solid whether it has an inside; a sheet has none, and a divider is always a sheet
 * @param sides the painted sides of a sheet; {@code FRONT} for a solid
 * @param shells repaired faces in the part's own frame, shared by all placements of one mesh; empty
 *     for a shape that is not tessellated yet
 * @param placement from the part's frame to the scene's; always a similarity that does not mirror
 * @param shape the formula, in the scene's frame, of a part that is a shape
 * @param rawArea the area of all faces as read and placed, each once, in the scene's unit squared
 */
public record Part(
    String name,
    Role role,
    boolean solid,
    Sides sides,
    List<Shell> shells,
    Transform placement,
    @Nullable ImplicitFunction shape,
    double rawArea)
    implements Serializable {}
