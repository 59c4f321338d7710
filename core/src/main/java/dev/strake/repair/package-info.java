/** Turns meshes as CAD programs export them into oriented shells. */
@NullMarked
package dev.strake.repair;

import org.jspecify.annotations.NullMarked;
