package dev.strake.job;

import dev.strake.brick.Body;
import dev.strake.brick.Cube;
import dev.strake.store.SurveyArchive;
import dev.strake.surface.Assignment;
import dev.strake.surface.Crew;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Passes on only the work that an earlier run has not done, and archives all for the next. */
final class ThriftyCrew implements Crew {
  private final Crew crew;
  private final Map<Long, byte[]> earlier;
  private final SurveyArchive archive;
  private final Set<Cube> computed = new HashSet<>();

  ThriftyCrew(Crew crew, Map<Long, byte[]> earlier, SurveyArchive archive) {
    this.crew = crew;
    this.earlier = earlier;
    this.archive = archive;
  }

  /** How many bricks needed any work. */
  int bricksComputed() {
    return computed.size();
  }

  @Override
  public List<byte[]> survey(List<Body> bodies, List<Assignment> work) {
    long[] keys = work.stream().mapToLong(assignment -> assignment.key(bodies)).toArray();
    byte[][] known = new byte[keys.length][];
    List<Assignment> missing = new ArrayList<>();
    for (int i = 0; i < keys.length; i++) {
      byte[] survey = earlier.get(keys[i]);
      if (survey != null && work.get(i).accepts(survey)) {
        known[i] = survey;
      } else {
        missing.add(work.get(i));
        computed.add(work.get(i).brick().cube());
      }
    }
    Iterator<byte[]> fresh = crew.survey(bodies, missing).iterator();
    for (int i = 0; i < keys.length; i++) {
      known[i] = known[i] == null ? fresh.next() : known[i];
    }
    archive.add(keys, known);
    return List.of(known);
  }
}
