// node union.mjs MESH.obj...: the area of the union of all objects, by manifold-3d.
import fs from "node:fs";
import load from "manifold-3d";

const library = await load();
library.setup();
const { Manifold, Mesh } = library;

/** Each object of an OBJ file must list its own vertices, then its faces. */
function solidsOf(path) {
  let before = 0;
  return fs.readFileSync(path, "utf8").split(/^o .*$/m).slice(1).map((object) => {
    const rows = (key) =>
      [...object.matchAll(new RegExp(`^${key} (.*)$`, "gm"))].map((row) => row[1].trim().split(/\s+/));
    const xyz = rows("v").flatMap((row) => row.slice(0, 3).map(Number));
    const count = xyz.length / 3;
    const corners = rows("f").flatMap((row) => {
      const face = row.map((word) => parseInt(word)).map((i) => (i < 0 ? count + i : i - 1 - before));
      return face.slice(2).flatMap((last, i) => [face[0], face[i + 1], last]);
    });
    before += count;
    const mesh = { numProp: 3, vertProperties: new Float32Array(xyz), triVerts: new Uint32Array(corners) };
    return new Manifold(new Mesh(mesh));
  });
}

console.log(Manifold.union(process.argv.slice(2).flatMap(solidsOf)).surfaceArea());
