package dev.strake.scene;

import java.io.Serializable;
import java.util.List;

/**
 * A stack of coats.
 *
 * @param loss the share of the paint that never reaches the steel, from 0 up to but not 1
 */
public record Coating(String name, double loss, List<Coat> coats) implements Serializable {
  /**
   * One layer of one paint.
   *
   * @param dftMicrons dry film thickness
   * @param volumeSolids the share of the wet paint that stays, above 0 and at most 1
   */
  public record Coat(String paint, double dftMicrons, double volumeSolids)
      implements Serializable {}
}
