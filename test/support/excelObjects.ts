// The workbook behind the test host, named as the wire protocol names things. It stores formulas but calculates nothing.
import { Charts, conditionalFormatsOf, settings } from "./excelDrawing";
import { entered, HostError } from "./excelEntry";

export { HostError };

let lastId = 0;

export class HostWorkbook {
  Worksheets = new Sheets(this);
  Names = new Names();
  Application = { CalculationState: "Done", CalculationMode: "Automatic", DecimalSeparator: "." };
  Settings = new Keyed("Value");
  Tables = new Tables();
  active = this.Worksheets.Add("Sheet1");
  selected = this.active.GetRangeByIndexes(0, 0, 1, 1);

  GetSelectedRange() {
    return this.selected;
  }
}

/** Names or settings, by a key whose case does not matter. */
class Keyed {
  items = new Map();

  constructor(property) {
    this.property = property;
  }

  Add(key, content) {
    const item = { Key: key, [this.property]: content, Delete: () => void this.items.delete(key.toLowerCase()) };
    return this.items.set(key.toLowerCase(), item).get(key.toLowerCase());
  }

  GetItem(key) {
    return this.GetItemOrNullObject(key);
  }

  GetItemOrNullObject(key) {
    return this.items.get(key.toLowerCase()) ?? null;
  }
}

/** For tests: a name whose formula is no bare address says what Excel would make of it, in `evaluated`. */
class Names extends Keyed {
  Add(key, Formula, evaluated = {}) {
    const Value = Number(Formula.slice(1));
    const item = { Formula, Type: Number.isFinite(Value) ? "Double" : "Range", Value: Value || Formula, ...evaluated };
    return this.items.set(key.toLowerCase(), item).get(key.toLowerCase());
  }
}

class Tables {
  Items = [];

  /** For tests: the range has a header row, and with `ShowTotals` ends in a totals row. */
  define(Name, range, ShowTotals = false) {
    const Columns = { Items: range.GetRow(0).Values[0].map((header, Id) => ({ Id, Name: header })) };
    this.Items.push({ Id: `table${++lastId}`, Name, ShowHeaders: true, ShowTotals, Columns, GetRange: () => range });
  }

  GetItem(id) {
    return this.Items.find(({ Id }) => Id === id);
  }
}

class Sheets {
  Items = [];

  constructor(workbook) {
    this.workbook = workbook;
  }

  Add(name) {
    if (!name || name.length > 31 || /[:\\/?*[\]]|^'|'$|^history$/i.test(name)) throw new HostError("InvalidArgument");
    if (this.find(name)) throw new HostError("ItemAlreadyExists");
    return this.Items[this.Items.push(new Sheet(this.workbook, name)) - 1];
  }

  GetItem(key) {
    if (!this.find(key)) throw new HostError("ItemNotFound");
    return this.find(key);
  }

  find(key) {
    return this.Items.find(({ Id, Name }) => Id === key || Name.toLowerCase() === key.toLowerCase());
  }
}

class Sheet {
  Id = `sheet${++lastId}`;
  /** Rows of { value, formula }. */
  cells = [];
  formatted = [];
  /** For tests to set: the ranges that formulas spill over. */
  spills = [];
  Names = new Names();
  Charts = new Charts();
  FreezePanes = { FreezeRows: (rows) => void (this.frozenRows = rows) };
  hiddenRows = [];
  hiddenColumns = [];
  pageBreaks = [];
  HorizontalPageBreaks = { Add: ({ RowIndex }) => ({ Id: this.pageBreaks.push(RowIndex) }) };
  PageLayout = {
    HeadersFooters: { DefaultForAllPages: {} },
    SetPrintArea: (area) => void Object.assign(this.PageLayout, { area }),
    SetPrintTitleRows: (titleRows) => void Object.assign(this.PageLayout, { titleRows }),
    SetPrintTitleColumns: (titleColumns) => void Object.assign(this.PageLayout, { titleColumns }),
  };

  constructor(workbook, name) {
    Object.assign(this, { workbook, Name: name });
  }

  GetRangeByIndexes(top, left, rows, columns) {
    if (top < 0 || left < 0 || rows < 1 || columns < 1 || top + rows > 1_048_576 || left + columns > 16_384)
      throw new HostError("InvalidArgument");
    return new Range(this, top, left, rows, columns);
  }

  GetUsedRangeOrNullObject() {
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    this.cells.forEach((row, i) =>
      row.forEach(
        (_, j) =>
          ([top, left, bottom, right] = [Math.min(top, i), Math.min(left, j), Math.max(bottom, i), Math.max(right, j)]),
      ),
    );
    return bottom < 0 ? null : new Range(this, top, left, bottom - top + 1, right - left + 1);
  }

  GetUsedRange() {
    return this.GetUsedRangeOrNullObject() ?? this.GetRangeByIndexes(0, 0, 1, 1);
  }

