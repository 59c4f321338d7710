package dev.strake.mesh.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.Map;

/** The {@link Cuboid} as glTF. Documents are written with single quotes, for legibility. */
final class GltfSamples {
  static final String BOX = "{'attributes':{'POSITION':0},'indices':1}";
  static final String ONE_NODE = "'nodes':[{'mesh':0}]";

  /** Accessors: 0 corners, 1 triangles, 2 wall strip, 3 floor, 4 roof, 5 unit cube, 6 sparse. */
  private static final String ARRAYS =
      """
      'accessors':[
       {'bufferView':0,'componentType':5126,'count':8,'type':'VEC3'},
       {'bufferView':1,'componentType':5123,'count':36,'type':'SCALAR'},
       {'bufferView':2,'componentType':5121,'count':10,'type':'SCALAR'},
       {'bufferView':2,'byteOffset':10,'componentType':5121,'count':4,'type':'SCALAR'},
       {'bufferView':2,'byteOffset':14,'componentType':5121,'count':4,'type':'SCALAR'},
       {'bufferView':3,'componentType':5121,'normalized':true,'count':8,'type':'VEC3'},
       {'componentType':5126,'count':8,'type':'VEC3','sparse':{'count':7,
        'indices':{'bufferView':2,'byteOffset':18,'componentType':5121},
        'values':{'bufferView':0,'byteOffset':12}}}],
      'bufferViews':[{'buffer':0,'byteLength':96},{'buffer':0,'byteOffset':96,'byteLength':72},
       {'buffer':0,'byteOffset':168,'byteLength':28},
       {'buffer':0,'byteOffset':196,'byteLength':32,'byteStride':4}]
      """;

  private GltfSamples() {}

  static void addTo(Map<String, byte[]> files) {
    String walls = "{'attributes':{'POSITION':0},'indices':2,'mode':5}";
    String lids =
        "{'attributes':{'POSITION':0},'indices':3,'mode':6},"
            + "{'attributes':{'POSITION':0},'indices':4,'mode':6},"
            + "{'attributes':{'POSITION':0},'mode':1}";
    String turned =
        """
        'scene':1,'scenes':[{},{'nodes':[1]}],'extensionsRequired':['KHR_mesh_quantization'],
        'nodes':[{'mesh':0,'scale':[3,-2,4],'rotation':[0,0,0.70711,0.70711]},
         {'children':[0],'matrix':[1,0,0,0,0,1,0,0,0,0,1,0,5,6,7,1]}]""";
    String morphed = "{'attributes':{'POSITION':6},'indices':1,'targets':[{'POSITION':0}]}";
    add(files, "plain", BOX, ONE_NODE);
    add(files, "strips-and-fans", walls + "," + lids, ONE_NODE);
    add(files, "quantized", BOX.replace(":0", ":5"), turned);
    add(files, "sparse", BOX.replace(":0", ":6"), "'scenes':[{}]");
    add(files, "morphed", morphed, "'nodes':[{'mesh':0,'weights':[1],'scale':[0.5,0.5,0.5]}]");
  }

  private static void add(Map<String, byte[]> files, String name, String primitives, String rest) {
    files.put(name + ".gltf", embedded(primitives, rest).getBytes(UTF_8));
    byte[] json = document("", primitives, rest).getBytes(UTF_8);
    int padding = -json.length & 3;
    Packer glb = Packer.little().text("glTF");
    glb.ints(4, 2, 28 + json.length + padding + buffer().length, json.length + padding);
    glb.text("JSON").raw(json).text(" ".repeat(padding));
    files.put(name + ".glb", glb.ints(4, buffer().length).text("BIN\0").raw(buffer()).bytes());
  }

  static String embedded(String primitives, String rest) {
    String uri = "data:application/octet-stream;base64,";
    return document(uri + Base64.getEncoder().encodeToString(buffer()), primitives, rest);
  }

  static String document(String uri, String primitives, String rest) {
    String buffer = "{'byteLength':228" + (uri.isEmpty() ? "}" : ",'uri':'" + uri + "'}");
    return "{'asset':{'version':'2.0'},%s,'meshes':[{'name':'box','primitives':[%s]}],%s,'buffers':[%s]}"
        .formatted(rest, primitives, ARRAYS, buffer)
        .replace('\'', '"');
  }

  static byte[] buffer() {
    Packer out = Packer.little().floats(Cuboid.XYZ).ints(2, Cuboid.TRIANGLES);
    out.ints(1, Cuboid.WALL_STRIP).ints(1, Cuboid.quad(4)).ints(1, Cuboid.quad(5));
    out.ints(1, 1, 2, 3, 4, 5, 6, 7, 0, 0, 0);
    for (int vertex = 0; vertex < 8; vertex++) {
      out.ints(1, -(vertex & 1), -(vertex >> 1 & 1), -(vertex >> 2), 0);
    }
    return out.bytes();
  }
}
