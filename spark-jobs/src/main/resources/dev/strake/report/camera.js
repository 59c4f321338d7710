// A camera without perspective, z up, that the mouse moves and that can frame a box.

import { OrthographicCamera, Vector3 } from "three";
import { OrbitControls } from "./OrbitControls.js";

const LOOKS = { corner: [1, -0.9, 0.62], top: [0, -1e-4, 1], side: [0, -1, 0], end: [1, 0, 0] };
const MARGIN = 1.08;

export class Camera extends OrthographicCamera {
  /** `world` is the box around everything that may be drawn. */
  constructor(canvas, world, onChange) {
    super();
    this.canvas = canvas;
    this.reach = world.getSize(new Vector3()).length() || 1;
    this.near = 0;
    this.far = 4 * this.reach;
    this.up.set(0, 0, 1);
    this.position.set(...LOOKS.corner);
    this.controls = new OrbitControls(this, canvas);
    this.controls.zoomToCursor = true;
    this.controls.addEventListener("change", onChange);
  }

  /** Fills the picture with a box, from a named side or else from the present one. */
  frame(box, look) {
    const toCamera = look ? new Vector3(...LOOKS[look]) : this.position.clone().sub(this.controls.target);
    box.getCenter(this.controls.target);
    this.position.copy(this.controls.target).add(toCamera.setLength(2 * this.reach));
    this.zoom = 1;
    this.controls.update();
    this.updateMatrixWorld();
    const seen = box.clone().applyMatrix4(this.matrixWorldInverse).getSize(new Vector3());
    this.needed = { width: MARGIN * seen.x, height: MARGIN * Math.max(seen.y, 1e-4 * this.reach) };
    this.fitCanvas();
  }

  fitCanvas() {
    const aspect = this.canvas.clientWidth / this.canvas.clientHeight || 1;
    this.top = Math.max(this.needed.height, this.needed.width / aspect) / 2;
    this.bottom = -this.top;
    this.right = this.top * aspect;
    this.left = -this.right;
    this.updateProjectionMatrix();
  }
}
