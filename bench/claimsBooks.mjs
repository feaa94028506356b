// The claims that the benchmarks reserve for.
import { closeSync, openSync, writeFileSync } from "node:fs";
import { seeded } from "./addIn.mjs";

export const VALUED = "2026-12-31";
const LAST_DAY = 46_387;
const DAYS = 3652;
const MEAN_DELAY = 400;
const LINES_AT_ONCE = 50_000;

/** Cumulative claims of so many years, with a header row. */
export function paidTriangle(size) {
  const random = seeded(size);
  const ages = Array.from({ length: size }, (_, at) => 12 * (at + 1));
  const rows = ages.map((_, origin) => {
    let paid = 0;
    const next = (age) => (paid += Math.round(1e6 * Math.exp((-4 * age) / size) * (0.6 + 0.8 * random())));
    return [2027 - size + origin, ...ages.map((_, age) => (origin + age < size ? next(age) : ""))];
  });
  return [["Origin", ...ages], ...rows];
}

/** An accident date within ten years, a payment date by the valuation, and an amount, of which 3% are recoveries. */
export function payment(random) {
  for (;;) {
    const accident = LAST_DAY - Math.floor(DAYS * random());
    const paid = accident - Math.ceil(MEAN_DELAY * Math.log(random()));
    const cents = Math.ceil(-200_000 * Math.log(random()));
    if (paid <= LAST_DAY) return [accident, paid, (random() < 0.03 ? -cents : cents) / 100];
  }
}

/** In no order of segment or date, which is the hardest to read. */
export function writeTransactions(path, rows, segments) {
  const random = seeded();
  const texts = Array.from({ length: DAYS }, (_, back) =>
    new Date(Date.UTC(2026, 11, 31 - back)).toISOString().slice(0, 10),
  );
  const line = () => {
    const [accident, paid, amount] = payment(random);
    const segment = segments[Math.floor(segments.length * random())];
    return `${segment},${texts[LAST_DAY - accident]},${texts[LAST_DAY - paid]},${amount.toFixed(2)}\n`;
  };
  const file = openSync(path, "w");
  writeFileSync(file, "Segment,Accident date,Payment date,Amount\n");
  for (let done = 0; done < rows; done += LINES_AT_ONCE)
    writeFileSync(file, Array.from({ length: Math.min(LINES_AT_ONCE, rows - done) }, line).join(""));
  closeSync(file);
}
