import { xlsxBytes } from "../../cli/xlsx";
import { converted } from "../support/libreoffice";
import { printedPlan } from "../support/printedPlan";

const POINTS_PER_MILLIMETRE = 72 / 25.4;

test("LibreOffice prints a plan on its paper, with a new page at its break", async () => {
  const pdf = (await converted(xlsxBytes([{ plan: printedPlan() }]), "pdf")).toString("latin1");
  const pages = [...pdf.matchAll(/\/Type\s*\/Page\b.*?\/MediaBox\s*\[\s*0 0 ([\d.]+) ([\d.]+)/gs)];
  const sizes = pages.map(([, ...sides]) => sides.map((points) => Math.round(points / POINTS_PER_MILLIMETRE)));
  // A5, upright (ISO 216).
  expect(sizes).toEqual(Array(2).fill([148, 210]));
});
