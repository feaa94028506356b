// What the checks share: temporary sheets, and waiting for a spreadsheet that calculates in its own time.
import { pendingCalls } from "../../functions/kit/pending";
import type { Cell } from "../../src/cells/cell";
import { messageOf } from "../../src/core/errors";
import type { Inspector } from "../../src/sheets/inspector";
import type { SheetPlan, SheetRange } from "../../src/sheets/plan";
import type { Workbook } from "../../src/sheets/workbook";
import type { Finding } from "./finding";

const TEMPORARY_SHEET = "Provisio temporary";
const TEMPORARY_SETTING = "provisio.installationCheck";

/** A wrong result stands after this many looks at an idle host, or at one that stays busy: 5 seconds, or a minute. */
const PATIENCE = { idleLooks: 25, looks: 300, pauseMs: 200 };
export type Patience = typeof PATIENCE;

export class Trial {
  private readonly sheets: string[] = [];
  private hasSetting = false;

  constructor(
    readonly workbook: Workbook,
    readonly inspector: Inspector,
    readonly signal?: AbortSignal,
    private readonly patience = PATIENCE,
  ) {}

  /** Adds a temporary sheet, and returns its name. */
  async addSheet(plan: Pick<SheetPlan, "cells"> & Partial<SheetPlan>): Promise<string> {
    const whole = { formats: [], widths: [], heights: new Map(), charts: [], ...plan, name: TEMPORARY_SHEET };
    return this.own(await this.workbook.addSheet(whole, { signal: this.signal }));
  }

  async copyAsValues(sheet: string): Promise<string> {
    return this.own(await this.workbook.copyAsValues(sheet));
  }

  /** Saves a temporary setting, and returns what the workbook then holds. */
  async saveSetting(text: string): Promise<string | undefined> {
    this.hasSetting = true;
    await this.workbook.saveSetting(TEMPORARY_SETTING, text);
    return this.workbook.setting(TEMPORARY_SETTING);
  }

  values(range: SheetRange): Promise<Cell[][]> {
    return this.workbook.values(range, { signal: this.signal });
  }

  /** Looks until nothing fails, or patience runs out. A cell may show an old value, or none, while it is calculated. */
  async settled(look: () => Promise<Finding[]>): Promise<Finding[]> {
    for (let looks = 1, idleLooks = 0; ; looks++) {
      this.signal?.throwIfAborted();
      const findings = await look();
      const failures = findings.filter(({ verdict }) => verdict === "Failed");
      if (!failures.length) return findings;
      const showsBusy = failures.some(({ detail }) => detail.includes("#BUSY!"));
      const isBusy = showsBusy || pendingCalls() > 0 || (await this.workbook.isCalculating());
      idleLooks = isBusy ? 0 : idleLooks + 1;
      if (idleLooks >= this.patience.idleLooks || looks >= this.patience.looks) return findings;
      await new Promise((resolve) => setTimeout(resolve, this.patience.pauseMs));
    }
  }

  /** Removes all that the checks have added, and describes what would not go. It is never cancelled. */
  async cleanUp(): Promise<string[]> {
    const { workbook } = this;
    const leftOver: string[] = [];
    async function remove(what: string, removal: () => Promise<void>, isThere: () => Promise<boolean>): Promise<void> {
      try {
        await removal();
        if (await isThere()) leftOver.push(what);
      } catch (error) {
        leftOver.push(`${what} (${messageOf(error)})`);
      }
    }
    for (const sheet of this.sheets.splice(0)) {
      const isThere = async (): Promise<boolean> => (await workbook.sheetNames()).includes(sheet);
      await remove(`the sheet “${sheet}”`, () => workbook.deleteSheet(sheet), isThere);
    }
    if (this.hasSetting) {
      const isThere = async (): Promise<boolean> => (await workbook.setting(TEMPORARY_SETTING)) !== undefined;
      await remove(`the setting ${TEMPORARY_SETTING}`, () => workbook.deleteSetting(TEMPORARY_SETTING), isThere);
      this.hasSetting = false;
    }
    return leftOver;
  }

  private own(sheet: string): string {
    this.sheets.push(sheet);
    return sheet;
  }
}
