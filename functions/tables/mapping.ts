import { mapRange } from "../../src/cells/tables/mapping/tableMap";
import { explainTableMap } from "../../src/cells/tables/mapping/tableMapSteps";
import { oneTable } from "../kit/gate";

/**
 * Your own export under Provisio's headers, ready to be the argument of any function. A filled column or a value that the mapping does not name is refused.
 * @customfunction
 * @param table The export, with its header row. Title rows and empty rows are dropped.
 * @param mapping A table of Header (yours) and Column (ours, or # for one that is not read). Optionally Scale multiplies; Value and Means replace a value; and Of names the columns that a value's Scale multiplies.
 * @example =TABLE_MAP({"Jahr","Tod","Storno";1,2.5,0.4;2,2.1,0.3}, {"Header","Column","Scale";"Jahr","Time","";"Tod","Amount",1000;"Storno","Amount",1000})
 * @example =TABLE_MAP({"VAR","VAL";"PREM",90;"DTH",-12;"MEMO",4}, {"Header","Column","Scale","Value","Means","Of";"VAR","Type","","PREM","Premiums","";"VAR","",-1,"DTH","Claims","Amount";"VAR","","","MEMO","#","";"VAL","Amount","","","",""})
 */
export function TABLE_MAP(table: any[][], mapping: any[][]): any[][] {
  return oneTable({ table, mapping }, (args) => {
    const mapped = mapRange(args.table, args.mapping);
    return { result: { form: "table", grid: mapped.grid }, explain: (w) => explainTableMap(w, mapped, args.mapping) };
  });
}
