package dev.strake.scene.file;

import dev.strake.repair.Kind;
import dev.strake.scene.Role;
import dev.strake.scene.Sides;
import dev.strake.scene.Treatment;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What an entry, a rule or a row of a parts list says about a part; null where it says nothing. */
record Assignment(
    @Nullable Role role, @Nullable Kind kind, @Nullable Sides sides, @Nullable Boolean omit)
    implements Serializable {
  static final Assignment NOTHING = new Assignment(null, null, null, null);

  /** The role, kind and sides in a mapping. */
  static Assignment read(Node map, @Nullable Boolean omit) {
    Assignment given =
        new Assignment(
            map.has("role") ? map.get("role").choice(Role.class) : null,
            map.has("kind") ? map.get("kind").choice(Kind.class) : null,
            map.has("sides") ? map.get("sides").choice(Sides.class) : null,
            omit);
    if (given.kind == Kind.SOLID && given.sides != null && given.sides != Sides.FRONT) {
      throw map.get("sides").error("a solid is painted on its outside only. Make it kind: sheet.");
    }
    return given;
  }

  /** This, with its gaps filled from another. */
  Assignment over(Assignment other) {
    return new Assignment(
        role == null ? other.role : role,
        kind == null ? other.kind : kind,
        sides == null ? other.sides : sides,
        omit == null ? other.omit : omit);
  }

  boolean omits() {
    return omit != null && omit;
  }

  Treatment treatment() {
    return new Treatment(
        role == null ? Role.PAINT : role,
        kind == null ? Kind.AUTO : kind,
        sides == null ? Sides.FRONT : sides);
  }
}
