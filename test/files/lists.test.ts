// A list of labels and values has no header row to show its delimiter or its width.
import { openFile } from "../../src/files/readFile";

const gridOf = (text) => [...openFile("list.csv", Buffer.from(text)).sheets.values()][0]().grid;

test.each([
  ["Share capital;100\nR0840;15\n", ["R0840", "15"]],
  ["Share capital;100,5\nR0840;15,5\n", ["R0840", "15,5"]],
  ["Share capital\t100\nR0840\t15\n", ["R0840", "15"]],
  ["# Exported today\n# From the ledger\nShare capital,100\nR0840,15\n", ["R0840", "15"]],
  ["Codes\nA; 1\n", ["A; 1"]],
  ["C0040;C0170\nISIN/DE1;6386,50\n", ["ISIN/DE1", "6386,50"]],
  ["S.06.02.01.01\nC0040\tC0170\nISIN/DE1\t6386.50\n", ["ISIN/DE1", "6386.50"]],
])("%j", (text, lastRow) => expect(gridOf(text).findLast(([label]) => label)).toEqual(lastRow));

test("one column of decimal commas is still refused", () => {
  expect(() => gridOf("Amount\n1,5\n")).toThrow("Row 2 has 2 fields");
});
