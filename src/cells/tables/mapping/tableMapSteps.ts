// The workings of TABLE_MAP. Each cell's formula names the user's cells and the lines of the mapping that made it.
import { column } from "../../../core/steps";
import type { Origin, Step, Value } from "../../../core/steps";
import type { Workings } from "../../../core/workings";
import type { Argument } from "../../argument";
import type { Cell } from "../../cell";
import { mappingColumnsOf } from "./linesInput";
import type { MappedCursor } from "./mappedCursor";
import { mappedRows } from "./mappedRows";
import { leavesRowOut } from "./mapping";
import type { MappingLine } from "./mapping";
import type { Source } from "./sources";
import { toValue } from "./tableMap";
import type { MappedRange } from "./tableMap";

/** One of the user's columns, in the rows that are kept. */
interface InputColumn {
  source: Source;
  values: Value[];
  origins: (Origin | undefined)[];
}

export function explainTableMap(w: Workings, { table, grid }: MappedRange, mapping: Argument): void {
  const { argument, names } = table;
  const inputs: InputColumn[] = [];
  const formulas = names.map((): string[] => []);
  const rowLabels: string[] = [];
  mappedRows(table, (cursor) => {
    rowLabels.push(`Row ${argument.firstRow + cursor.at}`);
    const asNumbers = new Set(names.flatMap((_, at) => (cursor.isNumberHere(at) ? cursor.filledSources(at) : [])));
    for (const [at, source] of cursor.sources.entries()) {
      const isNumber = asNumbers.has(source) && !replacingLine(source);
      const value = isNumber ? source.number() : toValue(argument.cell(cursor.at, source.column));
      inputs[at] ??= { source, values: [], origins: [] };
      inputs[at].values.push(value);
      inputs[at].origins.push(value === "" ? undefined : argument.origin(cursor.at, source.column, value));
    }
    for (const at of names.keys()) formulas[at].push(formulaOf(cursor, at, table.mapping.columns[at].constant));
  });
  const steps = inputs.map(({ source, values, origins }) => ({
    ...argument.input(values, origins, partOf(source), source.header.header),
    fixed: source.hasValues,
  }));
  w.input({ title: argument.name, steps, rowLabels });
  const used = table.mapping.lines.filter((line) => !line.value || table.applied.rowsByLine.has(line));
  const { columns } = mappingColumnsOf(mapping);
  for (const line of used.filter((each) => !leavesRowOut(each)))
    for (const step of inputsOf(line, mapping, columns)) w.input({ steps: [step] });
  const results = names.map((name, at) =>
    column(
      `mapped${at + 1}`,
      name,
      (row) => formulas[at][row - 1],
      grid.slice(1).map((row) => row[at]),
    ),
  );
  w.table("The rows that are kept, under our headers", results, rowLabels);
}

const partOf = ({ column }: Source): string => `column${column + 1}`;
const scaleName = ({ at }: MappingLine): string => `scale${at + 1}`;
const meansName = ({ at }: MappingLine): string => `means${at + 1}`;

function replacingLine({ replacement: { line } }: Source): MappingLine | undefined {
  return line?.means === undefined ? undefined : line;
}

function inputsOf(line: MappingLine, mapping: Argument, columns: ReadonlyMap<string, number>): Step[] {
  const { at, header, value, scale, means } = line;
  const subject = value ? `${header}: ${value}` : header || line.column;
  function input(given: Value, under: string, name: string): Step {
    const origin = mapping.origin(at, columns.get(under) ?? -1, given);
    return { ...mapping.input([given], [origin], name, `${under} for ${subject}`), shape: "value" };
  }
  return [
    ...(means === undefined ? [] : [{ ...input(toValue(means), "Means", meansName(line)), fixed: true }]),
    ...(scale === undefined ? [] : [input(scale, "Scale", scaleName(line))]),
  ];
}

function formulaOf(cursor: MappedCursor, at: number, constant?: MappingLine): string {
  const { sources } = cursor.targets[at];
  const filled = cursor.filledSources(at);
  const isNumber = cursor.isNumberHere(at);
  if (!constant && !filled.length) {
    const zero = sources.find((source) => source.cell() === 0);
    if (!zero) return '""';
    filled.push(zero);
  }
  /** Text in the mapping is read by us, since a spreadsheet would read it by its own language. */
  const meansOf = (line: MappingLine, cell: Cell, number: () => number): string =>
    typeof line.means === "string" && (isNumber || typeof cell === "number")
      ? String(number())
      : `mapping.${meansName(line)}`;
  const terms = filled.map((source) => {
    const line = replacingLine(source);
    const cell = line ? meansOf(line, source.cell(), () => source.number()) : `table.${partOf(source)}[i]`;
    return source.header.scale === undefined ? cell : `${cell} * mapping.${scaleName(source.header.line)}`;
  });
  if (constant) terms.push(meansOf(constant, cursor.targets[at].constant, () => cursor.constantNumber(at)));
  const factors = cursor.choosers.flatMap(({ replacement: { line, of } }) =>
    line && of.includes(at) ? `mapping.${scaleName(line)}` : [],
  );
  const total = terms.join(" + ");
  return [terms.length > 1 && factors.length ? `(${total})` : total, ...factors].join(" * ");
}
