// The short cuts for the usual numbers and dates, against JavaScript's own reading.
import fc from "fast-check";
import { isoDateIn } from "../../src/cells/dateText";
import { plainNumberIn } from "../../src/cells/numberText";

test("a plain number is the double that is nearest to its text, and anything doubtful is left", () => {
  const isPlain = /^(?!-?[1-9]\d{0,2}\.\d{3}$)-?\d{1,20}(\.\d{1,20})?$/;
  const text = fc.string({ unit: fc.constantFrom(..."0123456789001199..-,e "), maxLength: 8 });
  fc.assert(
    fc.property(fc.oneof(text, fc.stringMatching(/^-?\d{1,22}\.\d{1,22}$/)), (typed) => {
      expect(plainNumberIn(typed)).toBe(isPlain.test(typed) ? Number(typed) : NaN);
    }),
    { numRuns: 2000 },
  );
});

test("a date in ISO form is read only if the calendar has it", () => {
  fc.assert(
    fc.property(fc.stringMatching(/^(18|19|20|21|99)\d\d-[01][\dx]-[0-3]\d$/), (typed) => {
      const time = Date.parse(typed);
      const isReal = typed >= "1900-03" && !Number.isNaN(time) && new Date(time).toISOString().startsWith(typed);
      expect(isoDateIn(typed)).toBe(isReal ? time / 86_400_000 + 25_569 : undefined);
    }),
    { numRuns: 2000 },
  );
});
