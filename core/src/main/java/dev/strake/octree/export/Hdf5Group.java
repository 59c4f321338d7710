package dev.strake.octree.export;

import dev.strake.io.BinaryOutput;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The little of HDF5 that a Chombo file needs: groups, scalar attributes, and contiguous datasets
 * of one dimension. HDF5 1.8 and later read it.
 *
 * <p>The file is a version 0 superblock, the datasets' contents, and then version 1 object headers,
 * children first. All sizes are known beforehand, so it is written in one pass, with no seek.
 */
final class Hdf5Group {
  private static final int SUPERBLOCK_BYTES = 96;
  private static final long NO_ADDRESS = -1;

  private static final int DATASPACE = 0x01;
  private static final int LINK_INFO = 0x02;
  private static final int DATATYPE = 0x03;
  private static final int FILL_VALUE = 0x05;
  private static final int LINK = 0x06;
  private static final int LAYOUT = 0x08;
  private static final int GROUP_INFO = 0x0A;
  private static final int ATTRIBUTE = 0x0C;

  private record Dataset(Hdf5Type type, long count, Consumer<BinaryOutput> content) {
    long bytes() {
      return count * type.size();
    }
  }

  private final List<byte[]> attributes = new ArrayList<>();
  private final Map<String, Hdf5Group> groups = new LinkedHashMap<>();
  private final Map<String, Dataset> datasets = new LinkedHashMap<>();

  /** Adds a group, and returns it. */
  Hdf5Group group(String name) {
    return groups.computeIfAbsent(name, unused -> new Hdf5Group());
  }

  /** Adds a dataset, whose content is asked for when the file is written. */
  Hdf5Group dataset(String name, Hdf5Type type, long count, Consumer<BinaryOutput> content) {
    datasets.put(name, new Dataset(type, count, content));
    return this;
  }

  Hdf5Group attribute(String name, int value) {
    return attribute(name, Hdf5Type.INT32, out -> out.int32(value));
  }

  Hdf5Group attribute(String name, double value) {
    return attribute(name, Hdf5Type.FLOAT64, out -> out.float64(value));
  }

  Hdf5Group attribute(String name, String value) {
    return attribute(name, Hdf5Type.text(value.length()), out -> out.text(value));
  }

  Hdf5Group attribute(String name, Hdf5Type type, Consumer<BinaryOutput> value) {
    byte[] label = encode(out -> out.text(name).int8(0));
    byte[] scalar = encode(out -> out.int64(1));
    attributes.add(
        message(
            ATTRIBUTE,
            out -> {
              out.int16(1).int16(label.length).int16(type.message().length).int16(scalar.length);
              value.accept(out.bytes(padded(label)).bytes(padded(type.message())).bytes(scalar));
            }));
    return this;
  }

  /** Writes a file with this group as its root. */
  void writeFile(BinaryOutput out) {
    Layout layout = new Layout(SUPERBLOCK_BYTES + contentBytes());
    long root = layout.place(this);
    out.int8(0x89).text("HDF\r\n\u001a\n");
    // Five version numbers of 0; 8-byte addresses and lengths; the usual sizes of B-tree nodes.
    out.bytes(new byte[5]).int8(8).int8(8).int8(0).int16(4).int16(16).int32(0);
    out.int64(0).int64(NO_ADDRESS).int64(layout.end()).int64(NO_ADDRESS);
    out.int64(0).int64(root).bytes(new byte[24]);
    for (Dataset dataset : layout.contents) {
      long end = out.position() + dataset.bytes();
      dataset.content().accept(out);
      if (out.position() != end) {
        throw new IllegalStateException("a dataset is not of the size that was declared");
      }
    }
    out.bytes(layout.headers.toByteArray());
  }

  private long contentBytes() {
    return datasets.values().stream().mapToLong(Dataset::bytes).sum()
        + groups.values().stream().mapToLong(Hdf5Group::contentBytes).sum();
  }

  /** Gives every object its address. */
  private static final class Layout {
    final List<Dataset> contents = new ArrayList<>();
    final ByteArrayOutputStream headers = new ByteArrayOutputStream();
    private final long firstHeader;
    private long nextContent = SUPERBLOCK_BYTES;

    Layout(long firstHeader) {
      this.firstHeader = firstHeader;
    }

    long end() {
      return firstHeader + headers.size();
    }

    long place(Hdf5Group group) {
      List<byte[]> messages = new ArrayList<>();
      messages.add(message(LINK_INFO, out -> out.int16(0).int64(NO_ADDRESS).int64(NO_ADDRESS)));
      messages.add(message(GROUP_INFO, out -> out.int16(0)));
      group.groups.forEach((name, child) -> messages.add(link(name, place(child))));
      group.datasets.forEach((name, dataset) -> messages.add(link(name, place(dataset))));
      messages.addAll(group.attributes);
      return header(messages);
    }

    private long place(Dataset dataset) {
      long address = nextContent;
      contents.add(dataset);
      nextContent += dataset.bytes();
      return header(
          List.of(
              message(
                  DATASPACE, out -> out.int8(1).int8(1).bytes(new byte[6]).int64(dataset.count())),
              message(DATATYPE, out -> out.bytes(dataset.type().message())),
              message(FILL_VALUE, out -> out.int8(2).int8(1).int8(2).int8(0)),
              message(LAYOUT, out -> out.int8(3).int8(1).int64(address).int64(dataset.bytes()))));
    }

    private long header(List<byte[]> messages) {
      long address = end();
      int bytes = messages.stream().mapToInt(message -> message.length).sum();
      headers.writeBytes(encode(out -> out.int16(1).int16(messages.size()).int32(1).int64(bytes)));
      messages.forEach(headers::writeBytes);
      return address;
    }

    private static byte[] link(String name, long address) {
      return message(LINK, out -> out.int16(1).int8(name.length()).text(name).int64(address));
    }
  }

  private static byte[] message(int type, Consumer<BinaryOutput> body) {
    byte[] bytes = padded(encode(body));
    return encode(out -> out.int16(type).int16(bytes.length).int32(0).bytes(bytes));
  }

  static byte[] encode(Consumer<BinaryOutput> writing) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    BinaryOutput out = new BinaryOutput(bytes);
    writing.accept(out);
    out.drain();
    return bytes.toByteArray();
  }

  /** Filled with zeros to a multiple of eight bytes. */
  static byte[] padded(byte[] bytes) {
    return Arrays.copyOf(bytes, (bytes.length + 7) / 8 * 8);
  }
}
