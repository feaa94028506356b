import { calculate, call, InputError, runBatch, workings } from "../../library";
import { expectClose } from "../support/call";

test("a function takes values, columns and tables, or a formula", async () => {
  expectClose(await call("RA_VAR", 150, 0.995, [1, 4]), [150, 300], 1e-9);
  expectClose(await call("CURVE_PV", [[2, 121]], 0.1), 100, 1e-12);
  expectClose(await calculate("=VA_PERMANENT(0.01, 0.5)"), 0.00425, 1e-15);
  expect((await workings("VA_PERMANENT", 0.01, 0.5)).at(-1)[2]).toBeCloseTo(0.00425, 15);
});

test("bad input and unknown names are input errors", async () => {
  await expect(call("RA_VAR", 150, 75, 1)).rejects.toBeInstanceOf(InputError);
  await expect(call("toString")).rejects.toThrow(/no function "toString"/);
  await expect(runBatch("csm", [], { rounding: 1 })).rejects.toThrow(/no parameter "rounding". It has round_to/);
});

test("a batch gives its rows and its rejections", async () => {
  const table = [
    ["Group", "Period", "Opening", "Rate", "Coverage units"],
    ["A", 1, 100, 0.014, 1],
    ["B", 1, "tbc", 0.01, 1],
  ];
  const { headers, rows, rejected } = await runBatch("csm", table, { round_to: 1 });
  expect(rows.map((row) => row[headers.indexOf("Release")])).toEqual([101]);
  expect(rejected.map(({ row }) => row)).toEqual([3]);
});
