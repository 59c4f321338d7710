package dev.strake.io;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.zip.CRC32C;

/**
 * Stored bytes that say what they are and prove that they are whole.
 *
 * <p>The layout is the same in every version, little-endian: the letters {@code STRK}, the kind
 * padded with spaces to 12 bytes, the version (4 bytes), the id (8), the payload's length (4), the
 * payload, and the CRC-32C of all that (4).
 *
 * @param kind what the payload is, in at most 12 ASCII letters, as a message should call it
 * @param version the newest layout of the payload that this code knows, from 1
 */
@Internal
public record Envelope(String kind, int version) {
  private static final byte[] MAGIC = "STRK".getBytes(US_ASCII);
  private static final int KIND_BYTES = 12;
  private static final int VERSION_AT = MAGIC.length + KIND_BYTES;
  private static final int ID_AT = VERSION_AT + Integer.BYTES;
  private static final int LENGTH_AT = ID_AT + Long.BYTES;
  private static final int PAYLOAD_AT = LENGTH_AT + Integer.BYTES;

  /** How much longer sealed bytes are than their payload. */
  public static final int OVERHEAD = PAYLOAD_AT + Integer.BYTES;

  /**
   * What an envelope held.
   *
   * @param id the writer's mark of the whole that these bytes belong to
   * @param payload little-endian and backed by an array, from position 0 to its limit
   */
  public record Contents(int version, long id, ByteBuffer payload) {}

  public Envelope {
    if (kind.isEmpty() || kind.length() > KIND_BYTES || !US_ASCII.newEncoder().canEncode(kind)) {
      throw new IllegalArgumentException("kind must be 1 to 12 ASCII letters: " + kind);
    }
    if (version < 1) {
      throw new IllegalArgumentException("version must be 1 or more: " + version);
    }
  }

  public byte[] seal(long id, byte[] payload) {
    return seal(id, ByteBuffer.wrap(payload));
  }

  /** Seals the buffer's remaining bytes, leaving its position alone. */
  public byte[] seal(long id, ByteBuffer payload) {
    byte[] sealed = new byte[Math.addExact(payload.remaining(), OVERHEAD)];
    ByteBuffer out = ByteBuffer.wrap(sealed).order(ByteOrder.LITTLE_ENDIAN);
    out.put(MAGIC).put(paddedKind()).putInt(version).putLong(id).putInt(payload.remaining());
    out.put(payload.duplicate()).putInt(checksum(sealed));
    return sealed;
  }

  /** Writes a file that is one envelope. */
  public void write(Location file, long id, byte[] payload) throws IOException {
    byte[] sealed = seal(id, payload);
    try (OutputStream out = file.create()) {
      out.write(sealed);
    }
  }

  /**
   * Reads a file that is one envelope.
   *
   * @throws InputException if it is missing, damaged, of another kind or of a newer version
   */
  public Contents read(Location file) throws IOException {
    try (InputStream in = file.open()) {
      return open(in.readAllBytes(), file.toString());
    } catch (NoSuchFileException | FileNotFoundException e) {
      throw new InputException(file + " is missing. Restore it, or make the result again.", e);
    }
  }

  /** As {@link #read(Location)}, and refuses a file whose id is another. */
  public Contents read(Location file, long id) throws IOException {
    return requireId(read(file), id, file.toString());
  }

  /** As {@link #open(byte[], String)}, and refuses bytes whose id is another. */
  public Contents open(byte[] sealed, String place, long id) {
    return requireId(open(sealed, place), id, place);
  }

  /**
   * Checks sealed bytes and gives a view of their payload.
   *
   * @param place where they come from, to start a message with
   * @throws InputException if they are damaged, of another kind or of a newer version
   */
  public Contents open(byte[] sealed, String place) {
    int magic = Math.min(sealed.length, MAGIC.length);
    if (!Arrays.equals(sealed, 0, magic, MAGIC, 0, magic)) {
      throw unusable(place, "does not start as a Strake " + kind + " does");
    }
    ByteBuffer in = ByteBuffer.wrap(sealed).order(ByteOrder.LITTLE_ENDIAN);
    int length = sealed.length - OVERHEAD;
    if (length < 0 || length < in.getInt(LENGTH_AT)) {
      throw unusable(place, "is cut short after " + sealed.length + " bytes");
    }
    if (in.getInt(PAYLOAD_AT + length) != checksum(sealed)) {
      throw unusable(place, "is damaged: its checksum does not match");
    }
    if (!Arrays.equals(sealed, MAGIC.length, VERSION_AT, paddedKind(), 0, KIND_BYTES)) {
      String found = new String(sealed, MAGIC.length, KIND_BYTES, US_ASCII).strip();
      throw unusable(place, "is of the kind " + found + ", not " + kind);
    }
    int found = in.getInt(VERSION_AT);
    if (found > version) {
      throw tooNew(place, found, version);
    }
    return new Contents(
        found, in.getLong(ID_AT), in.slice(PAYLOAD_AT, length).order(ByteOrder.LITTLE_ENDIAN));
  }

  /** The refusal of anything that a later Strake wrote. */
  public static InputException tooNew(String place, long found, int known) {
    return new InputException(
        place
            + " has format version "
            + found
            + ", but this Strake reads up to version "
            + known
            + ". Use a newer Strake.");
  }

  private static Contents requireId(Contents contents, long id, String place) {
    if (contents.id() != id) {
      throw unusable(place, "comes from another run than the files around it");
    }
    return contents;
  }

  private static InputException unusable(String place, String fault) {
    return new InputException(place + " " + fault + ". Restore it, or make the result again.");
  }

  private byte[] paddedKind() {
    return (kind + " ".repeat(KIND_BYTES - kind.length())).getBytes(US_ASCII);
  }

  private static int checksum(byte[] sealed) {
    CRC32C crc = new CRC32C();
    crc.update(sealed, 0, sealed.length - Integer.BYTES);
    return (int) crc.getValue();
  }
}
