// The pictures of the pages on IFRS 17, banking, markets and auditing. scripts/screenshot.mjs says what each key means.
const openTrace = (page) => page.getByRole("tab", { name: "Trace" }).click();

const PICTURES = [
  { name: "workbench", show: "all", height: 800 },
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
  { name: "reserves", job: "reserves" },
];

// Wide enough for the chart beside an example's first table.
export default PICTURES.map((picture) => ({ width: 1540, ...picture }));
