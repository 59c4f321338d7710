/**
 * Reads mesh files and point files.
 *
 * <p>Coordinates and axes stay as the file has them; a declared unit is reported, not applied.
 * Triangles keep the file's order and orientation, and those of one polygon are consecutive.
 * Nothing is repaired here.
 *
 * <p>A file that is cut short, contradicts itself or passes one of the limits is refused whole with
 * an {@link dev.strake.io.InputException}. Content that is skipped but could be surface gives a
 * warning. No reader opens anything outside the file's own folder or archive.
 */
@NullMarked
package dev.strake.mesh.format;

import org.jspecify.annotations.NullMarked;
