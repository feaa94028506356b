import { readAmounts } from "../../src/cells/list";
import { AMOUNT } from "../../src/cells/quantities";
import { list } from "../../src/cells/results";
import { show } from "../../src/core/text";
import { explainIncomeStatement, incomeStatement, STATEMENT_INPUTS } from "../../src/ifrs17/incomeStatement";
import { oneTable } from "../kit/gate";

const ITEMS = {
  ...Object.fromEntries(STATEMENT_INPUTS.map((label) => [label, []])),
  "RA release": ["RA change", "Risk adjustment release"],
  "Claims incurred": ["Actual claims"],
  "Expenses incurred": ["Actual expenses"],
  "Acquisition amortisation": ["IACF amortisation", "DAC amortisation"],
  "Finance expenses": ["Finance expense", "Insurance finance expenses"],
};

/** These cannot be gains, so a minus sign shows that the list was copied from a statement. */
const ALWAYS_COSTS = ["Claims incurred", "Expenses incurred", "Acquisition amortisation"];

/**
 * The IFRS 17 income statement with other comprehensive income, as a list with its subtotals. Give expenses as positive amounts; the statement shows them as negative.
 * @customfunction
 * @param amounts List of any of the statement's lines but its subtotals, such as CSM release, RA release, Expected claims, Claims incurred, Acquisition amortisation, Investment income, Finance expenses, Tax and Finance expenses in OCI.
 * @example =IFRS_STATEMENT({"CSM release",1006;"RA release",101;"Expected claims",1118;"Claims incurred",1085;"Acquisition amortisation",47;"Investment income",1125;"Finance expenses",585;"Tax",450;"Finance expenses in OCI",211})
 */
export function IFRS_STATEMENT(amounts: any[][]): any[][] {
  return oneTable({ amounts }, (args) => {
    const given = readAmounts<string>(args.amounts, AMOUNT, ITEMS);
    for (const [at, label] of given.labels.entries()) {
      if (given.amounts[at] < 0 && ALWAYS_COSTS.includes(label))
        args.amounts.refuse(`${label} is ${show(given.amounts[at])}. Give every expense as a positive amount.`);
    }
    const statement = incomeStatement(given.labels, given.amounts);
    return { result: list(statement), explain: (w) => explainIncomeStatement(w, given.labels, statement) };
  });
}
