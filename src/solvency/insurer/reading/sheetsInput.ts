// An insurer's sheets, and the faults that are found in them.
import type { Argument } from "../../../cells/argument";
import { isBlank } from "../../../cells/cell";
import { findHeader, hasHeaders } from "../../../cells/tables/headers";
import type { TableLayout } from "../../../cells/tables/layout";
import { InputError } from "../../../core/errors";
import type { SheetName } from "../sheets";

export type InsurerSheets = Record<SheetName, Argument[]>;

/** Headers alone say that there is nothing. An empty sheet says nothing at all. */
export function hasOnlyHeaders<Header extends string>(argument: Argument, layout: TableLayout<Header>): boolean {
  const lastRow = argument.grid.findLastIndex((row) => !row.every(isBlank));
  if (lastRow < 0) argument.refuse("the sheet is empty. To say that there is nothing, give its headers alone.");
  return findHeader(argument.grid, layout).row === lastRow && hasHeaders(argument, layout);
}

const MOST_LISTED = 40;

class SeveralFaults extends InputError {
  constructor(readonly faults: readonly string[]) {
    const lines = faults.slice(0, MOST_LISTED).map((fault) => `- ${fault}`);
    if (faults.length > MOST_LISTED) lines.push(`- And ${faults.length - MOST_LISTED} more.`);
    super([`There are ${faults.length} things to mend.`, ...lines].join("\n"));
  }
}

/** Gathers what is missing or wrong, so that the user hears of it all at once. */
export class Faults {
  private readonly found = new Set<string>();

  add(fault: string): void {
    this.found.add(fault);
  }

  /** Undefined if the reading was refused. */
  attempt<Read>(read: () => Read): Read | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const fault of error instanceof SeveralFaults ? error.faults : [error.message]) this.add(fault);
      return undefined;
    }
  }

  refuseAny(): void {
    const faults = [...this.found];
    if (faults.length === 1) throw new InputError(faults[0]);
    if (faults.length) throw new SeveralFaults(faults);
  }
}
