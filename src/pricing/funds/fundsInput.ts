// The rows of funds, from any number of tables. A fund's rows are priced only if it is held.
import { pluck, sum } from "../../core/arrays";
import { InputError } from "../../core/errors";
import { counted, folded, listed, show } from "../../core/text";
import { fallBack, pricer } from "../positions/listInput";
import type { PositionList } from "../positions/listInput";
import { idKey } from "../positions/position";
import type { Position } from "../positions/position";
import type { PositionRow } from "../positions/positionColumns";
import type { Pricing } from "../positions/readingInput";
import { byFund } from "./fundRows";
import { asLongTerm } from "./holding";
import type { Fund } from "./holding";

/** Funds that hold each other many times over could otherwise fill the memory. */
export const MOST_HOLDINGS = 2_000_000;
const DEEPEST = 1000;
const FUNDS_NAMED = 5;

interface Listed {
  id: string;
  list: PositionList;
  rows: PositionRow[];
  isHeld: boolean;
  outcome?: Fund | InputError;
}

export class Funds {
  private readonly byId = new Map<string, Listed>();
  /** The funds being read, outermost first. */
  private readonly path: Listed[] = [];

  /** Unless it `keepsAll`, a fund's positions are kept only once it is held a second time, which spares a long run's memory. */
  constructor(
    lists: readonly PositionList[],
    private readonly pricing: Pricing,
    private readonly keepsAll: boolean,
  ) {
    for (const list of lists) {
      const { argument, rows: all } = list.table;
      const unnamed = all.find((row) => !row.has("Fund"));
      unnamed?.refuse("it needs the ID of the fund that holds it.", "Fund");
      for (const [key, rows] of byFund(all, (row) => String(row.cell("Fund")), idKey)) {
        const id = String(rows[0].cell("Fund")).trim();
        const other = this.byId.get(key)?.list.table.argument.name;
        if (other) argument.refuse(`the fund ${show(id)} has rows in ${other} too. Give each fund once.`);
        this.byId.set(key, { id, list, rows, isHeld: false, outcome: undefined });
      }
    }
  }

  /** Returns what reads one row of a list: its position and fund, or what the fallback takes it for. */
  readerOf(list: PositionList, isFund: boolean): (row: PositionRow) => Fund["rows"] {
    const price = pricer(list, this.pricing, isFund);
    return (row) => {
      try {
        const position = price(row);
        return [{ position, fund: this.heldBy(position, row) }];
      } catch (error) {
        if (!this.pricing.hasFallback || !(error instanceof InputError)) throw error;
        return fallBack(list, row, this.pricing, error).map((position) => ({ position }));
      }
    };
  }

  /** The fund that a row stands for, if it has rows. One bad row refuses it: the others would be scaled up in its place. */
  private heldBy(position: Position, row: PositionRow): Fund | undefined {
    const mayBeFund = position.type === "fund" || (this.byId.size && !this.path.length);
    const found = mayBeFund ? this.byId.get(idKey(position.id)) : undefined;
    if (!found && position.isLongTerm) takeAsLongTerm(position);
    if (!found) return undefined;
    if (position.type !== "fund") {
      row.table.argument.warn(`${found.id} has rows in funds, but is not looked through. Give it the Type fund.`);
      return undefined;
    }
    if (position.hedge)
      row.refuse(
        "a fund that is looked through takes none. Leave it empty, or leave the fund's rows out.",
        "Hedge status",
      );
    if (this.path.includes(found)) {
      const circle = pluck(this.path.slice(this.path.indexOf(found)), "id");
      row.refuse(`the fund holds itself: ${[...circle, found.id].join(" holds ")}.`);
    }
    if (this.path.length >= DEEPEST) row.refuse(`funds are nested more than ${DEEPEST} deep.`);
    if (position.currency !== this.pricing.reporting && found.rows.some((own) => !own.has("Currency")))
      row.table.argument.warn(
        `${found.id} is held in ${position.currency}, but its rows without a Currency are taken to be in ${this.pricing.reporting}.`,
      );
    const outcome = found.outcome ?? this.tryToRead(found);
    if (this.keepsAll || found.isHeld) found.outcome = outcome;
    found.isHeld = true;
    if (outcome instanceof InputError) throw outcome;
    const isForeign = position.currency !== this.pricing.reporting && !found.list.tpt;
    if (isForeign && outcome.rows.some((own) => own.position.counterLeg))
      row.table.argument.warn(
        `${found.id} is held in ${position.currency}, but the other leg of its forwards is taken to be in ${this.pricing.reporting}. If it is not, give each leg a row.`,
      );
    return outcome;
  }

  /** Says which funds' rows no position led to, since an ID may be mistyped. */
  unheld(): string | undefined {
    const ids = [...this.byId.values()].filter(({ isHeld }) => !isHeld).map(({ id }) => id);
    const others = ids.length > FUNDS_NAMED ? [counted(ids.length - FUNDS_NAMED, "other fund")] : [];
    if (!ids.length) return undefined;
    return `the rows of ${listed([...ids.slice(0, FUNDS_NAMED), ...others], "and")} are not used: no position of Type fund has that ID.`;
  }

  private tryToRead(found: Listed): Fund | InputError {
    this.path.push(found);
    try {
      return this.read(found);
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    } finally {
      this.path.pop();
    }
  }

  private read({ id, list, rows: given }: Listed): Fund {
    const refusal = list.tpt?.portfolios.get(folded(id))?.refusal;
    if (refusal) throw refusal;
    const read = this.readerOf(list, true);
    const rows: Fund["rows"] = [];
    for (const row of given) rows.push(...read(row));
    const total = sum(rows.map(({ position }) => position.value));
    const size = sum(rows.map(({ fund }) => fund?.size ?? 1));
    const { argument } = list.table;
    if (!(total > 0))
      argument.refuse(
        `the Market value of the rows of ${show(id)} adds up to ${show(total)}, so they cannot be scaled to a holding.`,
      );
    if (size > MOST_HOLDINGS)
      argument.refuse(`${show(id)} stands for more than ${counted(MOST_HOLDINGS, "position")}.`);
    return { id, rows, total, size };
  }
}

/** A long-term fund without rows. Like any such fund, it is a name of its own. */
function takeAsLongTerm(position: Position): void {
  if (position.type === "fund")
    Object.assign(position, asLongTerm(position), { issuer: position.id, group: position.id });
}
