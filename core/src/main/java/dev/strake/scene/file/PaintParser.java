package dev.strake.scene.file;

import dev.strake.io.Glob;
import dev.strake.scene.Coating;
import dev.strake.scene.Coating.Coat;
import dev.strake.scene.Rule;
import dev.strake.scene.SceneBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the coatings and the schedule of a scene file. */
final class PaintParser {
  private PaintParser() {}

  static void read(Node scene, SceneBuilder builder) {
    Map<String, Coating> coatings = new LinkedHashMap<>();
    Node listed = scene.find("coatings");
    if (listed != null && !listed.isBlank()) {
      listed.entries().forEach((name, body) -> coatings.put(name, coating(name, body)));
    }
    coatings.values().forEach(builder::coating);
    List<String> zones = scene.listAt("zones").stream().map(z -> z.get("name").text()).toList();
    for (Node rule : scene.listAt("schedule")) {
      Node name = rule.allowOnly("space", "zone", "part", "coating").get("coating");
      Coating coating = coatings.get(name.text());
      if (coating == null) {
        throw name.error(
            "there is no coating '"
                + name.text()
                + "'. Add it under 'coatings'."
                + Spelling.suggestion(name.text(), coatings.keySet()));
      }
      String zone = pattern(rule, "zone");
      if (zone != null && zones.stream().noneMatch(Glob.of(zone)::matches)) {
        throw rule.get("zone")
            .error(
                "no zone matches '"
                    + zone
                    + "'. Add it under 'zones'."
                    + Spelling.suggestion(zone, zones));
      }
      builder.rule(new Rule(pattern(rule, "space"), zone, pattern(rule, "part"), coating));
    }
  }

  private static @Nullable String pattern(Node rule, String key) {
    return rule.has(key) ? rule.get(key).pattern() : null;
  }

  private static Coating coating(String name, Node body) {
    body.allowOnly("loss", "coats");
    double loss = body.has("loss") ? body.get("loss").share() : 0;
    if (loss < 0 || loss >= 1) {
      throw body.get("loss").expected("a share from 0 to below 1, such as 0.3 or 30%");
    }
    return new Coating(
        name, loss, body.get("coats").list().stream().map(PaintParser::coat).toList());
  }

  private static Coat coat(Node body) {
    body.allowOnly("paint", "dft_um", "volume_solids");
    double thickness = body.get("dft_um").number();
    if (thickness <= 0) {
      throw body.get("dft_um").expected("a thickness in micrometres, above zero");
    }
    double solids = body.get("volume_solids").share();
    if (solids <= 0 || solids > 1) {
      throw body.get("volume_solids").expected("a share above 0 and up to 1, such as 0.6 or 60%");
    }
    return new Coat(body.get("paint").text(), thickness, solids);
  }
}
