import { decimals, FORMATS, percent } from "../../src/sheets/looks";
import { exercise } from "../kit/exercise";
import { FACTOR, triangleTable, valuedAt } from "./parts";

const format = decimals(1);
const FACTORS = "CLAIMS_FACTORS(triangle, date)";
const PAYMENTS = "CLAIMS_PAYMENTS(triangle, date)";

export const CLAIMS_EXERCISE = exercise({
  id: "exercise-claims",
  title: "Exercise: reserving for claims",
  sheet: "Exercise, claims",
  summary: "From a small triangle to its reserve by two methods, and to the present value of its payments.",
  source: "The chain ladder, and the method of Bornhuetter and Ferguson. The amounts are illustrative.",
  notes: ["Claims are settled after 48 months. Each year's payments fall in its middle."],
  inputs: [
    triangleTable(2023, [[90, 140, 160, 161], [100, 150, 165], [200, 330], [300]]),
    {
      title: "Assumptions",
      items: [valuedAt(2026), { name: "rate", label: "Discount rate", value: 0.03, format: percent(2) }],
    },
    {
      title: "The prior estimate",
      name: "prior",
      columns: [
        { header: "Origin", values: [2026], format: FORMATS.count },
        { name: "premium", header: "Premium", input: [800], format: FORMATS.whole },
        { header: "Loss ratio", input: [0.75], format: percent(1) },
      ],
    },
  ],
  questions: [
    {
      text: "What is the chain ladder's factor from 12 to 24 months?",
      key: `INDEX(${FACTORS}, 2, 4)`,
      format: FACTOR,
      hint: "Add up the years that have both ages, and divide one sum by the other. That weights each link by its size.",
    },
    {
      text: "What is the factor from 12 months to the ultimate?",
      key: `INDEX(${FACTORS}, 2, 5)`,
      format: FACTOR,
      hint: "Multiply the factors of all three steps.",
    },
    {
      text: "What is the chain ladder's reserve for 2026?",
      key: "INDEX(CLAIMS_RESERVE(triangle, date), 5, 6)",
      format,
      hint: "Develop the latest amount to the ultimate, and take off what has been paid.",
    },
    {
      text: "And by Bornhuetter-Ferguson, with the prior estimate?",
      key: "INDEX(CLAIMS_RESERVE(triangle, date, 0, 0, 0, prior), 5, 6)",
      format,
      hint: "Take the share of the expected claims that is still unpaid: 1 less 1 over the factor to the ultimate.",
    },
    {
      text: "By the chain ladder, how much will all the years together pay in 2027?",
      key: `INDEX(${PAYMENTS}, 2, 3)`,
      format,
      hint: "Move each year on by one step, with the factor of its own age, and add up the increases.",
    },
    {
      text: "What is the present value of all the chain ladder's future payments?",
      key: `CURVE_PV(${PAYMENTS}, rate)`,
      format,
      hint: "Discount each calendar year's payments from its middle: by 0.5, 1.5 and 2.5 years.",
    },
  ],
});
