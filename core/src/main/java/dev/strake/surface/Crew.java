package dev.strake.surface;

import dev.strake.brick.Body;
import dev.strake.io.Internal;
import java.util.List;

/** Whatever carries out the work in bricks: threads, a cluster, or the record of an earlier run. */
@Internal
@FunctionalInterface
public interface Crew {
  /** This machine's cores. */
  Crew LOCAL = (bodies, work) -> work.parallelStream().map(each -> each.survey(bodies)).toList();

  /** The surveys of the assignments, in order. The bodies are the same in every call of a run. */
  List<byte[]> survey(List<Body> bodies, List<Assignment> work);
}
