// The pictures of the pages on Solvency II, and on inputs and batch runs. scripts/screenshot.mjs says what each key means.
const MISSPELT = '=CURVE_PV({"Year","Net cash flow","Comment";1,100,"a";2,100,"b"}, "2,5 %")';

async function traceFormula(page) {
  await page.getByRole("button", { name: "New", exact: true }).click();
  await page.evaluate(async (formula) => {
    const { workbook } = globalThis;
    await workbook.enterFormula(await workbook.selection(), formula);
    await workbook.calculated();
  }, MISSPELT);
  await page.getByRole("tab", { name: "Trace" }).click();
}

const sheetOnly = { width: 1640, height: 780 };

export default [
  { name: "inputs", act: traceFormula, show: "pane", height: 700 },
  { name: "curves", example: "Smith-Wilson against the new extrapolation", ...sheetOnly, height: 960 },
  { name: "solvency-2027", example: "Your own book under both regimes", ...sheetOnly, height: 1000 },
  { name: "pricing", example: "Bonds, floaters and credit", ...sheetOnly },
  { name: "market-scr", example: "The market SCR from its sub-modules", ...sheetOnly },
  { name: "asset-list", example: "An insurer's asset list, with a fund and hedges", ...sheetOnly, height: 800 },
  { name: "filed-assets", example: "The market SCR from S.06.02 and S.08.01, as filed", ...sheetOnly },
  { name: "mappings", example: "A custodian's list, in German and in thousands", ...sheetOnly, height: 1100 },
  { name: "underwriting", example: "Life underwriting risk from stressed runs", ...sheetOnly, height: 860 },
  { name: "catastrophe", example: "Catastrophe risk, before and after reinsurance", ...sheetOnly, height: 820 },
  { name: "solvency-ratio", example: "Your solvency ratio before and after 2027", ...sheetOnly, height: 880 },
  { name: "batch", job: "csm", show: "all" },
];
