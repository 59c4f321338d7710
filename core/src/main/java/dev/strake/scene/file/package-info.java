/**
 * Reads what users hand to a command, a scene file or mesh files, folders and globs, into a {@link
 * dev.strake.scene.Scene}. Start at {@link dev.strake.scene.file.SceneReader}.
 *
 * <p>A scene file is one YAML or JSON document; paths in it are relative to it. Every fault is an
 * {@link dev.strake.io.InputException} that names the file, the line and the fix.
 */
@NullMarked
package dev.strake.scene.file;

import org.jspecify.annotations.NullMarked;
