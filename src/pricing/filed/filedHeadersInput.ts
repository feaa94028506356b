// Where a supervisory template's header stands, which template it is, and what each of its columns is.
import { isBlankOrZero, isErrorText } from "../../cells/cell";
import type { Cell, Grid } from "../../cells/cell";
import { isNote, namingOf } from "../../cells/tables/layout";
import { plain } from "../../core/text";
import { POSITIONS } from "../positions/positionColumns";
import { LIST_OF_ASSETS, OPEN_DERIVATIVES, TEMPLATES } from "./filedColumns";
import type { FiledColumn, Template } from "./filedColumns";

interface Heading {
  /** Such as C0040. Either may be "". */
  code: string;
  label: string;
}

export interface Header {
  /** The first and the last of its rows, from 0: codes and labels may have one each. */
  top: number;
  bottom: number;
  headings: Heading[];
}

const MOST_TITLE_ROWS = 50;
/** An ID, a value and a CIC or a notional. */
const FEWEST_COLUMNS = 3;
const CODE = /(?<![a-z\d])C\d{4}(?![a-z\d])/i;
const TEMPLATE_NAME = /(?<![a-z])SE?[._ ]?(\d\d)[._ ](\d\d)(?!\d)/i;
const MAY_BE_ID = /C0040|ID.?code/i;
const ID_LABEL = /^(asset|derivative|collectiveinvestments?undertakings?)idcode$/;
const FIGURE = /^[-+]?[\d.,]*\d$/;
const CIC = /^([A-Z]{2}[\dA-F]|[A-F])\d$/i;

/** VSTACK fills out a narrower table with #N/A. */
export function isFilled(cell: Cell): boolean {
  return !isBlankOrZero(cell) && !isErrorText(cell);
}

const textOf = (cell: Cell): string => (isFilled(cell) ? String(cell).trim() : "");
const labelKey = (label: string): string => plain(label).replace(/(?<=.)andtypeofcode$/, "");

function headingOf(text: string): Heading {
  const code = isNote(text) ? undefined : CODE.exec(text)?.[0];
  return code ? { code: code.toUpperCase(), label: "" } : { code: "", label: text };
}

const isId = ({ code, label }: Heading): boolean =>
  code === "C0040" || (!isNote(label) && ID_LABEL.test(labelKey(label)));

function isKnown(heading: Heading): boolean {
  const { code, label } = heading;
  return Boolean(code || namingOf(label, POSITIONS) || TEMPLATES.some((template) => columnOf(heading, template)));
}

/** An asset may happen to be called C0040, but its row has figures. */
function isHeaderRow(row: readonly Cell[]): boolean {
  if (!row.some((cell) => typeof cell === "string" && MAY_BE_ID.test(cell))) return false;
  const texts = row.map(textOf);
  const headings = texts.map(headingOf);
  const id = headings.find(isId);
  if (!id || texts.some((text) => FIGURE.test(text))) return false;
  return id.label !== "" || headings.some((heading) => heading !== id && isKnown(heading));
}

/** The header that has its ID in row `at`, if there is one. */
export function headerAt(grid: Grid, at: number): Header | undefined {
  if (!isHeaderRow(grid[at])) return undefined;
  const headingsIn = (row: number): Heading[] => (grid[row] ?? []).map((cell) => headingOf(textOf(cell)));
  const own = headingsIn(at);
  const id = own.findIndex(isId);
  const below = headingsIn(at + 1);
  const hasSecondRow = own[id].code ? below[id] && isId(below[id]) && !below[id].code : Boolean(below[id]?.code);
  if (hasSecondRow && isHeaderRow(grid[at + 1])) return { top: at, bottom: at + 1, headings: joined(own, below) };
  if (!own[id].code || !beginsWithLabels(grid, at - 1)) return { top: at, bottom: at, headings: own };
  return { top: at - 1, bottom: at, headings: joined(own, headingsIn(at - 1)) };
}

/** Labels in another language may stand above the codes. Unlike the last row of a table, they have no row of it above. */
function beginsWithLabels(grid: Grid, at: number): boolean {
  const [above, own] = [at - 1, at].map((row) => (grid[row] ?? []).filter(isFilled));
  return above.length <= 1 && own.length > 1 && !own.some((cell) => FIGURE.test(textOf(cell)));
}

