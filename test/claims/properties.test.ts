import fc from "fast-check";
import { call, columns, expectClose, items, value } from "../support/call";
import { END, ROWS, settings, total, triangle } from "./books";

const RUNS = { numRuns: 40 };
const of = (rows) => triangle(2027 - rows.length, rows);
const TERMS = fc.record({
  Tail: fc.constantFrom(1, 0.95, 1.08),
  "Tail years": fc.integer({ min: 1, max: 4 }),
  Last: fc.integer({ min: 0, max: 3 }),
  Expenses: fc.constantFrom(0, 0.05),
});
const PRIORS = [
  ["Origin", "Premium", "Loss ratio", "Method", "Ultimate"],
  [2024, "", "", "", 9000],
  [2025, 8000, "", "Cape Cod", ""],
  [2026, 9000, 0.7, "", ""],
];

test("payments add up to the reserve, and discount to its present value, whatever the method and the date", () => {
  const property = fc.property(ROWS, TERMS, fc.boolean(), fc.boolean(), (rows, terms, hasPriors, isInterim) => {
    const [headers, ...cells] = of(rows);
    const claims = isInterim ? [headers.map((age, at) => (at ? age - 3 : age)), ...cells] : [headers, ...cells];
    const args = [claims, isInterim ? "2026-09-30" : END, settings(terms), null, null, hasPriors ? PRIORS : null];
    const payments = call("CLAIMS_PAYMENTS", ...args);
    const reserves = columns(call("CLAIMS_RESERVE", ...args, 0.04));
    expectClose(total(columns(payments).Amount), total(reserves.Reserve) * (1 + terms.Expenses), 1e-7);
    expectClose(value("CURVE_PV", payments, 0.04), total(reserves["Present value"]), 1e-7);
  });
  fc.assert(property, RUNS);
});

test("scaling a triangle scales every amount, simulated or not, and leaves the level", async () => {
  const property = fc.asyncProperty(ROWS, TERMS, fc.boolean(), async (rows, terms, isSimulated) => {
    const given = settings({ ...terms, Last: 0, Confidence: 0.8, Simulations: isSimulated ? 1000 : 0 });
    const risk = (scale) =>
      call("CLAIMS_RISK", of(rows.map((row) => row.map((cell) => cell * scale))), END, given, null, null, null, 0.03);
    const [small, large] = await Promise.allSettled([risk(1), risk(1024)]);
    expect(large.status).toBe(small.status);
    fc.pre(small.status === "fulfilled");
    const scaled = small.value.map(([label, amount]) =>
      label === "Confidence" || amount === "" ? amount : amount * 1024,
    );
    expectClose(
      large.value.map(([, amount]) => amount),
      scaled,
      1e-3,
    );
  });
  await fc.assert(property, RUNS);
});

test("transactions, in any order, give the triangle that they were made from", () => {
  const property = fc.property(
    ROWS,
    fc.constantFrom(3, 9, 12),
    fc.infiniteStream(fc.nat(1000)),
    (rows, month, random) => {
      const day = (year, inMonth) => `${year}-${String(inMonth).padStart(2, "0")}-28`;
      const payments = rows.flatMap((row, origin) =>
        row.flatMap((cell, age) => {
          const year = 2027 - rows.length + origin;
          const part = random.next().value / 100;
          const paid = () => day(year + age, 1 + (random.next().value % month));
          return [part, cell - (row[age - 1] ?? 0) - part].map((amount) => [
            random.next().value,
            `${year}-01-15`,
            paid(),
            amount,
          ]);
        }),
      );
      const shuffled = payments.sort((a, b) => a[0] - b[0]).map((payment) => payment.slice(1));
      const valued = new Date(Date.UTC(2026, month, 0)).toISOString().slice(0, 10);
      const [headers, ...cells] = call(
        "CLAIMS_TRIANGLE",
        [["Accident date", "Payment date", "Amount"], ...shuffled],
        valued,
      );
      expect(headers.slice(1)).toEqual(rows.map((_, age) => `${month + 12 * age}M`));
      expect(cells).toEqual(of(rows).slice(1));
    },
  );
  fc.assert(property, RUNS);
});

test("increments, and origins in any order, give the same reserves", () => {
  const property = fc.property(ROWS, (rows) => {
    const [headers, ...cells] = of(rows.map((row) => row.map((cell, age) => cell - (row[age - 1] ?? 0))));
    const fromIncrements = call("CLAIMS_RESERVE", [headers, ...cells.reverse()], END, settings({ Incremental: "yes" }));
    expect(fromIncrements).toEqual(call("CLAIMS_RESERVE", of(rows), END));
  });
  fc.assert(property, RUNS);
});

test("a risk adjustment, once booked, discloses the level that gave it", async () => {
  const property = fc.asyncProperty(ROWS, fc.double({ min: 0.7, max: 0.995, noNaN: true }), async (rows, level) => {
    const risk = async (terms) => items(await call("CLAIMS_RISK", of(rows), END, settings({ Tail: 1.1, ...terms })));
    const {
      "Risk adjustment": amount,
      TVaR,
      "Mack error": mack,
      "One-year error": oneYear,
    } = await risk({ Confidence: level });
    fc.pre(amount > 0);
    expectClose((await risk({ "Risk adjustment": amount })).Confidence, level, 1e-9);
    expect(TVaR).toBeGreaterThan(amount);
    expect(oneYear).toBeLessThanOrEqual(mack * (1 + 1e-12));
  });
  await fc.assert(property, RUNS);
});
