// What is read first: the totals and the warnings.

import { element } from "./dom.js";
import { counted, figure, signed } from "./format.js";

const WARNINGS_SHOWN = 3;

export const cellsOf = (table, key) => table.columns.find((column) => column.key === key)?.cells;

function tile(label, value, unit, remark, className = "") {
  return element("div", { className: `tile ${className}` },
    element("span", {}, label),
    element("strong", {}, value, " ", element("small", {}, unit)),
    element("span", { className: "remark" }, remark));
}

export function totalTiles(tables) {
  const values = cellsOf(tables.totals, "value");
  const total = Object.fromEntries(cellsOf(tables.totals, "key").map((key, i) => [key, values[i]]));
  const parts = counted(tables.parts.rows, "part");
  const tiles = [
    tile("Painted area", figure(total.area_m2), "m²", `${parts}, ${figure(total.raw_area_m2)} m² raw`),
  ];
  if ("previous_area_m2" in total) {
    const before = total.previous_area_m2;
    const change = +(total.area_m2 - before).toPrecision(9);
    const share = before > 0 ? `${signed(100 * change / before, 2)} % of` : "from";
    tiles.push(tile("Since the previous run", signed(change), "m²", `${share} ${figure(before)} m²`));
  }
  if (tables.paints.rows === 0) {
    tiles.push(tile("Paint", "–", "", "The scene has no coatings"));
  } else {
    const bare = total.unscheduled_m2 > 0;
    tiles.push(
      tile("Paint to order", figure(total.litres), "litres",
        `${counted(tables.paints.rows, "paint")}, loss included`),
      tile("With no coating", figure(total.unscheduled_m2), "m²",
        bare ? "Not in the litres" : "The schedule covers everything", bare ? "alert" : ""));
  }
  if (total.free_edges_m !== null) {
    tiles.push(tile("Free edges", figure(total.free_edges_m), "m", "To stripe-coat"));
  }
  if (tables.spaces.rows > 0) {
    const enclosed = cellsOf(tables.spaces, "volume_m3").filter((volume) => volume !== null);
    const volume = figure(enclosed.reduce((sum, each) => sum + each, 0));
    const leaks = tables.leaks.rows;
    tiles.push(tile("Enclosed spaces", String(enclosed.length), "",
      leaks > 0 ? counted(leaks, "leak") : `${volume} m³`, leaks > 0 ? "alert" : ""));
  }
  return tiles;
}

export function warningList(table) {
  const items = cellsOf(table, "warning").map((warning) => element("li", {}, warning));
  const rest = items.splice(WARNINGS_SHOWN);
  return element("section", { id: "warnings", className: "notice" },
    element("h2", {}, counted(table.rows, "warning")),
    element("ul", {}, ...items),
    rest.length === 0 ? null : element("details", {},
      element("summary", {}, `${rest.length} more`), element("ul", {}, ...rest)));
}
