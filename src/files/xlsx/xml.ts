import { Parser } from "saxen";

export type Attributes = Record<string, string | undefined>;

/** Tags and attributes come without their namespace prefixes. */
interface Visitor {
  open?(tag: string, attributes: () => Attributes): void;
  /** `tag` is the element that holds the text, which may come in several pieces. */
  text?(tag: string, content: string): void;
  close?(tag: string): void;
}

const local = (name: string): string => name.slice(name.indexOf(":") + 1);

/** Reads XML once, without building a tree. It never fetches or expands entities of the file's own. */
export function walk(xml: string, { open, text, close }: Visitor): void {
  const path: string[] = [];
  function onText(content: string): void {
    // Phonetic guides are not part of a cell's text.
    if (!path.includes("rPh")) text?.(path[path.length - 1], content);
  }
  new Parser()
    .on("openTag", (name, attributes, decode) => {
      path.push(local(name));
      open?.(local(name), () =>
        Object.fromEntries(Object.entries(attributes()).map(([key, value = ""]) => [local(key), decode(value)])),
      );
    })
    .on("closeTag", () => {
      const tag = path.pop() ?? "";
      close?.(tag);
    })
    .on("text", (content, decode) => onText(decode(withWideCharacters(content))))
    .on("cdata", onText)
    .parse(xml);
}

/** The parser would cut a character reference above U+FFFF short. */
function withWideCharacters(content: string): string {
  if (!content.includes("&#")) return content;
  return content.replace(/&#(x[\da-f]{5,6}|\d{5,7});/gi, (reference, digits: string) => {
    const code = Number(`0${digits}`);
    return code > 0xffff && code <= 0x10ffff ? String.fromCodePoint(code) : reference;
  });
}

/** A workbook writes what XML cannot hold as _x000D_. */
export function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}
