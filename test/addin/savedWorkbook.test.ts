import { fromSaved, toSaved } from "../../workbench/savedWorkbook";

const workbook = { sheetOrder: ["a"], sheets: { a: { name: "Sinistri è Ущерб" } } };
const saved = toSaved(workbook);

test.each([
  ["UTF-8", Buffer.from(saved)],
  ["UTF-8 with a byte-order mark", Buffer.from(`\ufeff${saved}`)],
  ["UTF-16", Buffer.from(`\ufeff${saved}`, "utf16le")],
  ["UTF-16, big-endian", Buffer.from(saved, "utf16le").swap16()],
  ["Windows-1252", Buffer.from(saved, "latin1")],
])("a file saved again as %s opens", (_, bytes) => expect(fromSaved(bytes, "book.json")).toEqual(workbook));

test.each([
  [saved.slice(0, -5), /book.json is not a workbook saved by the workbench, or is cut short/],
  [saved.replace('"version":1', '"version":2'), /format version 2.*Update Provisio/],
  [toSaved({ ...workbook, sheetOrder: ["a", "b"] }), /a sheet is missing/],
])("a file that cannot be opened whole is refused: %#", (text, message) =>
  expect(() => fromSaved(text, "book.json")).toThrow(message),
);
