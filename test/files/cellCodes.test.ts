import fc from "fast-check";
import { CellCodes } from "../../src/files/csvReader/cellCodes";

const FIELD = fc.oneof(
  fc.stringMatching(/^(19|20)2[0-9:][-/][01][0-39][-.][0-3][0-29é]$/),
  fc.stringMatching(/^[ab]{0,9}$/),
  fc.string({ maxLength: 30 }),
);

test("fields share a code just when they are equal, whatever follows them", () => {
  const property = fc.property(fc.array(FIELD, { minLength: 300, maxLength: 300 }), (fields) => {
    const codes = new CellCodes();
    const codesBefore = (after) =>
      fields.map((field) => {
        const bytes = new TextEncoder().encode(`,${field}${after}`);
        return codes.codeOf(new DataView(bytes.buffer), 1, bytes.length - 1 - after.length);
      });
    const first = codesBefore(",123");
    expect(codesBefore("\nabc")).toEqual(first);
    expect(new Set(first).size).toBe(new Set(fields).size);
  });
  fc.assert(property, { numRuns: 20 });
});
