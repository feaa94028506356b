import { IUniverInstanceService, ObjectMatrix, Rectangle, UniverInstanceType } from "@univerjs/core";
import type { ICellData, IRange, IUnitRange, Nullable, Univer, Workbook } from "@univerjs/core";
import { FormulaDataModel, IFormulaRuntimeService } from "@univerjs/engine-formula";
import type { Cell } from "../src/cells/cell";
import { cellAt } from "../src/core/notation";
import { forEachCell } from "../src/files/xlsx/book";
import { toArea, toCell, toRange } from "./univerSheet";

/** A cell as Univer's engine names it. */
export interface CellPlace {
  unitId: string;
  sheetId: string;
  row: number;
  column: number;
}

/** `anchor` is its first cell, which has the formula. */
interface Spill {
  anchor: CellPlace;
  range: IRange;
  values: Cell[];
}

type CellReader = (row: number, column: number) => Nullable<ICellData>;

/** Notes each spill whose size or values change. */
export class SpillWatch {
  private readonly known = new Map<string, Spill>();
  private readonly changed = new Map<string, CellPlace>();
  private dirtyRanges: IUnitRange[] = [];

  constructor(private readonly univer: Univer) {
    // A spill may change and change back within a pass, and be read in between. So each result is seen as it comes.
    const running = univer.__getInjector().get(IFormulaRuntimeService);
    const setResult = running.setRuntimeData.bind(running);
    running.setRuntimeData = (result) => {
      const { currentUnitId: unitId, currentSubUnitId: sheetId, currentRow: row, currentColumn: column } = running;
      dropEarlierResult(running, { unitId, sheetId, row, column });
      setResult(result);
      const range = running.getUnitArrayFormula()[unitId]?.[sheetId]?.[row]?.[column];
      const cells = running.getRuntimeArrayFormulaCellData()[unitId]?.[sheetId];
      if (range && cells) this.see({ unitId, sheetId, row, column }, range, (i, j) => cells.getValue(i, j));
    };
  }

  /** After a pass: the spills that changed, and the cells whose readers must be calculated again. */
  takeChanges(): { anchors: CellPlace[]; dirtyRanges: IUnitRange[] } {
    this.forgetVanished();
    const anchors = [...this.changed.values()];
    this.changed.clear();
    return { anchors, dirtyRanges: this.dirtyRanges.splice(0) };
  }

  putBack(dirtyRanges: readonly IUnitRange[]): void {
    this.dirtyRanges = [...dirtyRanges];
  }

  private see(anchor: CellPlace, wanted: IRange, cellOf: CellReader): void {
    const range = isBlocked(cellOf(anchor.row, anchor.column)) ? toRange(cellAt(anchor.row, anchor.column)) : wanted;
    const values: Cell[] = [];
    forEachCell(toArea(range), (row, column) => values.push(toCell(cellOf(row, column))));
    const key = JSON.stringify(anchor);
    const before = this.known.get(key);
    const spill = { anchor, range, values };
    this.known.set(key, spill);
    const keepsSize = before && Rectangle.equals(before.range, range);
    if (keepsSize && values.every((value, at) => Object.is(value, before.values[at]))) return;
    this.noteChange(spill);
    if (before && !keepsSize) this.noteVacated(before);
  }

  /** A spill goes when its formula is cleared or moved, or gives one value. */
  private forgetVanished(): void {
    const stored = this.univer.__getInjector().get(FormulaDataModel).getArrayFormulaCellData();
    for (const [key, spill] of this.known) {
      const { unitId, sheetId, row, column } = spill.anchor;
      const cells = stored[unitId]?.[sheetId];
      const own = this.ownCell(spill.anchor);
      const isThere = (own?.f || own?.si) && toCell(cells?.[row]?.[column]) === spill.values[0];
      if (isThere && toCell(cells?.[spill.range.endRow]?.[spill.range.endColumn]) === spill.values.at(-1)) continue;
      this.known.delete(key);
      if (this.sheetOf(spill.anchor)) this.noteVacated(spill);
    }
  }

  /** Univer has already followed the first cell. To mark it would calculate the spill itself again. */
  private noteChange({ anchor, range }: Spill): void {
    const { unitId, sheetId } = anchor;
    const below = { ...range, startRow: range.startRow + 1 };
    const beside = { ...range, endRow: range.startRow, startColumn: range.startColumn + 1 };
    if (below.startRow <= below.endRow) this.dirtyRanges.push({ unitId, sheetId, range: below });
    if (beside.startColumn <= beside.endColumn) this.dirtyRanges.push({ unitId, sheetId, range: beside });
    this.changed.set(JSON.stringify(anchor), anchor);
  }

  /** A spill that these cells blocked may now have room. */
  private noteVacated(spill: Spill): void {
    this.noteChange(spill);
    const { unitId, sheetId } = spill.anchor;
    const wanted = this.univer.__getInjector().get(FormulaDataModel).getArrayFormulaRange()[unitId]?.[sheetId];
    new ObjectMatrix(wanted).forValue((row, column, range) => {
      if (isBlocked(this.ownCell({ unitId, sheetId, row, column })) && Rectangle.intersects(range, spill.range))
        this.dirtyRanges.push({ unitId, sheetId, range: toRange(cellAt(row, column)) });
    });
  }

  private ownCell(place: CellPlace): Nullable<ICellData> {
    return this.sheetOf(place)?.getCellRaw(place.row, place.column);
  }

  private sheetOf({ unitId, sheetId }: CellPlace): ReturnType<Workbook["getSheetBySheetId"]> | undefined {
    const books = this.univer.__getInjector().get(IUniverInstanceService);
    return books.getUnit<Workbook>(unitId, UniverInstanceType.UNIVER_SHEET)?.getSheetBySheetId(sheetId);
  }
}

/** Univer may calculate a spill twice in a pass. If it shrank the second time, the cells that it gave up would stay. */
function dropEarlierResult(running: IFormulaRuntimeService, { unitId, sheetId, row, column }: CellPlace): void {
  const ranges = running.getUnitArrayFormula()[unitId]?.[sheetId]?.[row];
  const cells = running.getRuntimeArrayFormulaCellData()[unitId]?.[sheetId];
  if (!ranges?.[column] || !cells) return;
  const filled = isBlocked(cells.getValue(row, column)) ? cellAt(row, column) : toArea(ranges[column]);
  forEachCell(filled, (i, j) => cells.realDeleteValue(i, j));
  delete ranges[column];
}

function isBlocked(anchor: Nullable<ICellData>): boolean {
  return toCell(anchor) === "#SPILL!";
}
