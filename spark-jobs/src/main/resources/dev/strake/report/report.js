// Puts the page together, and ties the rows of the tables to the view.

import { Colours } from "./colours.js";
import { element, find } from "./dom.js";
import { cellsOf, totalTiles, warningList } from "./overview.js";
import { TableView } from "./table.js";

const data = JSON.parse(find("#data").textContent);
const tables = Object.fromEntries(data.tables.map((table) => [table.id, table]));
const colours = new Colours(data.model);
const coated = tables.paints.rows > 0;

// In the order of the page. `shows` says which column names what a row shows in the view.
const SECTIONS = {
  leaks: { shows: { space: "first" }, note: "These spaces are open to each other, and are counted "
    + `as one. The place is the narrowest between them, in ${data.model.unit}.` },
  spaces: { shows: { space: "name" }, hide: ["x", "y", "z"] },
  paints: {},
  coatings: { shows: { coating: "name" } },
  "space-changes": { shows: { space: "name" } },
  "part-changes": { shows: { part: "name" } },
  zones: { shows: { zone: "name" }, note: "Surface that lies in two zones counts in both." },
  "space-paints": { shows: { space: "space", coating: "coating" } },
  "zone-paints": { shows: { zone: "zone", coating: "coating" } },
  parts: { shows: { part: "name" }, sortBy: "area_m2",
    note: "The raw area is that of all faces, before contacts and overlaps are taken off." },
  surfaces: { shows: { part: "part", space: "space", coating: "coating" }, sortBy: "area_m2",
    note: "What each part shows to each space. Search for a space to list its parts." },
  schedule: { note: "The first rule that fits a piece of surface paints it." },
  settings: {},
  inputs: {},
};

const views = [];
let viewer = null;

/** Leaves out columns that would say nothing. */
function isShown({ key, cells }, hide = []) {
  if (hide.includes(key) || (!coated && /litres|unscheduled|^coating$/.test(key))) return false;
  return cells.some((cell) => cell !== null && cell !== "" && (cell !== 0 || key !== "unscheduled_m2"));
}

function choose(view, row, choice) {
  views.forEach((other) => other.mark(other === view ? row : -1));
  viewer?.choose(choice);
}

function section(table, { shows, hide, ...options }) {
  if (table.rows === 0 || table.columns.length === 0) {
    const text = table.rows === 0 ? "None." : `Too long for this page: see ${table.id}.csv.`;
    return element("section", { id: table.id },
      element("h2", {}, table.title), element("p", { className: "note" }, text));
  }
  const choiceOf = (row) => Object.fromEntries(Object.entries(shows)
    .map(([what, key]) => [what, cellsOf(table, key)[row]])
    .filter(([, name]) => name !== ""));
  const view = new TableView(table, {
    ...options,
    columns: table.columns.filter((column) => isShown(column, hide)),
    onChoose: shows && ((row) => choose(view, row, choiceOf(row))),
    colourOf: (row) => table.id === "coatings" && colours.ofCoatingNamed(choiceOf(row).coating),
  });
  views.push(view);
  return view.element;
}

function prepareForPaper(printing) {
  views.forEach((view) => { view.printing = printing; });
  document.querySelectorAll("details").forEach((details) => { details.open = printing; });
}

document.title = `Paint report: ${data.title}`;
find("#title").textContent = data.title;
find("#totals").append(...totalTiles(tables));
if (tables.warnings.rows > 0) find("#tables").append(warningList(tables.warnings));
for (const [id, options] of Object.entries(SECTIONS)) {
  const table = tables[id];
  if (table && (table.rows > 0 || id.endsWith("changes")) && (coated || id !== "coatings")) {
    find("#tables").append(section(table, options));
    if (!/-paints$|schedule/.test(id)) {
      find("#contents").append(element("a", { href: `#${id}` }, table.title));
    }
  }
}
addEventListener("beforeprint", () => prepareForPaper(true));
addEventListener("afterprint", () => prepareForPaper(false));
find("#choice button").onclick = () => choose(null, -1, null);

// The tables must work even where the view cannot.
try {
  if (!document.createElement("canvas").getContext("webgl2")) throw new Error("WebGL 2 is off");
  const { Viewer } = await import("./viewer.js");
  viewer = new Viewer(data.model, colours, tables.leaks, coated ? "coating" : "space");
  document.body.dataset.view = "ready";
} catch (fault) {
  find("#view-message").textContent =
    `There is no 3D view (${fault.message}). The tables are complete without it.`;
  document.body.dataset.view = "missing";
}
