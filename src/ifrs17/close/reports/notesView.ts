// The view of what closed, but may be wrong. Its amounts are in each group's own currency.
import type { Rows } from "./cells";
import { NEW_PV, plus } from "./lines";
import type { Reported } from "./reported";

export function notes(groups: readonly Reported[]): Rows {
  const strain = plus(NEW_PV, { newRisk: 1 });
  const rows = groups.flatMap((each) =>
    each.doubts.map((doubt) => {
      const terms = doubt.endsWith("contracts added") ? strain : {};
      return [each.group.name, doubt, { groups: [each], terms }];
    }),
  );
  return { headers: ["Group", "Note", "Amount"], rows };
}
