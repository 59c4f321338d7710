package dev.strake.mesh.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;

/** The paths by which glTF and 3MF files refer to their other parts. */
final class Uris {
  private Uris() {}

  /** Resolves escapes such as %20. A path with a bare percent sign was never escaped. */
  static String unescape(String path) {
    try {
      return URLDecoder.decode(path.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      return path;
    }
  }
}
