package dev.strake.area;

import dev.strake.brick.Brick;
import dev.strake.surface.Assignment;
import dev.strake.surface.Assignment.Goal;
import dev.strake.surface.Assignment.Landing;
import dev.strake.surface.Survey;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One pass of the crew over some bricks, and the surveys that it brings back. */
final class Round {
  /** Claims the label that a ray landed on, once the round has run. */
  record Ticket(int brick, int row) {}

  private final Site site;
  private final Map<Integer, List<Landing>> landings = new TreeMap<>();
  private final Map<Integer, Survey> surveys = new HashMap<>();

  Round(Site site) {
    this.site = site;
  }

  void include(int brick) {
    landings.computeIfAbsent(brick, number -> new ArrayList<>());
  }

  boolean includes(int brick) {
    return landings.containsKey(brick);
  }

  /** The numbers of the bricks included, ascending. */
  Collection<Integer> bricks() {
    return landings.keySet();
  }

  /** Includes the brick that a ray ends in, and asks what the ray lands on. */
  Ticket ask(Sight.Face sight) {
    List<Landing> inBrick = landings.computeIfAbsent(sight.brick(), number -> new ArrayList<>());
    inBrick.add(sight.landing());
    return new Ticket(sight.brick(), inBrick.size() - 1);
  }

  void run(Goal goal, double detail) {
    if (landings.isEmpty()) {
      return;
    }
    List<Assignment> work = new ArrayList<>();
    landings.forEach(
        (number, inBrick) -> {
          Brick brick = site.bricks().get(number);
          work.add(new Assignment(brick, site.gauge(), goal, detail, inBrick));
        });
    List<Survey> results =
        site.crew().survey(site.bodies(), work).parallelStream().map(Survey::fromBytes).toList();
    int next = 0;
    for (int number : landings.keySet()) {
      surveys.put(number, results.get(next++));
    }
  }

  Survey survey(int brick) {
    Survey survey = surveys.get(brick);
    if (survey == null) {
      throw new IllegalStateException("brick " + brick + " was not surveyed in this round");
    }
    return survey;
  }

  /** The label in the ticket's brick, or -1 if the ray landed on no piece. */
  int label(Ticket ticket) {
    return survey(ticket.brick).landings.whole(ticket.row, 0);
  }
}
