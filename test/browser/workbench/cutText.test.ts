// No job's result shows #### or cut text, even where the fonts are wide and the amounts are in billions.
import { JOBS } from "../../../jobs";
import { deleteSheets, port } from "../../support/browser";
import { cutCells } from "../../support/cutText";
import { planOf } from "../../support/plans";
import { site } from "../../support/site";

async function addAndMeasure(page, plan) {
  const sent = { ...plan, heights: [...plan.heights], cells: plan.cells.map((row) => Array.from(row)) };
  const name = await page.evaluate(
    (given) => globalThis.workbook.addSheet({ ...given, heights: new Map(given.heights) }),
    sent,
  );
  await port(page, "calculated");
  const faults = await cutCells(page, name);
  await port(page, "deleteSheet", name);
  return faults;
}

test("the measure finds a number, a label and a paragraph that do not fit", async () => {
  const plan = planOf([
    [123_456_789.5],
    ["A label that is too long", 1],
    ["Several words that need more than one line"],
    ["Fits"],
  ]);
  const formats = [
    { area: { top: 0, left: 0, rows: 1, columns: 1 }, numberFormat: "#,##0.00" },
    { area: { top: 2, left: 0, rows: 1, columns: 1 }, look: "paragraph" },
  ];
  const faults = await addAndMeasure(await site.usedWorkbench(), {
    ...plan,
    formats,
    widths: [100, 100],
    heights: new Map([[2, 22]]),
  });
  expect(faults.map((fault) => fault.split(": ")[1])).toEqual([
    "123,456,789.50",
    "A label that is too long",
    "Several words that need more than one line",
  ]);
});

const AMOUNTS =
  /^(opening|changes|premiums?|claims.*|risk adjustment|var|notional|nominal.*|.*market value.*|liabilities|assets|scr|best estimate|amount)$/i;

// The sheets of the templates as they stand are measured where each job is run, in batch.test.ts.
test("every job's sheets, with its template's amounts times ten million", async () => {
  const page = await site.workbench();
  await page.getByRole("tab", { name: "Batch" }).click();
  const panel = page.locator("#panel-Batch");
  const faults = [];
  for (const { id, template } of JOBS.filter((job) => !job.sheets)) {
    const before = await port(page, "sheetNames");
    await panel.getByRole("combobox", { name: "Job" }).selectOption(id);
    await panel.getByRole("button", { name: "Insert a template" }).click();
    await panel.getByText(`Sheet ${id} input`).waitFor();
    const columns = template[0].flatMap((header, at) => (AMOUNTS.test(header) ? at : []));
    await page.evaluate(
      ([columns, rows]) => {
        const sheet = globalThis.workbook.book.getActiveSheet();
        for (const column of columns) {
          const range = sheet.getRange(2, column, rows, 1);
          range.setValues(range.getRawValues().map(([cell]) => [typeof cell === "number" ? cell * 1e7 : (cell ?? "")]));
        }
      },
      [columns, template.length - 1],
    );
    await panel.getByRole("button", { name: "Run", exact: true }).click();
    await panel.getByText(/(rows?|sheets) written/).waitFor();
    const added = (await port(page, "sheetNames")).filter((name) => !before.includes(name));
    for (const name of added.filter((each) => each !== `${id} input`)) faults.push(...(await cutCells(page, name)));
    await deleteSheets(page, added);
  }
  expect(faults).toEqual([]);
}, 600_000);
