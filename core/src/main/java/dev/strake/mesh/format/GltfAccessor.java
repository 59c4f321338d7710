package dev.strake.mesh.format;

import dev.strake.io.Limits;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A glTF array of numbers or vectors, read in place: strided, normalised or sparse. */
final class GltfAccessor {
  /** Evenly spaced elements that are known to lie inside their buffer. */
  private record Run(Blob blob, long start, long stride, Scalar type) {
    double get(int element, int component) {
      return blob.get(type, start + element * stride + (long) component * type.size());
    }
  }

  private final int count;
  private final double divisor;
  private final @Nullable Run dense;
  private final int sparseCount;
  private final @Nullable Run sparseIndices;
  private final @Nullable Run sparseValues;

  /** Opens an accessor that must have {@code width} numbers in each element. */
  GltfAccessor(GltfFile file, long index, int width) throws IOException {
    Json accessor = file.json().object("accessors", index);
    String shape = width == 1 ? "SCALAR" : "VEC" + width;
    if (!accessor.string("type").equals(shape)) {
      throw new Malformed("accessor " + index + " should be of type " + shape);
    }
    count = size(accessor);
    Scalar type = componentType(accessor);
    divisor = accessor.isTrue("normalized") ? largest(type) : 1;
    dense = accessor.has("bufferView") ? run(file, accessor, type, width, count) : null;
    Json sparse = accessor.object("sparse");
    sparseCount = accessor.has("sparse") ? size(sparse) : 0;
    if (sparseCount == 0) {
      sparseIndices = null;
      sparseValues = null;
      return;
    }
    Json indices = sparse.object("indices");
    sparseIndices = run(file, indices, componentType(indices), 1, sparseCount);
    sparseValues = run(file, sparse.object("values"), type, width, sparseCount);
    double previous = -1;
    for (int i = 0; i < sparseCount; i++) {
      double element = sparseIndices.get(i, 0);
      if (!(element > previous && element < count)) {
        throw new Malformed("the sparse indices of accessor " + index + " are out of order");
      }
      previous = element;
    }
  }

  int count() {
    return count;
  }

  /** Whether the file gives any values; if not they are all zero, or left to an extension. */
  boolean hasData() {
    return dense != null || sparseCount > 0;
  }

  double get(int element, int component) {
    double value = dense == null ? 0 : dense.get(element, component);
    if (sparseIndices != null && sparseValues != null) {
      int low = 0;
      int high = sparseCount - 1;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (sparseIndices.get(middle, 0) < element) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      value = sparseIndices.get(low, 0) == element ? sparseValues.get(low, component) : value;
    }
    return divisor == 1 ? value : Math.max(value / divisor, -1);
  }

  private static int size(Json counted) {
    long count = counted.count("count");
    if (count > 3L * Limits.TRIANGLES) {
      throw Malformed.pastLimit(3L * Limits.TRIANGLES, "elements in one accessor");
    }
    return (int) count;
  }

  private static Run run(GltfFile file, Json user, Scalar type, int width, int count)
      throws IOException {
    long index = user.count("bufferView");
    Json view = file.json().object("bufferViews", index);
    long size = (long) width * type.size();
    long stride = view.count("byteStride", 0) == 0 ? size : view.count("byteStride");
    long offset = user.count("byteOffset", 0);
    long length = view.count("byteLength");
    if (stride < size || (count > 0 && offset + (count - 1.0) * stride + size > length)) {
      throw new Malformed("an accessor promises more than buffer view " + index + " holds");
    }
    Blob blob = file.buffer(view.count("buffer"));
    long start = view.count("byteOffset", 0);
    if (start + length > blob.length()) {
      throw Malformed.cutShort("buffer view " + index + " reaches past the end of its buffer");
    }
    return new Run(blob, start + offset, stride, type);
  }

  private static Scalar componentType(Json accessor) {
    long code = accessor.count("componentType");
    return switch ((int) Math.min(code, Integer.MAX_VALUE)) {
      case 5120 -> Scalar.INT8;
      case 5121 -> Scalar.UINT8;
      case 5122 -> Scalar.INT16;
      case 5123 -> Scalar.UINT16;
      case 5124 -> Scalar.INT32;
      case 5125 -> Scalar.UINT32;
      case 5126 -> Scalar.FLOAT32;
      case 5130 -> Scalar.FLOAT64;
      default -> throw new Malformed(code + " is not a component type of glTF");
    };
  }

  private static double largest(Scalar type) {
    return switch (type) {
      case INT8 -> 127;
      case UINT8 -> 255;
      case INT16 -> 32767;
      case UINT16 -> 65535;
      default -> 1;
    };
  }
}
