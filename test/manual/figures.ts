// Compares what a page shows with what was calculated, to the digits that the page prints.
const FIGURE = /^([-−+]?)([\d,]*\d(?:\.(\d+))?)(%| bp| million)?$/;
const UNITS = { "%": 0.01, " bp": 0.0001, " million": 1e6 };
const NUMBER = String.raw`-?\d+(?:\.\d+)?(?:e-?\d+)?`;

export const isFigure = (text) => FIGURE.test(text);

/** A figure's value, and half a unit of its last digit. */
export function readFigure(text) {
  const [, sign, digits, decimals = "", suffix] = FIGURE.exec(text);
  const unit = UNITS[suffix] ?? 1;
  const value = Number(`${sign.replace("−", "-")}${digits.replaceAll(",", "")}e${Math.log10(unit)}`);
  return { value, tolerance: 0.500001 * 10 ** -decimals.length * unit };
}

/** Text that ends with … need only begin the cell. */
export function agrees(shown, cell) {
  const text = String(cell ?? "").trim();
  if (shown.endsWith("…")) return text.startsWith(shown.slice(0, -1).trim());
  if (shown === text || !isFigure(shown) || text === "") return shown === text;
  const { value, tolerance } = readFigure(shown);
  return Math.abs((isFigure(text) ? readFigure(text).value : Number(text)) - value) <= tolerance;
}

export const hasFigure = (shown, grids) => grids.flat(2).some((cell) => agrees(shown, cell));

/** The lines that are not in `printed`, in their order. A line may be part of a longer one, and … skips some text. */
export function missingLines(lines, printed) {
  let rest = printed;
  return lines.filter((line) => {
    const parts = line.trim().split(new RegExp(`(${NUMBER})`));
    const figures = parts.filter((_, at) => at % 2);
    const words = (text) =>
      text
        .replace(/[.*+?^${}()|[\]\\]/g, "\\$&")
        .replace(/\s*…\s*/g, ".*?")
        .replace(/\s+/g, "\\s+");
    const pattern = parts.map((part, at) => (at % 2 ? `(?<!\\d)(${NUMBER})(?!\\d)` : words(part))).join("");
    const found = [...rest.matchAll(new RegExp(pattern, "g"))].find((match) =>
      figures.every((figure, at) => agrees(figure, match[at + 1])),
    );
    if (found) rest = rest.slice(found.index + found[0].length);
    return !found;
  });
}

/** The rows of a page's table that the results lack. Each result is a list of grids, such as a workbook's sheets. */
export function missingRows({ headers, rows }, results) {
  const grids = results.flat();
  const headed = grids.flatMap((grid) =>
    grid.flatMap((cells, at) => {
      const columns = headers.map((header) => cells.findIndex((cell) => String(cell ?? "") === header));
      return columns.includes(-1) ? [] : grid.slice(at + 1).map((row) => columns.map((column) => row[column]));
    }),
  );
  if (headed.length) return rows.filter((row) => !headed.some((cells) => beginsWith(cells, row)));
  const isListed = (row, within) => within.flat().some((cells) => beginsWith(cells.filter(isFilled), row));
  const isComparison = results.length > 1 && results.length === headers.length - 1;
  if (!isComparison) return rows.filter((row) => !isListed(row, grids));
  return rows.filter(([label, ...values]) =>
    values.some((value, at) => value && !isListed([label, value], results[at])),
  );
}

const isFilled = (cell) => (cell ?? "") !== "";
const beginsWith = (cells, shown) => shown.every((text, at) => agrees(text, cells[at]));
