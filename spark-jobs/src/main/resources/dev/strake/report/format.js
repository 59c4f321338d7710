// Figures for people. Thousands are set apart by a space, which no country reads as a decimal mark.

const formats = new Map();

export function fixed(value, decimals) {
  if (!formats.has(decimals)) {
    const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
    formats.set(decimals, new Intl.NumberFormat("en", digits));
  }
  return formats.get(decimals).format(value).replaceAll(",", "\u202f").replace("-", "−");
}

/** With more decimals than asked for where those would show a small figure as zero. */
export function figure(value, decimals = 1) {
  const needed = value === 0 ? 0 : 1 - Math.floor(Math.log10(Math.abs(value)));
  return fixed(value, Math.min(12, Math.abs(value) < 10 ** -decimals ? needed : decimals));
}

export const signed = (value, decimals) => (value > 0 ? "+" : "") + figure(value, decimals);

export const counted = (count, noun) => `${fixed(count, 0)} ${noun}${count === 1 ? "" : "s"}`;

/** A cell of one of the report's tables. */
export function cellText(table, key, value) {
  if (value === null || typeof value === "string") return value ?? "";
  if (key === "loss") return `${+(100 * value).toFixed(2)} %`;
  if (key === "bytes") return fixed(value, 0);
  const fine = /^(part|surface|leak)/.test(table.id);
  return (key.startsWith("change_") ? signed : figure)(value, fine ? 2 : 1);
}
