// Decodes the pieces that PagePieces.java wrote into triangles, and answers questions about them.

import { Box3, BufferAttribute, BufferGeometry, Vector3 } from "three";

function decode(base64) {
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(base64).buffer;
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes.buffer;
}

export class Pieces {
  constructor(base64) {
    const buffer = decode(base64);
    const words = new Int32Array(buffer);
    const floats = new Float32Array(buffer);
    let vertices = 0;
    let triangles = 0;
    for (let at = 0; at < words.length; at += 3 + 3 * words[at + 2]) {
      vertices += words[at + 2];
      triangles += words[at + 2] - 2;
    }
    this.xyz = new Float32Array(3 * vertices);
    /** The group and the part of each vertex. */
    this.owners = new Float32Array(2 * vertices);
    this.corners = new Uint32Array(3 * triangles);
    for (let at = 0, vertex = 0, next = 0; at < words.length; at += 3 + 3 * words[at + 2]) {
      for (let corner = 0; corner < words[at + 2]; corner++, vertex++) {
        for (let axis = 0; axis < 3; axis++) {
          this.xyz[3 * vertex + axis] = floats[at + 3 + 3 * corner + axis];
        }
        this.owners[2 * vertex] = words[at];
        this.owners[2 * vertex + 1] = words[at + 1];
        if (corner >= 2) {
          this.corners[next++] = vertex - corner;
          this.corners[next++] = vertex - 1;
          this.corners[next++] = vertex;
        }
      }
    }
  }

  geometry() {
    return new BufferGeometry()
      .setAttribute("position", new BufferAttribute(this.xyz, 3))
      .setAttribute("owner", new BufferAttribute(this.owners, 2))
      .setIndex(new BufferAttribute(this.corners, 1));
  }

  /** The groups that a part has pieces in; those of all parts for -1. */
  groupsOf(part) {
    const groups = new Set();
    for (let i = 0; i < this.corners.length; i += 3) {
      const at = 2 * this.corners[i];
      if (part < 0 || this.owners[at + 1] === part) groups.add(this.owners[at]);
    }
    return groups;
  }

  /** The box around the pieces for which `wanted(group, part)` holds. */
  bounds(wanted) {
    const box = new Box3();
    const point = new Vector3();
    for (let vertex = 0; 2 * vertex < this.owners.length; vertex++) {
      if (wanted(this.owners[2 * vertex], this.owners[2 * vertex + 1])) {
        box.expandByPoint(point.fromArray(this.xyz, 3 * vertex));
      }
    }
    return box;
  }

  /** The first wanted piece that a ray meets on the positive side of a plane, or null. */
  pick(ray, plane, wanted, frontOnly) {
    const [a, b, c, hit] = [new Vector3(), new Vector3(), new Vector3(), new Vector3()];
    let first = null;
    for (let i = 0; i < this.corners.length; i += 3) {
      const group = this.owners[2 * this.corners[i]];
      const part = this.owners[2 * this.corners[i] + 1];
      if (!wanted(group, part)) continue;
      a.fromArray(this.xyz, 3 * this.corners[i]);
      b.fromArray(this.xyz, 3 * this.corners[i + 1]);
      c.fromArray(this.xyz, 3 * this.corners[i + 2]);
      if (ray.intersectTriangle(a, b, c, frontOnly, hit) && plane.distanceToPoint(hit) >= 0) {
        const distance = hit.distanceTo(ray.origin);
        if (!first || distance < first.distance) first = { distance, group, part, point: hit.clone() };
      }
    }
    return first;
  }
}
