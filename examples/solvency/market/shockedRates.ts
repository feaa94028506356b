import { percent } from "../../../src/sheets/looks";
import type { Column } from "../../kit/example";

/** One column of the 2016 shocks, for a table that has `year` and `zero`. */
export function shocked(header: string, column: number): Column {
  return { header, formula: `INDEX(SCR_RATE_SHOCKS(zero[i], 2016), year[i] + 1, ${column})`, format: percent(2) };
}
