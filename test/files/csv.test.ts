import fc from "fast-check";
import { csvBytes, csvLine } from "../../src/files/csv";

test("rows as bytes are their lines in UTF-8", () => {
  const text = fc.oneof(
    fc.string({ unit: "grapheme" }),
    fc.constantFrom("", "=1", " -2", 'a "b", c', "Zürich", "1,2]"),
  );
  const row = fc.array(fc.oneof(text, fc.double(), fc.integer(), fc.constant(-0.0000012345678901234567)));
  fc.assert(
    fc.property(fc.array(row), (rows) => {
      expect(Buffer.from(csvBytes(rows))).toEqual(Buffer.from(rows.map(csvLine).join("")));
    }),
  );
});
