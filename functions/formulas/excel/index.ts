// Excel's own functions that can be followed around ours, and within their arguments. The pane loads them on first use.
import type { ExcelFunction } from "../given";
import { ARRAYS } from "./arrays";
import { CONDITIONAL_SUMS } from "./criteria";
import { DATES } from "./dates";
import { LOGIC } from "./logic";
import { LOOKUPS } from "./lookups";
import { MATHEMATICS } from "./mathematics";
import { RATES_OF_RETURN } from "./rates";
import { STATISTICS } from "./statistics";
import { SUBTOTAL } from "./subtotal";
import { TEXT } from "./text";

export const EXCEL_FUNCTIONS: Readonly<Record<string, ExcelFunction | undefined>> = {
  ...ARRAYS,
  ...CONDITIONAL_SUMS,
  ...DATES,
  ...LOGIC,
  ...LOOKUPS,
  ...MATHEMATICS,
  ...RATES_OF_RETURN,
  ...STATISTICS,
  SUBTOTAL,
  ...TEXT,
};
