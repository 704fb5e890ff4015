import { fairnessOf } from "./fairness";
import type { Row } from "./names";

/** A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. */
function textCell(text: string): string {
  const inert = /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(text) ? `'${text}` : text;
  return /[",;\r\n\t]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function csvOf(rows: Row[], sides: number): string {
  const header = ["name", "rolls", "mean", ...Array.from({ length: sides }, (_, index) => index + 1)];
  const lines = rows.map(({ name, counts }) => {
    const { rolls, mean } = fairnessOf(counts);
    return [textCell(name), rolls, Number(mean.toFixed(3)), ...counts];
  });
  const csv = [header, ...lines].map((cells) => `${cells.join(",")}\r\n`).join("");
  // Without a byte-order mark Excel garbles anything but ASCII.
  return /\P{ASCII}/u.test(csv) ? `\ufeff${csv}` : csv;
}
