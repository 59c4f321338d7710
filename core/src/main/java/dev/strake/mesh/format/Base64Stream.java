package dev.strake.mesh.format;

import dev.strake.io.BlockStream;
import java.io.IOException;

/**
 * Decodes base64 as VTK writes it. Unlike the JDK's decoder it goes on after padding, which
 * separates an array's header from its data, and takes no more characters than it was asked for.
 */
final class Base64Stream extends BlockStream {
  private final Bytes in;
  private int group;
  private int waiting;

  Base64Stream(Bytes in) {
    this.in = in;
  }

  @Override
  protected int readSome(byte[] into, int offset, int length) throws IOException {
    int count = 0;
    while (count < length && (waiting > 0 || decodeGroup())) {
      into[offset + count++] = (byte) (group >> (8 * --waiting));
    }
    return count == 0 ? -1 : count;
  }

  /** Turns four characters into up to three waiting bytes; false at the end. */
  private boolean decodeGroup() throws IOException {
    int digits = 0;
    group = 0;
    for (int taken = 0; taken < 4; ) {
      int next = in.read();
      if (next < 0) {
        break;
      } else if (next > ' ') {
        taken++;
        if (next != '=') {
          group = group << 6 | valueOf(next);
          digits++;
        }
      }
    }
    waiting = 6 * digits / 8;
    group >>= 6 * digits % 8;
    return waiting > 0;
  }

  private static int valueOf(int digit) {
    if (digit >= 'A' && digit <= 'Z') {
      return digit - 'A';
    } else if (digit >= 'a' && digit <= 'z') {
      return digit - 'a' + 26;
    } else if (digit >= '0' && digit <= '9') {
      return digit - '0' + 52;
    } else if (digit == '+' || digit == '/') {
      return digit == '+' ? 62 : 63;
    }
    throw new Malformed("the base64 data is damaged or cut short");
  }
}
