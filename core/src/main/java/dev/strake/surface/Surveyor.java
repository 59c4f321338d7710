package dev.strake.surface;

import dev.strake.brick.Body;
import dev.strake.geom.Vec3;
import dev.strake.surface.Assignment.Goal;
import dev.strake.surface.Assignment.Landing;
import dev.strake.surface.Sketch.State;
import dev.strake.surface.Survey.Seam;
import dev.strake.surface.Survey.Tally;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Carries out one assignment. */
final class Surveyor {
  private final Assignment assignment;
  private final Facets facets;
  private final BrickCutter cutter;
  private final Pieces pieces;
  private final Probe probe;

  Surveyor(Assignment assignment, List<Body> bodies) {
    this.assignment = assignment;
    this.facets = new Facets(bodies, assignment.brick(), assignment.gauge());
    this.cutter = BrickCutter.cut(facets);
    this.pieces = cutter.pieces;
    this.probe = new Probe(cutter);
  }

  Survey survey() {
    if (assignment.goal() == Goal.SEAMS) {
      return surveySeams();
    }
    Labels labels = new Labels(pieces, probe);
    boolean full = assignment.goal() == Goal.AREAS_AND_PIECES || assignment.detail() == 0;
    Survey survey = new Survey(labels.count(), assignment.detail(), full);
    addLandings(survey, labels::of);
    if (assignment.goal() != Goal.LANDINGS) {
      addPorts(survey, labels::of);
      cutter.zoneSets.addTo(survey.zones);
      double[] areas = addSums(survey, labels);
      Draughtsman draughtsman = new Draughtsman(pieces, labels, survey, full);
      for (int first = 0, end; first < pieces.count(); first = end) {
        end = pieces.endOfFace(first);
        draughtsman.drawFace(first, end, areas);
      }
    }
    return survey;
  }

  private Survey surveySeams() {
    Survey survey = new Survey(pieces.count(), 0, false);
    Table seams = survey.seams;
    SeamWalker walker =
        new SeamWalker(
            pieces,
            probe,
            (from, to, length, sharp, x, y, z) -> {
              int row = seams.addRow();
              seams.setWhole(row, Seam.FIRST, from);
              seams.setWhole(row, Seam.SECOND, to);
              seams.setReal(row, Seam.LENGTH, length);
              for (int axis = 0; axis < 3; axis++) {
                seams.setReal(row, Seam.MIDDLE + axis, facets.frame.toScene.apply(axis, x, y, z));
              }
            });
    for (int piece = 0; piece < pieces.count(); piece++) {
      if (pieces.hasCore(piece)) {
        walker.walk(piece);
      }
    }
    addLandings(survey, piece -> piece);
    addPorts(survey, piece -> piece);
    return survey;
  }

  private void addLandings(Survey survey, IntUnaryOperator labelOf) {
    for (Landing landing : assignment.landings()) {
      Vec3 start = facets.frame.fromScene.apply(landing.start());
      Vec3 step = facets.frame.fromScene.applyToDirection(landing.step());
      probe.focusOn(start.x(), start.y(), start.z(), step.length());
      int piece = probe.follow(start.x(), start.y(), start.z(), step.x(), step.y(), step.z());
      int row = survey.landings.addRow();
      survey.landings.setWhole(row, 0, piece < 0 ? -1 : labelOf.applyAsInt(piece));
    }
  }

  private void addPorts(Survey survey, IntUnaryOperator labelOf) {
    Ports ports = new Ports(pieces, survey.ports);
    for (int piece = 0; piece < pieces.count(); piece++) {
      ports.add(piece, labelOf.applyAsInt(piece));
    }
  }

  /** Adds the tallies and the regions, and returns the area that each piece has in the brick. */
  private double[] addSums(Survey survey, Labels labels) {
    RegionSum[] regions = new RegionSum[labels.count()];
    for (int label = 0; label < regions.length; label++) {
      regions[label] = new RegionSum(pieces);
    }
    double[] areas = new double[pieces.count()];
    Polygon share = new Polygon();
    for (int piece = 0; piece < pieces.count(); piece++) {
      if (!pieces.shareOfBrick(piece, share)) {
        continue;
      }
      areas[piece] = share.area;
      if (labels.isWall(piece)) {
        regions[labels.of(piece)].add(piece, share);
      }
      if (pieces.state(piece) == State.PAINTED) {
        Table tallies = survey.tallies;
        int row = tallyRow(tallies, piece, labels.of(piece));
        tallies.setReal(row, Tally.AREA, tallies.real(row, Tally.AREA) + share.area);
        double edges = tallies.real(row, Tally.FREE_EDGES) + labels.freeEdges(piece);
        tallies.setReal(row, Tally.FREE_EDGES, edges);
      }
    }
    for (RegionSum region : regions) {
      region.total().addTo(survey.regions);
    }
    return areas;
  }

  /** Pieces come body by body, so a row to add to can only be among the last. */
  private int tallyRow(Table tallies, int piece, int label) {
    int body = facets.bodyNumber(pieces.face(piece) >> 1);
    for (int row = tallies.rows() - 1; row >= 0 && tallies.whole(row, Tally.BODY) == body; row--) {
      if (tallies.whole(row, Tally.LABEL) == label
          && tallies.whole(row, Tally.ZONE_SET) == pieces.zoneSet(piece)) {
        return row;
      }
    }
    int row = tallies.addRow();
    tallies.setWhole(row, Tally.BODY, body);
    tallies.setWhole(row, Tally.LABEL, label);
    tallies.setWhole(row, Tally.ZONE_SET, pieces.zoneSet(piece));
    tallies.setReal(row, Tally.AREA, 0);
    tallies.setReal(row, Tally.FREE_EDGES, 0);
    return row;
  }
}
