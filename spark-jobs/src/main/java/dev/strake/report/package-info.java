/**
 * The files that people read after an area run: the summary, tables as CSV and as a workbook, a
 * page with a 3D view, and the counted surface as a mesh.
 *
 * <p>Each {@link dev.strake.report.Table} is built once and written by all three table writers, so
 * they cannot disagree. Figures are in metres and litres; points are in the scene's unit. Names
 * come from users' files and stay text everywhere. No file holds a time of day, so equal runs give
 * equal bytes. A previous run that cannot be read gives a warning, never a failure.
 */
@Internal
@NullMarked
package dev.strake.report;

import dev.strake.io.Internal;
import org.jspecify.annotations.NullMarked;
