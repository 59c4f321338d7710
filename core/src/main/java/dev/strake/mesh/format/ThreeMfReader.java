package dev.strake.mesh.format;

import dev.strake.geom.Transform;
import dev.strake.io.Text;
import dev.strake.mesh.format.ThreeMfModel.Reference;
import dev.strake.mesh.format.ThreeMfModel.Resource;
import java.io.IOException;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Follows a 3MF file's build items and components, across its model documents, down to meshes. */
final class ThreeMfReader {
  private static final double DEFAULT_UNIT = 0.001;

  /** SolidWorks numbers the meshes so, and puts the part's name on the object around them. */
  private static final Pattern NUMBERED_BODY = Pattern.compile("body\\d+");

  private final Reading reading;
  private final ThreeMfArchive archive;
  private final Map<String, ThreeMfModel> models = new HashMap<>();
  private final IdentityHashMap<Resource, Assembly> assembled = new IdentityHashMap<>();
  private double metresPerUnit;

  private ThreeMfReader(Reading reading, ThreeMfArchive archive) {
    this.reading = reading;
    this.archive = archive;
  }

  static List<Item> read(Reading reading, ThreeMfArchive archive, String rootPath)
      throws IOException {
    return new ThreeMfReader(reading, archive).readBuild(rootPath);
  }

  private List<Item> readBuild(String rootPath) throws IOException {
    ThreeMfModel root = model(rootPath);
    metresPerUnit = root.metresPerUnit > 0 ? root.metresPerUnit : DEFAULT_UNIT;
    reading.declareUnit(metresPerUnit);
    Assembly build = new Assembly("", Transform.IDENTITY, null);
    for (Reference item : root.build) {
      build.add(place(item, false, 1));
    }
    long unused =
        root.objects.values().stream()
            .filter(object -> object.mesh() != null && !assembled.containsKey(object))
            .count();
    if (unused > 0) {
      reading.warn(unused + " of its meshes are in no build item and were left out.");
    }
    return build.items(reading);
  }

  private ThreeMfModel model(String path) throws IOException {
    ThreeMfModel model = models.get(path);
    if (model == null) {
      model = archive.parse(path, xml -> new ThreeMfModel(reading, xml, path));
      reading.placeIs("");
      models.put(path, model);
    }
    return model;
  }

  private Assembly place(Reference reference, boolean inNamedObject, int depth) throws IOException {
    Assembly.requireDepth(depth);
    ThreeMfModel model = model(reference.path());
    if (model.metresPerUnit > 0 && model.metresPerUnit != metresPerUnit) {
      reading.warn("its model documents disagree on the unit; that of the main one was used.");
    }
    Resource object = model.objects.get(reference.id());
    if (object == null) {
      throw new Malformed("object " + reference.id() + " is used but never defined");
    }
    Assembly content = assembled.get(object);
    if (content == null) {
      content = assemble(object, reference.id(), depth);
      assembled.put(object, content);
    }
    boolean numbered = inNamedObject && NUMBERED_BODY.matcher(object.name()).matches();
    Assembly placed = new Assembly(numbered ? "" : object.name(), reference.transform(), null);
    placed.add(content);
    return placed;
  }

  private Assembly assemble(Resource object, long id, int depth) throws IOException {
    if (!object.otherShape().isEmpty()) {
      throw new Malformed(
          "object " + id + " is a " + Text.quote(object.otherShape()) + ", not a mesh",
          "Export the model with plain triangle meshes");
    }
    if (object.type().endsWith("support") || object.type().equals("other")) {
      reading.warn(
          "objects marked as print supports or as \"other\" were read as parts."
              + " Leave them out by name if they are not.");
    }
    Assembly content = new Assembly("", Transform.IDENTITY, object.mesh());
    for (Reference component : object.components()) {
      content.add(place(component, !object.name().isEmpty(), depth + 1));
    }
    return content;
  }
}
