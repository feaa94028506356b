// The audit sheet of one group of a large run: IFRS_CLOSE on that group's own inputs, as the run understood them.
import { IFRS_CLOSE } from "../../functions/ifrs17";
import { explain } from "../../functions/kit/explain";
import type { Argument } from "../../src/cells/argument";
import type { Cell } from "../../src/cells/cell";
import { counted, folded, show } from "../../src/core/text";
import type { ContractBook, Given, Group } from "../../src/ifrs17/close/book";
import { yesOrNo } from "../../src/ifrs17/close/carried";
import { AMOUNTS, CARRIED, keysOf, MOVEMENTS } from "../../src/ifrs17/close/figures";
import type { ReadFlow } from "../../src/ifrs17/close/flows/flowsInput";
import { auditSheet } from "../../src/sheets/auditSheet";
import type { SheetPlan } from "../../src/sheets/plan";
import { auditPage } from "./auditPage";
import { footerOf } from "./packWords";

/** An audit sheet has about twenty cells for each. */
const MOST_FLOWS = 22_000;

const withHeaders = (headers: string[], rows: Cell[][]): Cell[][] => (rows.length ? [headers, ...rows] : []);

export class GroupAudit {
  private readonly name: string;
  /** The group, after any that it covers. */
  private readonly groups: Group[];
  private readonly flows: Cell[][] = [];

  constructor(
    private readonly argument: Argument,
    private readonly book: ContractBook,
  ) {
    this.name = argument.text();
    this.refuseIfHeldBack();
    const group = book.groups.get(folded(this.name)) ?? argument.refuse(`${show(this.name)} is not in groups.`);
    const covered = group.covers.flatMap((cover) => book.groups.get(folded(cover.covered)) ?? []);
    this.groups = [...new Set([...covered, group])];
  }

  readonly keep = ({ group, run, type, date, paid, amount }: ReadFlow): void => {
    const hasRoom = this.flows.length <= MOST_FLOWS;
    if (hasRoom && this.groups.includes(group)) this.flows.push([group.name, run, type, date, paid, amount]);
  };

  async sheet(): Promise<SheetPlan> {
    this.refuseIfHeldBack();
    if (this.flows.length > MOST_FLOWS)
      this.argument.refuse(
        `${show(this.name)}, with any groups that it covers, has more than the ${counted(MOST_FLOWS, "amount")} that an audit sheet holds. Add up distant months by year.`,
      );
    const { book, groups } = this;
    const covers = groups.flatMap(({ name, covers: own }) => own.map(({ covered, share }) => [name, covered, share]));
    const earlier = groups.flatMap(({ name, earlier: own }) =>
      own.map(({ line, amount }) => [name, MOVEMENTS[line], amount]),
    );
    const result = IFRS_CLOSE(
      this.policies(),
      this.flowsWithRuns(),
      this.curves(),
      [[book.start]],
      [[book.end]],
      this.given(CARRIED, ({ opening }) => opening),
      this.given(AMOUNTS, ({ amounts }) => amounts),
      [["summary"]],
      withHeaders(["Held group", "Group", "Share"], covers),
      withHeaders(["Group", "Line", "Amount"], book.interim === "period" ? [] : earlier),
      [[book.interim]],
    );
    const text = `IFRS_CLOSE(the rows of ${groups.map(({ name }) => name).join(", ")})`;
    const call = { name: "IFRS_CLOSE", text, explanation: await explain(result), inner: [], link: () => undefined };
    return auditPage(auditSheet(call), `Audit ${this.name}`, footerOf(book));
  }

  private refuseIfHeldBack(): void {
    const fault = this.book.heldBack.faults.get(folded(this.name));
    if (fault) this.argument.refuse(`${show(this.name)} is held back. ${fault.cause}`);
  }

  private policies(): Cell[][] {
    const rows = this.groups.map((group) => ({
      Group: group.name,
      Model: group.model,
      Held: yesOrNo(group.held),
      Portfolio: group.portfolio,
      Currency: group.currency || (this.book.rates?.functional ?? ""),
      Recognised: group.recognised,
      Curve: group.curves.name,
      "Locked curve": group.locked?.name ?? null,
      "Locked date": group.locked?.date ?? null,
      "OCI option": group.ociOption,
      Amortisation: group.amortisation,
      "Discount units": yesOrNo(group.discountUnits),
      "Accrete LRC": yesOrNo(group.accreteLrc),
      "Undiscounted LIC": yesOrNo(group.undiscountedLic),
    }));
    return [Object.keys(rows[0]), ...rows.map((row) => Object.values(row))];
  }

  /** Rows of zeros keep each run present, and tell the extract that the book has actuals. */
  private flowsWithRuns(): Cell[][] {
    const present = this.groups.flatMap(({ name, ledger }) => {
      const runs = [...ledger.runs];
      if (this.book.hasOutturn && runs.length) runs.push("actual");
      return runs.map((run) => [name, run, "Claims", 0, 0, 0]);
    });
    const noRun = [this.name, "none", "Claims", 0, 0, 0];
    return [["Group", "Run", "Type", "Date", "Paid", "Amount"], noRun, ...present, ...this.flows];
  }

  private curves(): Cell[][] {
    const [{ curves: first }] = this.groups;
    if (first.isTimeless) return [[first.dated[0].curve.zeros[0] || "0%"]];
    const used = new Set(this.groups.flatMap(({ curves, locked }) => [...curves.dated, ...(locked ? [locked] : [])]));
    const points = [...used].flatMap(({ name, date, curve }) =>
      curve.maturities.map((maturity, at) => [name, date, maturity, curve.zeros[at] || "0%"]),
    );
    return [["Curve", "Date", "Maturity", "Zero"], ...points];
  }

  /** Every group has the columns that the run's table had. */
  private given<Name extends string>(
    labels: Readonly<Record<Name, string>>,
    givenOf: (group: Group) => Given<Record<Name, number>> | undefined,
  ): Cell[][] {
    const rows = this.groups.flatMap((group) => {
      const values = givenOf(group)?.values;
      return values ? [{ name: group.name, values }] : [];
    });
    const columns = keysOf(labels).filter((column) => rows[0]?.values[column] !== undefined);
    return withHeaders(
      ["Group", ...columns.map((column) => labels[column])],
      rows.map(({ name, values }) => [name, ...columns.map((column) => values[column] ?? 0)]),
    );
  }
}
