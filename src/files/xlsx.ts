// The values of an .xlsx workbook. Error cells and formulas that were never calculated must not pass for blanks, and so for 0.
import { strFromU8 } from "fflate";
import { Parser } from "saxen";
import { toCell } from "../cells/cell";
import type { Cell } from "../cells/cell";
import { InputError } from "../core/errors";
import { LIMITS } from "../core/limits";
import { show } from "../core/text";
import type { SourceTable } from "./sourceTable";
import { unzip } from "./unzip";

type Attributes = Record<string, string | undefined>;

/** Each sheet by name, read only when it is asked for. */
export function readXlsx(bytes: Uint8Array): Map<string, () => SourceTable> {
  const parts = unzip(bytes, (name) =>
    /^xl\/(workbook|sharedStrings|_rels\/workbook|worksheets\/[^/]+)\.xml/i.test(name),
  );
  function walk(
    part: string,
    open: (tag: string, attributes: () => Attributes) => void,
    text?: (tag: string, content: string) => void,
  ): void {
    const path: string[] = [];
    const local = (name: string): string => name.slice(name.indexOf(":") + 1);
    new Parser()
      .on("openTag", (name, attributes, decode) => {
        path.push(local(name));
        open(local(name), () =>
          Object.fromEntries(Object.entries(attributes()).map(([key, value = ""]) => [local(key), decode(value)])),
        );
      })
      .on("closeTag", () => path.pop())
      // Phonetic guides are not part of a cell's text.
      .on("text", (content, decode) => path.includes("rPh") || text?.(path[path.length - 1], decode(content)))
      .parse(strFromU8(parts.get(part) ?? new Uint8Array()));
  }
  if (!parts.has("xl/workbook.xml")) throw new InputError("It is not an .xlsx workbook. Save it as .xlsx or CSV.");

  const strings: string[] = [];
  if (parts.has("xl/sharedStrings.xml")) {
    walk(
      "xl/sharedStrings.xml",
      (tag) => tag === "si" && strings.push(""),
      (tag, content) => tag === "t" && (strings[strings.length - 1] += content),
    );
  }

  function readSheet(name: string, part: string): SourceTable {
    const grid: Cell[][] = [];
    let [row, column, width, type] = [-1, -1, 0, ""];
    function put(cell: Cell): void {
      width = Math.max(width, column + 1);
      if (!(row >= 0 && (row + 1) * width <= LIMITS.fileCells))
        throw new InputError(`The sheet ${show(name)} has too many cells. Delete any stray ones far from the table.`);
      (grid[row] ??= [])[column] = cell;
    }
    walk(
      part,
      (tag, attributes) => {
        if (tag === "row") [row, column] = [Number(attributes().r ?? row + 2) - 1, -1];
        // A formula that was never calculated has no value, which is not the same as an empty cell.
        if (tag === "f") put(type === "str" ? "" : "#N/A");
        if (tag !== "c") return;
        const { r, t = "n" } = attributes();
        column = r
          ? [...r.replace(/\d+/, "")].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0) - 1
          : column + 1;
        type = t;
      },
      (tag, content) => {
        if (tag === "t") put(String(grid[row]?.[column] ?? "") + content);
        if (tag === "v")
          put(
            type === "s"
              ? (strings[Number(content)] ?? "#REF!")
              : type === "n"
                ? toCell(Number(content))
                : type === "b"
                  ? content === "1"
                  : content,
          );
      },
    );
    return {
      name,
      grid: Array.from(grid, (cells?: Cell[]) => Array.from({ length: width }, (_, at) => cells?.[at] ?? null)),
    };
  }

  const targets = new Map<string | undefined, string>();
  walk("xl/_rels/workbook.xml.rels", (_, attributes) =>
    targets.set(attributes().Id, `xl/${attributes().Target?.replace(/^\/?(xl\/)?/, "")}`),
  );
  const sheets = new Map<string, () => SourceTable>();
  walk("xl/workbook.xml", (tag, attributes) => {
    const { name = "", id, date1904 } = attributes();
    if (date1904 === "1" || date1904 === "true")
      throw new InputError("The workbook counts dates from 1904. Save the sheet as CSV.");
    const part = targets.get(id) ?? "";
    if (tag === "sheet" && parts.has(part)) sheets.set(name, () => readSheet(name, part));
  });
  return sheets;
}
