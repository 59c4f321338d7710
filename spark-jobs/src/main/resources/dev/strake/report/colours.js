// The colour of each group of pieces, as [red, green, blue] from 0 to 255, and the legend for it.

const DISTINCT = [
  [72, 143, 204], [236, 168, 62], [84, 176, 132], [196, 92, 74], [150, 124, 200],
  [222, 208, 110], [96, 196, 208], [214, 132, 176], [146, 168, 70], [160, 122, 92],
];
const NO_COATING = [238, 226, 214];
const UNPAINTED = [150, 156, 163];
const PAINTED = [70, 165, 140];
const HIDDEN = [225, 70, 40];
const LEGEND_SPACES = 12;

/** Past the chosen colours, hues go round by the golden angle, so neighbours differ. */
function distinct(index) {
  const hue = index * 2.39996;
  const spread = index % 2 === 0 ? 70 : 50;
  return DISTINCT[index] ?? [0, 1, 2].map((i) => Math.round(160 + spread * Math.cos(hue + i * 2.094)));
}

export class Colours {
  constructor(model) {
    this.model = model;
    this.groups =
      model.groups.map(([state, space, zoneSet, coating]) => ({ state, space, zoneSet, coating }));
  }

  ofCoatingNamed(name) {
    const index = this.model.coatings.indexOf(name);
    return index < 0 ? NO_COATING : distinct(index);
  }

  coatingName(group) {
    return this.model.coatings[group.coating] ?? this.model.noCoating;
  }

  /** The colour of a group and its name in the legend. */
  of(group, colouring) {
    if (group.state === "hidden") return { colour: HIDDEN, label: "Hidden, not counted" };
    if (group.state === "unpainted") return { colour: UNPAINTED, label: "Not painted" };
    if (colouring === "coating") {
      const label = this.coatingName(group);
      return { colour: this.ofCoatingNamed(label), label };
    }
    return colouring === "space" && group.space >= 0
      ? { colour: distinct(group.space), label: this.model.spaces[group.space].join(" + ") }
      : { colour: PAINTED, label: "Painted" };
  }

  /** One entry for each colour in use, and how many more there was no room for. */
  legend(groups, colouring) {
    const key = colouring === "space" ? "space" : "coating";
    const rank = (group) => (group.state === "painted" && group[key] >= 0 ? group[key] : 1e9);
    const entries = new Map([...groups].sort((a, b) => rank(a) - rank(b))
      .map((group) => this.of(group, colouring))
      .map((entry) => [entry.label, entry]));
    const shown = [...entries.values()].slice(0, colouring === "space" ? LEGEND_SPACES : Infinity);
    return { shown, more: entries.size - shown.length };
  }
}
