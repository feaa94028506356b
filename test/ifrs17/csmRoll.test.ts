import fc from "fast-check";
import { call, columns, expectClose, refusal } from "../support/call";

const roll = (...args) => columns(call("CSM_ROLL", ...args));
const total = (amounts) => amounts.reduce((a, b) => a + b, 0);

describe("IFRS 17 Illustrative Examples, which round at each step", () => {
  test("2A (IE12-IE23)", () => {
    expect(roll(235, 0.05, [100, 100, 100], [0, 68], null, 1)).toMatchObject({
      Interest: [12, 8, 6],
      Release: [82, 121, 126],
      "Closing CSM": [165, 120, 0],
    });
  });

  test("2B (IE24-IE28), with the loss component of 3B", () => {
    expect(roll(235, 0.05, [100, 100, 100], [0, -286], null, 1)).toMatchObject({
      "Loss recognised": [0, 113, 0],
      Release: [82, 0, 0],
    });
  });
});

const group = fc
  .record({
    opening: fc.integer({ min: -1e6, max: 1e6 }),
    periods: fc.array(fc.tuple(fc.integer({ min: -100, max: 800 }), fc.nat(50), fc.integer({ min: -1e7, max: 1e7 })), {
      minLength: 1,
      maxLength: 12,
    }),
    model: fc.constantFrom("general", "vfa", "reinsurance"),
  })
  .filter(({ periods }) => periods.some(([, units]) => units > 0));

const rollGroup = ({ opening, periods, model }, step) =>
  roll(
    opening,
    periods.map(([rate]) => rate / 1e4),
    periods.map(([, units]) => units),
    periods.map(([, , change]) => change / 37),
    model,
    step,
  );

describe("for any group", () => {
  test("both balances foot, are never both there, and run off to zero", () => {
    fc.assert(
      fc.property(group, (input) => {
        const c = rollGroup(input);
        const openingLoss = input.model === "reinsurance" ? 0 : Math.max(-input.opening, 0);
        for (const at of c.Period.keys()) {
          expectClose(
            c["Opening CSM"][at] + c.Interest[at] + c.Changes[at] + c["Loss recognised"][at] - c.Release[at],
            c["Closing CSM"][at],
            1e-8,
          );
          const lossBefore = c["Loss component"][at - 1] ?? openingLoss;
          expectClose(
            lossBefore + c["Loss interest"][at] + c["Loss recognised"][at] - c["Loss run-off"][at],
            c["Loss component"][at],
            1e-8,
          );
          expect(c["Closing CSM"][at] * c["Loss component"][at] === 0 && c["Loss component"][at] >= 0).toBe(true);
        }
        expect([c["Closing CSM"].at(-1), c["Loss component"].at(-1)]).toEqual([0, 0]);
        if (input.model === "vfa") expect(total(c.Interest) + total(c["Loss interest"])).toBe(0);
      }),
    );
  });

  test("rounded to cents, the rows foot exactly", () => {
    fc.assert(
      fc.property(group, (input) => {
        const c = rollGroup(input, 0.01);
        for (const at of c.Period.keys()) {
          const amounts = ["Opening CSM", "Interest", "Changes", "Loss recognised", "Release", "Closing CSM"].map(
            (header) => c[header][at],
          );
          const [opening, interest, changes, loss, release, closing] = amounts.map((amount) =>
            Math.round(amount * 100),
          );
          expect(amounts.map((amount) => Number(amount.toFixed(2)))).toEqual(amounts);
          expect(opening + interest + changes + loss - release).toBe(closing);
        }
      }),
    );
  });
});

test.each([
  [
    "provided and remaining",
    [
      [1, 3],
      [1, 0],
    ],
  ],
  [
    "the same under headers, in the other order",
    [
      ["Remaining", "Provided"],
      [3, 1],
      [0, 1],
    ],
  ],
  [
    "a period beside its units",
    [
      ["Year", "Units"],
      [1, 1],
      [2, 3],
    ],
  ],
  ["a series with a heading and empty cells below", ["Units", 1, 3, null]],
])("coverage units may be %s", (_, units) => expect(roll(100, 0, units).Release).toEqual([25, 75]));

test("named changes are shown one by one, and a column of periods is not one of them", () => {
  const changes = [
    ["Period", "Lapse", "Interest"],
    [1, 10, 20],
    [2, null, 5],
  ];
  expect(roll(100, 0, [1, 1], changes)).toMatchObject({
    Changes: [30, 5],
    Lapse: [10, 0],
    "Interest (change)": [20, 5],
    Interest: [0, 0],
  });
});

test.each([
  [[100, [0.05, null], [1, 1]], /^rate, row 2: .*empty/],
  [[100, [0.05, 0.05], [1, 1, 1]], /^coverage_units has 3 values, but rate has 2/],
  [[100, 0, ["n/a", 1, 1]], /^coverage_units, row 1: "n\/a" is not a number/],
  [[100, 0, [1, 1], [0, 0, 5]], /^changes: there is a change in period 3/],
  [
    [
      100,
      0,
      [1, 1],
      [
        ["Lapse", "Total"],
        [1, 1],
      ],
    ],
    /"Total" would count the other columns twice/,
  ],
  [
    [
      100,
      0,
      [1, 1],
      [
        ["Period", "Lapse"],
        [2, 1],
      ],
    ],
    /2 stands where the first period should/,
  ],
  [[100, 0, [0, 0]], /no coverage/],
  [[100, 0, [1], null, "bbq"], /^model: "bbq" is not known. Use general, vfa or reinsurance/],
])("%j is refused", (args, message) => expect(refusal("CSM_ROLL", ...args)).toMatch(message));
