// `provisio check` on a workbook of 10,000 of our formulas, from starting the command to its verdict.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ExcelJS from "exceljs";

const FORMULAS = 10_000;
const MATURITIES = Array.from({ length: 20 }, (_, at) => [at + 1]);
const RATES = MATURITIES.map(([year]) => [0.02 + 0.0003 * year]);
const CURVE = "Quotes!$A$1:$A$20,Quotes!$B$1:$B$20,0.033";

/** Each gives a formula on the number in `cell`, and its result. */
const kindsOf = ({ SW_ZERO, RA_VAR, RM_COC }) => [
  (cell, x) => [`_xldudf_SW_ZERO(${cell},${CURVE})`, SW_ZERO(x, MATURITIES, RATES, 0.033)],
  (cell, x) => [`IFERROR(2*_xldudf_SW_ZERO(${cell},${CURVE}),0)`, 2 * SW_ZERO(x, MATURITIES, RATES, 0.033)],
  (cell, x) => [`IF(${cell}>0,_xldudf_RA_VAR(${cell},0.75,10),0)`, RA_VAR(x, 0.75, 10)],
  (cell, x) => [
    `_xldudf_RM_COC(${cell}*Quotes!$A$1:$A$20,0.02,2027)`,
    RM_COC(
      MATURITIES.map(([t]) => [x * t]),
      0.02,
      2027,
    ),
  ],
];

export async function check() {
  const kinds = kindsOf((await import("../lib/index.js")).default);
  const book = new ExcelJS.Workbook();
  book.addWorksheet("Quotes").addRows(MATURITIES.map(([year], at) => [year, ...RATES[at]]));
  const sheet = book.addWorksheet("Results");
  for (let row = 1; row <= FORMULAS; row++) {
    const [formula, result] = kinds[row % kinds.length](`A${row}`, row / 100);
    sheet.addRow([row / 100, { formula, result: Number(result), shareType: "array", ref: `B${row}` }]);
  }
  const folder = mkdtempSync(join(tmpdir(), "provisio-"));
  try {
    await book.xlsx.writeFile(join(folder, "book.xlsx"));
    const start = performance.now();
    const run = spawnSync(process.execPath, ["lib/provisio.js", "check", join(folder, "book.xlsx")], {
      encoding: "utf8",
    });
    const seconds = (performance.now() - start) / 1000;
    if (run.status !== 0) throw new Error(run.stderr || run.stdout.slice(-2000));
    return [
      { work: "`check`, 10,000 formulas", measured: `${seconds.toFixed(1)} s`, target: "10 s", met: seconds < 10 },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
