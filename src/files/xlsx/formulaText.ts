// A formula as it is typed, and as a file stores it: with a prefix on each function that Excel 2007 did not have.
import { isFunction, isReference, isWhitespace, tokenize, tokenTypes } from "@borgar/fx";
import type { Token } from "@borgar/fx";
import type { IsOurs } from "./book";

const ADD_IN = "_xldudf_";
/** Excel leaves _xludf. on a function that it did not know when it saved the file. */
const OF_AN_ADD_IN = /^(?:_xldudf_|_xludf\.)+(.*)$/i;
/** Besides these, the names with a point in them are newer, such as NORM.S.INV. */
const NEWER = new Set(
  `ACOT ACOTH AGGREGATE ANCHORARRAY ARABIC ARRAYTOTEXT BASE BITAND BITLSHIFT BITOR BITRSHIFT BITXOR BYCOL BYROW
  CHOOSECOLS CHOOSEROWS COMBINA CONCAT COT COTH CSC CSCH DAYS DECIMAL DROP ENCODEURL EXPAND FILTERXML FORMULATEXT GAMMA
  GAUSS GROUPBY HSTACK IFNA IFS IMAGE IMCOSH IMCOT IMCSC IMCSCH IMSEC IMSECH IMSINH IMTAN ISFORMULA ISOMITTED ISOWEEKNUM
  LAMBDA LET MAKEARRAY MAP MAXIFS MINIFS MUNIT NUMBERVALUE PDURATION PERCENTOF PERMUTATIONA PHI PIVOTBY RANDARRAY REDUCE
  REGEXEXTRACT REGEXREPLACE REGEXTEST RRI SCAN SEC SECH SEQUENCE SHEET SHEETS SINGLE SORTBY SWITCH TAKE TEXTAFTER
  TEXTBEFORE TEXTJOIN TEXTSPLIT TOCOL TOROW TRIMRANGE UNICHAR UNICODE UNIQUE VALUETOTEXT VSTACK WEBSERVICE WRAPCOLS
  WRAPROWS XLOOKUP XMATCH XOR`.split(/\s+/),
);
const OLDER_WITH_A_POINT = new Set(["ERROR.TYPE", "ISO.CEILING", "NETWORKDAYS.INTL", "WORKDAY.INTL"]);
const ON_WORKSHEETS_ONLY = new Set(["FILTER", "SORT"]);

export function tokensOf(formula: string): Token[] {
  return tokenize(formula, { allowTernary: true });
}

/** Another add-in's functions keep their prefix. */
export function typedFormula(stored: string, isOurs: IsOurs): string {
  if (!/_xl/i.test(stored)) return stored;
  const typed = tokensOf(stored).map((token) => {
    if (!isFunction(token) && token.type !== tokenTypes.REF_NAMED) return token.value;
    const ours = OF_AN_ADD_IN.exec(token.value)?.[1].toUpperCase();
    if (ours && isOurs(ours)) return ours;
    return token.value.replace(/^(_xl(fn|ws|pm|eta)\.)+/i, "");
  });
  return typed.join("");
}

