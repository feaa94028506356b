import { SheetBuilder } from "../../src/sheets/builder";
import { FORMATS } from "../../src/sheets/looks";
import { writeWaterfall } from "../../src/sheets/waterfall";

export const PRINT = {
  orientation: "portrait",
  paper: "A5",
  scale: "width",
  margins: { left: 0.5, right: 0.25, top: 1, bottom: 0.75 },
  area: { top: 0, left: 0, rows: 32, columns: 6 },
  titleRows: { first: 0, count: 2 },
  titleColumns: { first: 0, count: 1 },
  footer: "P&L of Tom's &Partners",
};

/** Two pages: a waterfall, with its bars hidden in rows 23 to 28, and from row 30 a formula with its result. */
export function printedPlan() {
  const sheet = new SheetBuilder("Tom's pack");
  const bridge = Object.entries({ Opening: 1000, "New business": 300, Release: -150, Closing: 1150 });
  sheet.put(0, 0, "Board pack", "title");
  for (const [at, [label, amount]] of bridge.entries()) {
    sheet.label(2 + at, 0, label);
    sheet.put(2 + at, 1, amount);
  }
  const bars = writeWaterfall(sheet, 22, {
    labels: { top: 2, left: 0, rows: 4, columns: 1 },
    amounts: bridge.map(([, amount]) => amount),
    totals: [1, 4],
    format: FORMATS.whole,
    hidesBars: true,
  });
  sheet.put(29, 0, "Movement");
  sheet.put(29, 1, { formula: "=B6-B3", value: 150 });
  sheet.put(29, 2, "A hidden column");
  sheet.put(40, 0, "Below the print area");
  sheet.print(PRINT);
  sheet.startPageAt(29);
  const chart = { ...bars, title: "The CSM", area: { top: 7, left: 0, rows: 14, columns: 6 } };
  return { ...sheet.finish(), hiddenColumns: [2], charts: [chart] };
}
