// The 3D view and its controls: what is chosen, how it is coloured, and where it is cut.

import { Plane, Raycaster, Vector2, Vector3 } from "three";
import { Camera } from "./camera.js";
import { element, find, swatch } from "./dom.js";
import { figure } from "./format.js";
import { Markers } from "./markers.js";
import { Layer, Painter } from "./painter.js";
import { Pieces } from "./pieces.js";

const SECTION_STEPS = 1000;
/** Off the middle, where a centre girder would fill the cut. */
const FIRST_SECTION = 560;
const CLICK_PIXELS = 4;

export class Viewer {
  #choice = null;
  #part = -1;
  #layers = [];
  #section = new Plane();
  #flipped = false;
  #drawIsDue = false;

  constructor(model, colours, leaks, colouring) {
    Object.assign(this, { model, colours, colouring, groups: colours.groups });
    this.canvas = find("#stage canvas");
    this.center = new Vector3(...model.center);
    this.pieces = new Pieces(find("#pieces").textContent);
    this.world = this.pieces.bounds(() => true);
    if (this.world.isEmpty()) throw new Error("there is no surface to draw");
    this.painter = new Painter(this.canvas, this.pieces, this.groups.length);
    this.camera = new Camera(this.canvas, this.world, () => this.#requestDraw());
    this.markers = new Markers(find("#markers"), leaks, this.center);
    this.#connectControls();
    // A closed hull shows nothing of its tanks until it is cut.
    const size = this.world.getSize(new Vector3());
    this.wholeSection = { axis: model.spaces.length < 2 ? -1 : size.x > 2 * size.y ? 1 : 0, place: FIRST_SECTION };
    this.choose(null);
    new ResizeObserver(() => this.#resize()).observe(this.canvas);
    this.#resize();
    find("#view-message").hidden = true;
    find("#detail").hidden = model.detail === 0;
    find("#detail").textContent = `To stay light, the view leaves out features under `
      + `${figure(model.detail)} ${model.unit}. The tables count them all.`;
  }

  /** Shows the `{space, zone, part, coating}` that are named, or everything for null. */
  choose(choice) {
    if (!this.#choice && this.frameBox) {
      this.wholeSection = { axis: find("#section-axis").value, place: find("#section-place").value };
    }
    this.#choice = choice;
    this.#part = choice && "part" in choice ? this.model.parts.indexOf(choice.part) : -1;
    this.#recolour();
    const box = choice ? this.pieces.bounds((group, part) => this.#isSubject(group, part)) : this.world;
    this.frameBox = box.isEmpty() ? this.world : box;
    find("#section-axis").value = choice ? -1 : this.wholeSection.axis;
    find("#section-place").value = this.wholeSection.place;
    this.#frame();
    find("#choice").hidden = !choice;
    if (choice) {
      const names = Object.values(choice).join(" · ");
      find("#choice span").textContent = box.isEmpty() ? `${names}: nothing to show here` : names;
      find("#stage").scrollIntoView({ block: "nearest" });
    }
  }

  #connectControls() {
    for (const button of find("#colouring").children) {
      button.onclick = () => {
        this.colouring = button.value;
        this.#recolour();
      };
    }
    for (const button of find("#looks").children) {
      button.onclick = () => this.#frame(button.value);
    }
    find("#section-axis").onchange = find("#section-place").oninput = () => this.#cut();
    find("#section-flip").onclick = () => {
      this.#flipped = !this.#flipped;
      this.#cut();
    };
    let pressed = null;
    this.canvas.onpointerdown = (event) => { pressed = event; };
    this.canvas.onclick = (event) => {
      const moved = Math.hypot(event.clientX - pressed.clientX, event.clientY - pressed.clientY);
      if (moved < CLICK_PIXELS) this.#name(event);
    };
    this.canvas.addEventListener("webglcontextrestored", () => this.#requestDraw());
  }

  #fitsChoice(group) {
    const { space, zone, coating, part } = this.#choice ?? {};
    return (part === undefined || this.#part >= 0)
      && (space === undefined || Boolean(this.model.spaces[group.space]?.includes(space)))
      && (zone === undefined || this.model.zoneSets[group.zoneSet].includes(zone))
      && (coating === undefined || (group.state === "painted" && this.colours.coatingName(group) === coating));
  }

  /** Hidden pieces lie inside steel, so they are drawn over it. They belong to no space. */
  #layerOf(group) {
    const hidden = group.state === "hidden";
    if (this.colouring !== "hidden") {
      return hidden ? Layer.NONE : this.#fitsChoice(group) ? Layer.SUBJECT : Layer.CONTEXT;
    }
    if (!this.#choice) return hidden ? Layer.SUBJECT : Layer.CONTEXT;
    return this.#fitsChoice(group) ? Layer.SUBJECT : hidden ? Layer.NONE : Layer.CONTEXT;
  }

  #isSubject(group, part) {
    return this.#layers[group] === Layer.SUBJECT && (this.#part < 0 || part === this.#part);
  }

  #recolour() {
    this.#layers = this.groups.map((group) => this.#layerOf(group));
    this.painter.colour(this.groups.map((group, index) =>
      ({ ...this.colours.of(group, this.colouring), layer: this.#layers[index] })), this.#part);
    const present = this.pieces.groupsOf(this.#part);
    const inUse = this.groups.filter((_, index) => present.has(index) && this.#layers[index] === Layer.SUBJECT);
    const { shown, more } = this.colours.legend(inUse, this.colouring);
    find("#legend").replaceChildren(
      ...shown.map(({ colour, label }) => element("span", {}, swatch(colour), label)),
      more > 0 ? `and ${more} more` : inUse.length === 0 && !this.#choice ? "Nothing of this kind" : "");
    for (const button of find("#colouring").children) {
      button.setAttribute("aria-pressed", button.value === this.colouring);
    }
    this.#requestDraw();
  }

  /** Fills the picture with what the section leaves of the subject. A part keeps its neighbours. */
  #frame(look) {
    // The first framing turns the camera, which decides the side that the section takes away.
    this.camera.frame(this.frameBox, look);
    this.#cut();
    const box = this.frameBox.clone();
    for (const corner of [box.min, box.max]) {
      if (this.#section.distanceToPoint(corner) < 0) corner.copy(this.#section.projectPoint(corner, new Vector3()));
    }
    this.camera.frame(box.expandByScalar(this.#part < 0 ? 0 : 0.3 * box.min.distanceTo(box.max)));
  }

  /** Takes away the side of the plane that is nearer to the camera, unless it is flipped. */
  #cut() {
    const axis = Number(find("#section-axis").value);
    find("#section-place").disabled = find("#section-flip").disabled = axis < 0;
    find("#section-label").value = "";
    this.#section.setComponents(0, 0, 0, 1);
    if (axis >= 0) {
      const low = this.frameBox.min.getComponent(axis);
      const span = this.frameBox.max.getComponent(axis) - low;
      const place = low + span * (1.002 * find("#section-place").value / SECTION_STEPS - 0.001);
      const away = this.camera.getWorldDirection(new Vector3()).getComponent(axis) > 0;
      const sign = away === this.#flipped ? -1 : 1;
      this.#section.set(new Vector3().setComponent(axis, sign), -sign * place);
      find("#section-label").value =
        `${"xyz"[axis]} = ${this.#length(place + this.center.getComponent(axis))} ${this.model.unit}`;
    }
    this.#requestDraw();
  }

  /** The walls of a tank face inwards. Leaving out their backs opens it from every side. */
  #backs() {
    return this.colouring === "hidden" && !this.#choice ? "coloured" : this.#choice ? "open" : "steel";
  }

  #name(event) {
    const caster = new Raycaster();
    const x = 2 * event.offsetX / this.canvas.clientWidth - 1;
    caster.setFromCamera(new Vector2(x, 1 - 2 * event.offsetY / this.canvas.clientHeight), this.camera);
    const hit = this.pieces.pick(caster.ray, this.#section,
      (group, part) => this.#isSubject(group, part), this.#backs() !== "coloured");
    if (!hit) return;
    const group = this.groups[hit.group];
    const place = [...hit.point.add(this.center)].map((value) => this.#length(value)).join(", ");
    const facts = [this.model.spaces[group.space]?.join(" + "), this.colours.of(group, "coating").label];
    find("#picked").replaceChildren(element("b", {}, this.model.parts[hit.part]),
      ` · ${facts.filter(Boolean).join(" · ")} · at ${place} ${this.model.unit}`);
  }

  #length(value) {
    const decimals = 3 - Math.floor(Math.log10(this.camera.reach));
    return value.toFixed(Math.max(0, Math.min(9, decimals)));
  }

  #resize() {
    this.painter.resize(this.canvas.clientWidth || 1, this.canvas.clientHeight || 1);
    find("#stage").style.setProperty("--aspect", this.canvas.width / this.canvas.height);
    this.camera.fitCanvas();
    this.#draw();
  }

  #requestDraw() {
    if (!this.#drawIsDue) requestAnimationFrame(() => this.#draw());
    this.#drawIsDue = true;
  }

  #draw() {
    this.#drawIsDue = false;
    this.painter.draw(this.camera, this.#section, this.#backs());
    const space = this.#choice?.space;
    this.markers.place(this.camera, this.model.spaces.find((names) => names.includes(space)));
  }
}
