package dev.strake.repair;

import dev.strake.mesh.Mesh;
import java.util.List;

/** A mesh as oriented shells. */
public record Repair(List<Shell> shells, boolean solid, Diagnosis diagnosis) {
  public static Repair of(Mesh mesh, Kind kind) {
    Diagnosis diagnosis = new Diagnosis(mesh.triangleCount(), 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    return new Repair(List.of(new Shell(mesh, kind != Kind.SHEET)), kind != Kind.SHEET, diagnosis);
  }
}
