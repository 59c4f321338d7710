package dev.strake.scene;

import dev.strake.geom.Unit;
import java.io.Serializable;
import java.util.List;

/**
 * Everything that a job is asked about. Lengths are in {@code unit}.
 *
 * @param contactGap faces nearer to each other than this touch; above zero
 * @param tolerance how far the faces of a tessellated shape may be from its formula
 * @param parts in the order listed, which decides who owns a flush face
 * @param warnings what reading and repair had to say, as sentences
 */
public record Scene(
    Unit unit,
    double contactGap,
    double tolerance,
    List<Part> parts,
    List<Zone> zones,
    List<NamedPoint> spaces,
    List<Coating> coatings,
    List<Rule> schedule,
    List<InputFile> inputs,
    List<String> warnings)
    implements Serializable {}
