import { groupBy } from "../../core/arrays";
import { folded } from "../../core/text";

/** By the fund's ID in folded form. A fund's rows stand together, so each run of them is folded once. */
export function byFund<Row>(rows: readonly Row[], idOf: (row: Row) => string, keyOf = folded): Map<string, Row[]> {
  let id: string | undefined;
  let key = "";
  return groupBy(rows, (row) => {
    const own = idOf(row);
    if (own !== id) key = keyOf((id = own));
    return key;
  });
}
