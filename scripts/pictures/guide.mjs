// The pictures of the pages on IFRS 17, banking, markets and auditing. scripts/screenshot.mjs says what each key means.
const openTrace = (page) => page.getByRole("tab", { name: "Trace" }).click();

async function checkInstallation(page) {
  await page.getByRole("tab", { name: "Review" }).click();
  await page.getByRole("button", { name: "Check this installation" }).click();
  await page
    .locator("#pane")
    .getByText(/^Of \d+ checks/)
    .waitFor();
}

const PICTURES = [
  { name: "workbench", show: "all", height: 800 },
  {
    name: "overview",
    commands: [
      ["template", "solvency", "--out", "insurer.xlsx"],
      ["run", "solvency", "insurer.xlsx", "--curves", "illustrative", "--regime", "2016", "--out", "pack.xlsx"],
    ],
    show: "all",
    height: 900,
  },
  { name: "audit", cell: "B53", act: openTrace, show: "all", height: 800 },
  { name: "training", example: "Exercise: the contractual service margin" },
  { name: "sources", example: "The risk margin in the EU and the UK", height: 960 },
  { name: "ifrs17", example: "The CSM of the IASB's example 2", height: 900 },
  { name: "risk-adjustment", example: "Risk adjustment by confidence level", height: 900 },
  { name: "variable-fee", example: "Variable fee, case 1: the base case", height: 900 },
  { name: "claims", example: "Reserve your own triangle", height: 900 },
  { name: "xva", example: "The xVA of a new trade", height: 990 },
  { name: "frtb", example: "A trading desk's traffic light", height: 900 },
  { name: "markets", example: "A thermometer from a year's history", height: 730 },
  { name: "close", job: "close", height: 830 },
  { name: "close-reporting", job: "close", sheet: "101 Components" },
  { name: "installation-record", act: checkInstallation, height: 720 },
  { name: "reserves", job: "reserves" },
];

// Wide enough for the chart beside an example's first table.
export default PICTURES.map((picture) => ({ width: 1540, ...picture }));
