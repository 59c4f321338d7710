/**
 * Files on local disks and Hadoop file systems, and result folders that appear whole or not at all.
 *
 * <p>A location from {@link dev.strake.store.Storage} means the same file on the driver and on
 * every executor. What the user can mend is an {@link dev.strake.io.InputException}; a failing disk
 * or service is an {@link java.io.IOException}.
 */
@Internal
@NullMarked
package dev.strake.store;

import dev.strake.io.Internal;
import org.jspecify.annotations.NullMarked;
