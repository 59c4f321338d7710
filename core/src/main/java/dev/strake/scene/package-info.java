/**
 * Parts with their roles, and what is asked about them. All lengths are in the unit of the scene.
 */
@NullMarked
package dev.strake.scene;

import org.jspecify.annotations.NullMarked;
