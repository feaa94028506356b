import { EXAMPLES } from "../../examples";
import { exampleSheet } from "../../examples/kit/layout";
import { isErrorText } from "../../src/cells/cell";
import { address, cellAt } from "../../src/core/notation";
import { freeSheetName, isFormula } from "../../src/sheets/plan";
import { numberWidth } from "../../src/sheets/textWidth";
import { headlessWorkbench } from "../support/univer";

test("examples have ids, titles and sheet names of their own", () => {
  for (const key of ["id", "title", "sheet"])
    expect(new Set(EXAMPLES.map((example) => example[key])).size).toBe(EXAMPLES.length);
  expect(EXAMPLES.filter(({ sheet }) => freeSheetName(sheet, []) !== sheet)).toEqual([]);
});

describe.each(EXAMPLES)("$id, recalculated in Univer", (example) => {
  const { plan, checks, spills } = exampleSheet(example);
  let bench, sheet, grid;
  const cells = ({ top, left, rows, columns }) =>
    Array.from({ length: rows }, (_, row) =>
      Array.from({ length: columns }, (_, column) => grid[top + row]?.[left + column] ?? null),
    );

  beforeAll(async () => {
    bench = headlessWorkbench();
    sheet = await bench.workbook.addSheet(plan);
    await bench.workbook.calculated();
    const used = await bench.workbook.usedRange(sheet);
    grid = await bench.workbook.values({
      sheet,
      top: 0,
      left: 0,
      rows: used.top + used.rows,
      columns: used.left + used.columns,
    });
  });
  afterAll(() => bench.close());

  test("every formula calculates", () => {
    const id = bench.workbook.book.getSheetByName(sheet).getSheetId();
    const failed = plan.cells.flatMap((row, top) =>
      row.flatMap((content, left) => {
        const [[value]] = cells(cellAt(top, left));
        const isBroken =
          isFormula(content) && (isErrorText(value) || (value === null && !content.formula.includes('""')));
        return isBroken
          ? `${address(cellAt(top, left))} ${content.formula}: ${value} ${bench.messages.get(id, top, left) ?? ""}`
          : [];
      }),
    );
    expect(failed).toEqual([]);
  });

  test("every number has a format, and fits its column", () => {
    const formats = new Map();
    for (const { area, numberFormat } of plan.formats.filter((format) => format.numberFormat)) {
      for (let at = 0; at < area.rows * area.columns; at++) {
        formats.set(
          address(cellAt(area.top + Math.floor(at / area.columns), area.left + (at % area.columns))),
          numberFormat,
        );
      }
    }
    const cramped = grid.flatMap((row, top) =>
      row.flatMap((value, left) => {
        const format = formats.get(address(cellAt(top, left)));
        return typeof value !== "number" || (format && numberWidth(value, format) <= plan.widths[left])
          ? []
          : address(cellAt(top, left));
      }),
    );
    expect(cramped).toEqual([]);
  });

  if (checks.length) {
    test("the published figures reproduce, and those marked as slips do not", () => {
      const wrong = checks.flatMap(({ what, cell, printed, tolerance, isSlip }) => {
        const [[value]] = cells(cell);
        return typeof value === "number" && Math.abs(value - printed) <= tolerance !== isSlip
          ? []
          : `${what}: ${value}, published ${printed}`;
      });
      expect(wrong).toEqual([]);
    });
  }

  if (spills.length) {
    test("each spill fills just the cells laid out for it", () => {
      for (const { area, headers, labels } of spills) {
        const spilled = cells({ ...area, rows: area.rows + 1, columns: area.columns + 1 });
        expect(headers ? spilled[0] : spilled.map(([label]) => label)).toEqual([...(headers ?? labels), null]);
        expect(spilled[area.rows - 1].some((cell) => cell !== null)).toBe(true);
        expect(typeof spilled[area.rows][area.columns - 1]).not.toBe("number");
      }
    });
  }

  if (plan.charts.length) {
    test("each chart has numbers to draw, and covers nothing", () => {
      for (const { area, x, series } of plan.charts) {
        expect(
          cells(area)
            .flat()
            .filter((cell) => cell !== null),
        ).toEqual([]);
        for (const { values } of series) {
          expect(cells(values).flat()).toHaveLength(cells(x).flat().length);
          expect(cells(values).flat().some(Number.isFinite)).toBe(true);
        }
      }
    });
  }
});
