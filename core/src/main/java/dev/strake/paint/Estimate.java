package dev.strake.paint;

import dev.strake.scene.Coating;
import dev.strake.scene.Scene;
import dev.strake.surface.AreaResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The area and the paint of a scene: in total, and per coating, paint, space, zone and part. */
public final class Estimate {
  /** An entry of the result, with its coating or {@link Schedule#NONE}, and all its paint. */
  public record Line(AreaResult.Entry entry, int coating, double litres) {}

  /**
   * How much of one paint is needed.
   *
   * @param area the surface that gets it, counted once however many coats it gets
   */
  public record Paint(String name, double area, double litres) {}

  /** A space or a zone: its sums, and the same split by the index of the coating. */
  public record Region(Amount amount, SortedMap<Integer, Amount> byCoating) {
    private Region() {
      this(new Amount(), new TreeMap<>());
    }

    private void add(Line line) {
      amount.add(line);
      byCoating.computeIfAbsent(line.coating(), coating -> new Amount()).add(line);
    }
  }

  private final Schedule schedule;
  private final List<Line> lines = new ArrayList<>();
  private final Region whole = new Region();
  private final List<Amount> parts = new ArrayList<>();
  private final List<Region> spaces = new ArrayList<>();
  private final List<Region> zones = new ArrayList<>();
  private final List<String> warnings;

  private Estimate(Scene scene, AreaResult result) {
    schedule = new Schedule(scene, result);
    scene.parts().forEach(part -> parts.add(new Amount()));
    result.spaces().forEach(space -> spaces.add(new Region()));
    scene.zones().forEach(zone -> zones.add(new Region()));
    double[] rates = new double[schedule.coatings().size()];
    for (int coating = 0; coating < rates.length; coating++) {
      whole.byCoating().put(coating, new Amount());
      for (double rate : litresPerSquareMetre(schedule.coatings().get(coating)).values()) {
        rates[coating] += rate;
      }
    }
    boolean[] used = new boolean[scene.schedule().size()];
    for (AreaResult.Entry entry : result.entries()) {
      int rule = schedule.firstRule(entry.part(), entry.space(), entry.zoneSet());
      int coating = schedule.coatingOf(rule);
      if (rule != Schedule.NONE) {
        used[rule] = true;
      }
      add(
          new Line(entry, coating, rule == Schedule.NONE ? 0 : entry.area() * rates[coating]),
          result);
    }
    warnings = new ScheduleWarnings(scene, result, schedule).of(used, total(), spaces);
  }

  private void add(Line line, AreaResult result) {
    AreaResult.Entry entry = line.entry();
    lines.add(line);
    whole.add(line);
    parts.get(entry.part()).add(line);
    if (entry.space() >= 0) {
      spaces.get(entry.space()).add(line);
    }
    for (int zone : result.zoneSets().get(entry.zoneSet())) {
      zones.get(zone).add(line);
    }
  }

  public static Estimate of(Scene scene, AreaResult result) {
    return new Estimate(scene, result);
  }

  /** What a square metre of a coating takes of each paint, loss included, in order of use. */
  public static Map<String, Double> litresPerSquareMetre(Coating coating) {
    Map<String, Double> rates = new LinkedHashMap<>();
    for (Coating.Coat coat : coating.coats()) {
      double wet = coat.dftMicrons() / (1000 * coat.volumeSolids());
      rates.merge(coat.paint(), wet / (1 - coating.loss()), Double::sum);
    }
    return rates;
  }

  public Schedule schedule() {
    return schedule;
  }

  /** One for each entry of the result, in its order. */
  public List<Line> lines() {
    return Collections.unmodifiableList(lines);
  }

  public Amount total() {
    return whole.amount();
  }

  /** Every coating by its index, used or not, and {@link Schedule#NONE} if it occurs. */
  public SortedMap<Integer, Amount> coatings() {
    return Collections.unmodifiableSortedMap(whole.byCoating());
  }

  /** Every paint that a coating names, in order of first mention. */
  public List<Paint> paints() {
    Map<String, Paint> paints = new LinkedHashMap<>();
    for (Map.Entry<Integer, Amount> use : whole.byCoating().tailMap(0).entrySet()) {
      double area = use.getValue().area();
      litresPerSquareMetre(schedule.coatings().get(use.getKey()))
          .forEach(
              (name, rate) ->
                  paints.merge(
                      name,
                      new Paint(name, area, area * rate),
                      (a, b) -> new Paint(name, a.area() + b.area(), a.litres() + b.litres())));
    }
    return List.copyOf(paints.values());
  }

  /** One for each part of the scene, painted or not. */
  public List<Amount> parts() {
    return Collections.unmodifiableList(parts);
  }

  /** One for each space of the result. */
  public List<Region> spaces() {
    return Collections.unmodifiableList(spaces);
  }

  /** One for each zone of the scene. Surface in two zones counts in both. */
  public List<Region> zones() {
    return Collections.unmodifiableList(zones);
  }

  /** Sentences about rules that paint nothing and surface that no rule fits. */
  public List<String> warnings() {
    return warnings;
  }
}
