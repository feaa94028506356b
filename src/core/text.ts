/** Headers, labels and codes come again and again. It is emptied when it is full. */
const PLAIN_FORMS = new Map<string, string>();
const MOST_REMEMBERED = 5000;
const LONGEST_REMEMBERED = 100;

/** Text without case, accents, spaces or punctuation: the form in which headers and labels are compared. */
export function plain(text: string): string {
  const known = PLAIN_FORMS.get(text);
  if (known !== undefined) return known;
  const form = text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
  if (PLAIN_FORMS.size >= MOST_REMEMBERED) PLAIN_FORMS.clear();
  if (text.length <= LONGEST_REMEMBERED) PLAIN_FORMS.set(text, form);
  return form;
}

/** Whether a table's name is a `known` one. One that ends in … may have any ending. */
export function isCalled(name: string, known: string): boolean {
  return known.endsWith("…") ? plain(name).startsWith(plain(known)) : plain(name) === plain(known);
}

/** A name without case or odd spacing: the form in which groups are told apart. Its punctuation may matter. */
export function folded(name: string): string {
  return name.normalize("NFKC").replace(/\s+/g, " ").trim().toLowerCase();
}

/** Whether one letter added, dropped, changed or swapped with its neighbour turns one word into the other. */
export function oneTypoApart(a: string, b: string): boolean {
  if (a === b) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const sameFrom = (skipA: number, skipB: number): boolean => a.slice(at + skipA) === b.slice(at + skipB);
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] && sameFrom(2, 2);
  return swapped || sameFrom(1, 1) || sameFrom(1, 0) || sameFrom(0, 1);
}

/** A value as a message shows it: text in quotes and cut short, numbers without binary noise. */
export function show(value: number | string | boolean | null): string {
  if (value === null) return "an empty cell";
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value === "number") return String(Number(value.toPrecision(12)));
  return `"${value.length > 40 ? `${value.slice(0, 39)}…` : value}"`;
}

/** "a, b or c" */
export function listed(words: readonly (string | number)[], conjunction: "or" | "and" = "or"): string {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1)}`;
}

const NUMBER_FORMATS = new Map<string, Intl.NumberFormat>();

/** As `toLocaleString` writes it in English. That makes a new format at each call, which takes far longer than using it. */
export function inFigures(number: number, options: Intl.NumberFormatOptions = {}): string {
  const key = JSON.stringify(options);
  const format = NUMBER_FORMATS.get(key) ?? new Intl.NumberFormat("en-GB", options);
  NUMBER_FORMATS.set(key, format);
  return format.format(number);
}

/** With cents only if it is under a thousand. */
export function amountInWords(amount: number): string {
  return inFigures(amount, { maximumFractionDigits: Math.abs(amount) < 1000 ? 2 : 0 });
}

/** "1 row", "12,000 rows" */
export function counted(count: number, noun: string): string {
  // The first use of a locale takes 20 ms, which a small count need not wait for.
  const figure = Number.isInteger(count) && count < 1000 ? count : inFigures(count);
  return `${figure} ${noun}${count === 1 ? "" : "s"}`;
}

/** "Market value" as `marketValue`: how formulas name a table's column. */
export function camelCase(words: string): string {
  const [first = "", ...rest] = words.toLowerCase().match(/[a-z0-9]+/g) ?? [];
  return first + rest.map((word) => word[0].toUpperCase() + word.slice(1)).join("");
}
