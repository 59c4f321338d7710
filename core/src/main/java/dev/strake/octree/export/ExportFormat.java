package dev.strake.octree.export;

import dev.strake.io.Location;
import dev.strake.octree.StoredGrid;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Optional;

/** The formats that a stored grid can be written in. */
public enum ExportFormat {
  /** An OpenVDB level set: the band of the finest level, and the sign everywhere. */
  VDB,
  /** An AMReX plotfile, which is a folder, with all levels. */
  AMREX,
  /** A Chombo HDF5 file with all levels, of which there may be ten. */
  CHOMBO,
  /** VTK's overlapping AMR with all levels. Its blocks go into a folder beside the file. */
  VTHB,
  /** The zero surface as a closed, manifold mesh. */
  PLY,
  /** A picture of the middle {@link Slice} across z. */
  PNG;

  /** Added to the name of a {@link #VTHB} file, it names the folder of its blocks. */
  public static final String BLOCKS_SUFFIX = ".blocks";

  static final String FIELD = "distance";

  /** The format that a file name suggests; plotfiles are known by {@code plt}. */
  public static Optional<ExportFormat> ofName(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    String extension = lower.contains(".") ? lower.substring(lower.lastIndexOf('.') + 1) : "";
    return switch (extension) {
      case "vdb" -> Optional.of(VDB);
      case "hdf5", "h5" -> Optional.of(CHOMBO);
      case "vthb" -> Optional.of(VTHB);
      case "ply" -> Optional.of(PLY);
      case "png" -> Optional.of(PNG);
      default -> lower.matches("plt[^.]*|.*plt\\d*") ? Optional.of(AMREX) : Optional.empty();
    };
  }

  /**
   * Writes a grid, replacing files of the same names.
   *
   * @throws dev.strake.io.InputException if this format cannot hold the grid, or a tile is damaged
   */
  public void write(StoredGrid grid, Location target) throws IOException {
    try {
      switch (this) {
        case VDB -> VdbFile.write(grid, target);
        case AMREX -> Plotfile.write(grid, target);
        case CHOMBO -> ChomboFile.write(grid, target);
        case VTHB -> VtkAmrFile.write(grid, target);
        case PLY -> PlyFile.write(grid, target);
        case PNG -> Slice.throughMiddle(grid, 2).writePng(Slice.DEFAULT_PIXELS, target);
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