/** A # on either row leaves the column out. */
function joined(one: readonly Heading[], other: readonly Heading[]): Heading[] {
  return Array.from({ length: Math.max(one.length, other.length) }, (_, at) => {
    const both = [one[at], other[at]].filter(Boolean);
    const first = (part: keyof Heading): string => both.find((heading) => heading[part])?.[part] ?? "";
    return both.find(({ label }) => isNote(label)) ?? { code: first("code"), label: first("label") };
  });
}

function firstHeader(grid: Grid): Header | undefined {
  for (let at = 0; at < Math.min(grid.length, MOST_TITLE_ROWS); at++) {
    const header = headerAt(grid, at);
    if (header) return header;
  }
  return undefined;
}

/** "S.06.02", "S.08.01" or another template's name, where a sheet or range holds one. */
export function filedKindOf({ name = "", grid }: { name?: string; grid: Grid }): string | undefined {
  const header = firstHeader(grid);
  return header && templateNameOf(grid, header, [...grid.slice(0, header.top).flat(), name]);
}

/** The return that a sheet's tab or title names, if the sheet has a row with a figure, but no header that is known. */
export function unreadTemplateOf({ name, grid }: { name: string; grid: Grid }): string | undefined {
  if (isNote(name) || firstHeader(grid)) return undefined;
  const isWide = (row: readonly Cell[]): boolean => row.filter(isFilled).length >= FEWEST_COLUMNS;
  const top = grid.findIndex(isWide);
  const hasFigure = (row: readonly Cell[]): boolean => isWide(row) && row.some((cell) => FIGURE.test(textOf(cell)));
  if (!grid.slice(top + 1).some(hasFigure)) return undefined;
  const [first] = templatesIn([name, ...grid.slice(0, top).flat()]);
  return templateNamed(first)?.name;
}

function templatesIn(cells: readonly Cell[]): string[] {
  return cells
    .map((cell) => TEMPLATE_NAME.exec(textOf(cell)))
    .flatMap((parts) => (parts ? `S.${parts[1]}.${parts[2]}` : []));
}

export function templateNamed(name: string | undefined): Template | undefined {
  return TEMPLATES.find((template) => template.name === name);
}

/** Other templates have an Asset ID Code and a CIC too, so a name in the codes, the `titles` or the sheet's tab counts. */
export function templateNameOf(grid: Grid, { top, bottom, headings }: Header, titles: readonly Cell[]): string {
  const named = templatesIn([...grid.slice(top, bottom + 1).flat(), ...titles]);
  if (named.length && !named.some(templateNamed)) return named[0];
  const labels = headings.map(({ label }) => ID_LABEL.exec(labelKey(label))?.[1]);
  if (labels.includes("derivative")) return OPEN_DERIVATIVES.name;
  if (labels.includes("asset")) return LIST_OF_ASSETS.name;
  const codes = headings.map(({ code }) => code);
  const isLookThrough = codes.includes("C0030") && codes.every((code) => code <= "C0060");
  if (isLookThrough || labels.some(Boolean)) return "S.06.03";
  const holdsCics = (column: number): boolean =>
    column >= 0 && grid.slice(bottom + 1).some((row) => CIC.test(textOf(row[column] ?? null)));
  const isOfDerivatives =
    holdsCics(codes.indexOf("C0380")) ||
    codes.includes("C0430") ||
    (codes.includes("C0240") && !codes.includes("C0290"));
  return isOfDerivatives ? OPEN_DERIVATIVES.name : LIST_OF_ASSETS.name;
}

const COLUMNS = new Map(TEMPLATES.map((template) => [template, byCodeAndLabel(template)]));

function byCodeAndLabel({ columns, otherLabels }: Template): Map<string, FiledColumn> {
  const own = Object.values(columns).flatMap((column): [string, FiledColumn][] => {
    const code = CODE.exec(column)?.[0] ?? "";
    return [code, labelKey(column.slice(code.length))].filter(Boolean).map((key) => [key, column]);
  });
  const others = Object.entries(otherLabels).map(([label, column]) => [labelKey(label), column] as const);
  return new Map([...own, ...others]);
}

/** The column that a heading stands for, if it is one that is read. Its code decides, where it has one. */
export function columnOf({ code, label }: Heading, template: Template): FiledColumn | undefined {
  return isNote(label) ? undefined : COLUMNS.get(template)?.get(code || labelKey(label));
}

export const NO_LOOK_THROUGH =
  "S.06.03 has no durations, credit quality steps or issuers, so it cannot serve the SCR (Art. 84(3), EIOPA Q&A 1896). Give each fund's Tripartite Template, or its rows, as funds.";