  Copy() {
    return Object.assign(this.workbook.Worksheets.Add(`Copy ${++lastId}`), { cells: structuredClone(this.cells) });
  }

  Activate() {
    this.workbook.active = this;
    this.workbook.selected = this.GetRangeByIndexes(0, 0, 1, 1);
  }

  Delete() {
    const { Items } = this.workbook.Worksheets;
    Items.splice(Items.indexOf(this), 1);
  }
}

class Range {
  constructor(Worksheet, RowIndex, ColumnIndex, RowCount, ColumnCount) {
    Object.assign(this, { Worksheet, RowIndex, ColumnIndex, RowCount, ColumnCount });
  }

  get Values() {
    return this.read((cell) => cell?.value ?? "");
  }

  get ValueTypes() {
    const typeOf = (value) => ({ number: "Double", boolean: "Boolean", string: "String" })[typeof value] ?? "Empty";
    return this.read((cell) => (cell?.formula && /^#/.test(cell.value) ? "Error" : typeOf(cell?.value)));
  }

  /** Of one cell. The only number format that it knows is 0.00%. */
  get Text() {
    const [[value]] = this.Values;
    const isPercent = this.Worksheet.formatted.some(
      (each) =>
        each.RowIndex === this.RowIndex &&
        each.ColumnIndex === this.ColumnIndex &&
        each.format.numberFormat === "0.00%",
    );
    const text = isPercent ? `${(value * 100).toFixed(2)}%` : String(value);
    return [[text.replace(".", this.Worksheet.workbook.Application.DecimalSeparator)]];
  }

  get Formulas() {
    return this.read((cell) => cell?.formula ?? cell?.value ?? "");
  }

  set Formulas(grid) {
    this._ValidateArraySize(grid.length, grid[0].length);
    this.Worksheet.isEdited = true;
    for (const [i, row] of grid.entries()) {
      if (row.length !== this.ColumnCount) throw new HostError("InvalidArgument");
      for (const [j, typed] of row.entries())
        if (typed !== null) (this.Worksheet.cells[this.RowIndex + i] ??= [])[this.ColumnIndex + j] = entered(typed);
    }
  }

  set NumberFormat(format) {
    this.Format.numberFormat = format;
  }

  get Format() {
    if (!this.format) this.Worksheet.formatted.push(this);
    return (this.format ??= settings({ Borders: { GetItem: () => settings() } }));
  }

  _ValidateArraySize(rows, columns) {
    if (rows !== this.RowCount || columns !== this.ColumnCount) throw new HostError("InvalidArgument");
  }

  set RowHidden(isHidden) {
    if (isHidden) this.Worksheet.hiddenRows.push(this.RowIndex);
  }

  set ColumnHidden(isHidden) {
    if (isHidden) this.Worksheet.hiddenColumns.push(this.ColumnIndex);
  }

  GetEntireRow() {
    return new Range(this.Worksheet, this.RowIndex, 0, this.RowCount, 16_384);
  }

  GetEntireColumn() {
    return new Range(this.Worksheet, 0, this.ColumnIndex, 1_048_576, this.ColumnCount);
  }

  GetRow(row) {
    return new Range(this.Worksheet, this.RowIndex + row, this.ColumnIndex, 1, this.ColumnCount);
  }

  GetBoundingRect(other) {
    return new Range(
      this.Worksheet,
      this.RowIndex,
      this.ColumnIndex,
      other.RowIndex + other.RowCount - this.RowIndex,
      this.ColumnCount,
    );
  }

  GetSpillParentOrNullObject() {
    const within = (index, start, count) => index >= start && index < start + count;
    const spill = this.Worksheet.spills.find(
      (each) =>
        within(this.RowIndex, each.RowIndex, each.RowCount) &&
        within(this.ColumnIndex, each.ColumnIndex, each.ColumnCount),
    );
    return spill ? new Range(this.Worksheet, spill.RowIndex, spill.ColumnIndex, 1, 1) : null;
  }

  GetSpillingToRangeOrNullObject() {
    return (
      this.Worksheet.spills.find((each) => each.RowIndex === this.RowIndex && each.ColumnIndex === this.ColumnIndex) ??
      null
    );
  }

  CopyFrom(source, what) {
    if (what !== "Values") throw new HostError("InvalidArgument");
    this.Formulas = source.read((cell) => (typeof cell?.value === "string" ? `'${cell.value}` : (cell?.value ?? null)));
  }

  get ConditionalFormats() {
    return conditionalFormatsOf(this);
  }

  Merge() {
    this.Format.merged = true;
  }

  Select() {
    this.Worksheet.workbook.selected = this;
  }

  read(content) {
    const cell = (i, j) => content(this.Worksheet.cells[this.RowIndex + i]?.[this.ColumnIndex + j]);
    return Array.from({ length: this.RowCount }, (_, i) =>
      Array.from({ length: this.ColumnCount }, (_, j) => cell(i, j)),
    );
  }
}
