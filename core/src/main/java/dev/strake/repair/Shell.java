package dev.strake.repair;

import dev.strake.mesh.Mesh;
import java.io.Serializable;

/**
 * Oriented faces of one part. The winding number of the part is the sum over its shells.
 *
 * @param mesh welded, with no unused vertex and no face without area
 * @param closed whether every edge is run through equally often in both directions, so that the
 *     winding number is a whole number everywhere; a closed shell that faces inwards is a cavity
 */
public record Shell(Mesh mesh, boolean closed) implements Serializable {}