/** Every function that is called, and perhaps words in its texts. It is far quicker than finding the tokens. */
function namesBeforeBrackets(formula: string): string[] {
  return formula.match(/(?<![\p{L}\p{N}_.])[\p{L}\p{N}_.]+(?=\s*\()/gu) ?? [];
}

export function storedFormula(typed: string, isOurs: IsOurs): string {
  const isAsStored = (name: string): boolean => name === name.toUpperCase() && !prefixOf(name, isOurs);
  if (!/[#@]/.test(typed) && namesBeforeBrackets(typed).every(isAsStored)) return typed;
  const tokens = tokensOf(typed);
  const parameters = parametersIn(tokens);
  const parts = tokens.map((token) => {
    const name = token.value.toUpperCase();
    if (parameters.has(name)) return `_xlpm.${token.value}`;
    return isFunction(token) && !name.startsWith("_") ? prefixOf(name, isOurs) + name : token.value;
  });
  for (const [at, token] of tokens.entries()) {
    if (!isReference(token)) continue;
    if (parts[at + 1] === "#") parts.splice(at, 2, `_xlfn.ANCHORARRAY(${parts[at]})`, "");
    if (parts[at - 1] === "@") parts.splice(at - 1, 2, "", `_xlfn.SINGLE(${parts[at]})`);
  }
  // Before a call, a file has no way to write "@" but around the whole of it.
  for (const { open, close } of callsIn(tokens)) {
    if (parts[open - 2] !== "@") continue;
    parts[open - 2] = "_xlfn.SINGLE(";
    parts[close] += ")";
  }
  return parts.join("");
}

function prefixOf(name: string, isOurs: IsOurs): string {
  if (isOurs(name)) return ADD_IN;
  if (ON_WORKSHEETS_ONLY.has(name)) return "_xlfn._xlws.";
  return NEWER.has(name) || (name.includes(".") && !OLDER_WITH_A_POINT.has(name)) ? "_xlfn." : "";
}

/** The names that LET and LAMBDA declare, in capitals. */
function parametersIn(tokens: readonly Token[]): Set<string> {
  const declared = callsIn(tokens).flatMap(({ name, args }) => {
    if (name === "LAMBDA") return args.slice(0, -1);
    return name === "LET" ? args.slice(0, -1).filter((_, at) => at % 2 === 0) : [];
  });
  return new Set(declared.flat().map(({ value }) => value.toUpperCase()));
}

interface Call {
  name: string;
  /** The positions of its brackets among the tokens. */
  open: number;
  close: number;
  /** The tokens of each argument, without spaces and without what stands in inner brackets. */
  args: Token[][];
}

function callsIn(tokens: readonly Token[]): Call[] {
  const calls: Call[] = [];
  const unclosed: Call[] = [];
  for (const [at, token] of tokens.entries()) {
    const call = unclosed.at(-1);
    if (token.value === "(" || token.value === "{") {
      const name = at && isFunction(tokens[at - 1]) ? tokens[at - 1].value.toUpperCase() : "";
      call?.args.at(-1)?.push(token);
      unclosed.push({ name, open: at, close: at, args: [[]] });
    } else if (token.value === ")" || token.value === "}") {
      if (call?.name) calls.push({ ...call, close: at });
      unclosed.pop();
    } else if (token.value === ",") call?.args.push([]);
    else if (!isWhitespace(token)) call?.args.at(-1)?.push(token);
  }
  return calls;
}

export function callsOurs(typed: string, isOurs: IsOurs): boolean {
  if (!namesBeforeBrackets(typed).some((name) => isOurs(name.toUpperCase()))) return false;
  return tokensOf(typed).some((token) => isFunction(token) && isOurs(token.value.toUpperCase()));
}

const TAKES_ONLY_RANGES = /^(SUM|SUMSQ|PRODUCT|MIN|MAX|AVERAGE|MEDIAN|COUNTA?|AND|OR|ROWS|COLUMNS)$/;
const POSITION_OF_RANGE: Record<string, number | undefined> = {
  INDEX: 0,
  MATCH: 1,
  VLOOKUP: 1,
  HLOOKUP: 1,
  SUMIF: 0,
  COUNTIF: 0,
};
const MAY_GIVE_AN_ARRAY = /^(OFFSET|INDIRECT|ANCHORARRAY|SEQUENCE|MUNIT|TRANSPOSE)$/;
const OF_SINGLE_VALUES = /^(IF|IFERROR|ROUND|ABS|SQRT|EXP|LN|TEXT)$/;

/**
 * Whether a formula that gives one value may work on arrays along the way. Unless a file marks it as one that spills,
 * Excel takes one cell of each range in it, and SUM(A1:A9 * B1:B9) is silently another sum. An add-in's function may
 * always give an array, so Excel marks every call of one, and shows an unmarked call as =@RA_VAR(…).
 */
export function mayUseArrays(typed: string, isOurs: IsOurs): boolean {
  const tokens = tokensOf(typed);
  const calls = callsIn(tokens);
  if (callsOurs(typed, isOurs) || calls.some(({ name }) => MAY_GIVE_AN_ARRAY.test(name))) return true;
  const takesRangeAt = (name: string, at: number): boolean =>
    TAKES_ONLY_RANGES.test(name) || POSITION_OF_RANGE[name] === at;
  const isAlone = (arg: Token[]): boolean => arg.length === 1 || (arg.length === 2 && isFunction(arg[0]));
  const takenWhole = calls.flatMap(({ name, args }) =>
    args.filter((arg, at) => name === "SUMPRODUCT" || (isAlone(arg) && takesRangeAt(name, at))),
  );
  const harmless = new Set(takenWhole.flat());
  // What is not inside a function of ranges must be one value, or the whole formula would give several.
  const rangeTakers = calls.filter(({ name }) => !OF_SINGLE_VALUES.test(name));
  const isExposed = (at: number): boolean => rangeTakers.some(({ open, close }) => open < at && at < close);
  function mayBeMany(token: Token, at: number): boolean {
    if (isFunction(token)) return isExposed(at) && /^INDEX$/i.test(token.value);
    const isOneCell = token.type === tokenTypes.REF_RANGE && !token.value.includes(":");
    return /^[#:]$/.test(token.value) || (isReference(token) && !isOneCell);
  }
  return tokens.some((token, at) => mayBeMany(token, at) && !harmless.has(token));
}
