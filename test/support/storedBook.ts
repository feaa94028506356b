// Workbooks as Excel stores them, written part by part and without our writer.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { chooseSheet, openFile } from "../../src/files/readFile";
import { ROOT } from "./built";

const RELATIONSHIP = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const relationships = (list) =>
  `<Relationships>${list.map(([type, target], at) => `<Relationship Id="r${at}" Type="${RELATIONSHIP}/${type}" Target="${target}"/>`).join("")}</Relationships>`;

/** A CSV text's rows by header, with numbers as numbers and empty cells as null. */
function recordsIn(text) {
  if (!text) return [];
  const [headers, ...rows] = chooseSheet(openFile("report.csv", strToU8(text))).grid;
  const typed = (cell) => (/^-?[\d.]+(e[-+]?\d+)?$/.test(cell) ? Number(cell) : cell || null);
  return rows
    .filter((row) => row.join(""))
    .map((row) => Object.fromEntries(headers.map((header, at) => [header, typed(row[at])])));
}

/** A cell is a value, or `{ f, v }` with `spill` or `array` (its range) or `shared` (its number). */
function cellXml(address, cell) {
  const { f, v, spill, array = spill, shared } = typeof cell === "object" ? cell : { v: cell };
  let kind = "";
  if (array) kind = ` t="array" ref="${array}"`;
  if (shared !== undefined) kind = ` t="shared" si="${shared}"`;
  const formula = f === undefined ? "" : `<f${kind}>${escaped(f)}</f>`;
  const start = `<c r="${address}"${spill ? ' cm="1"' : ""}`;
  if (v === undefined) return `${start}>${formula}</c>`;
  if (typeof v === "number") return `${start}>${formula}<v>${v}</v></c>`;
  return `${start} t="${v.startsWith("#") ? "e" : "str"}">${formula}<v>${escaped(v)}</v></c>`;
}

function sheetXml(cells, after) {
  const rows = [];
  for (const address of Object.keys(cells).sort())
    (rows[address.slice(1)] ??= []).push(cellXml(address, cells[address]));
  const xml = rows.flatMap((row, at) => `<row r="${at}">${row.join("")}</row>`).join("");
  return `<worksheet><sheetData>${xml}</sheetData>${after}</worksheet>`;
}

/** A name that ends in "@1" belongs to the second sheet. `related` and `after` go with the first. */
export function storedBook(
  sheets,
  { names = {}, settings = "", related = {}, ofBook = [], after = "", parts = {} } = {},
) {
  const definitions = Object.entries(names).map(([key, formula]) => {
    const [name, sheet] = key.split("@");
    return `<definedName name="${name}"${sheet ? ` localSheetId="${sheet}"` : ""}>${escaped(formula)}</definedName>`;
  });
  const tabs = Object.keys(sheets).map((name, at) => `<sheet name="${name}" r:id="r${at}"/>`);
  return packed({
    "_rels/.rels": relationships([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook>${settings}<sheets>${tabs.join("")}</sheets><definedNames>${definitions.join("")}</definedNames></workbook>`,
    "xl/_rels/workbook.xml.rels": relationships([
      ...tabs.map((_, at) => ["worksheet", `${at}.xml`]),
      ...ofBook.map((type) => [type, `${type}.bin`]),
    ]),
    "xl/_rels/0.xml.rels": relationships(Object.keys(related).map((type) => [type, `${type}.xml`])),
    ...Object.fromEntries(Object.entries(related).map(([type, xml]) => [`xl/${type}.xml`, xml])),
    ...Object.fromEntries(Object.values(sheets).map((cells, at) => [`xl/${at}.xml`, sheetXml(cells, at ? "" : after)])),
    ...parts,
  });
}

/** Its last row is one of totals. */
export const tableXml = (name, ref, columns) =>
  `<table displayName="${name}" ref="${ref}" totalsRowCount="1"><tableColumns>${columns.map((column) => `<tableColumn name="${column}"/>`).join("")}</tableColumns></table>`;

export const packed = (parts, options) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), options);
export const unpacked = (bytes) =>
  Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, part]) => [name, strFromU8(part)]));

/** The file with another number stored in one cell of its `sheet`th sheet, from 1. */
export function withStoredValue(bytes, sheet, address, value) {
  const parts = unpacked(bytes);
  const name = `xl/worksheets/sheet${sheet}.xml`;
  parts[name] = parts[name].replace(new RegExp(`(<c r="${address}".*?<v>)[^<]*`), `$1${value}`);
  return packed(parts);
}

/** Runs the built command, with the flags that Node was given for the tests. */
export const provisio = (...args) =>
  spawnSync(process.execPath, [...process.execArgv, join(ROOT, "lib/provisio.js"), ...args], { encoding: "utf8" });

/** Runs `provisio check` on a file's bytes. `rows` are those of its report. */
export function check(bytes) {
  const folder = mkdtempSync(join(tmpdir(), "provisio-"));
  try {
    writeFileSync(join(folder, "book.xlsx"), bytes);
    const run = provisio("check", join(folder, "book.xlsx"), "--out", join(folder, "report.csv"));
    const report = run.status === 1 ? "" : readFileSync(join(folder, "report.csv"), "utf8");
    return { ...run, rows: recordsIn(report) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
