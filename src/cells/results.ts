import type { Value } from "../core/steps";

/** A result of more than one cell. Its workings must have a step labelled as each column or item is. */
export interface Result {
  form: "table" | "list" | "values";
  grid: Value[][];
}

type Labelled<Content> = Readonly<Record<string, Content>> | readonly (readonly [string, Content])[];

/** A header row over columns of one length. Give pairs where a header is the user's own text. */
export function table(columns: Labelled<ArrayLike<Value>>): Result {
  const pairs = pairsOf(columns);
  const grid: Value[][] = [pairs.map(([header]) => header)];
  for (let row = 0; row < pairs[0][1].length; row++) grid.push(pairs.map(([, values]) => values[row]));
  return { form: "table", grid };
}

/** Two columns: label, value. */
export function list(items: Labelled<Value>): Result {
  return { form: "list", grid: pairsOf(items).map(([label, value]) => [label, value]) };
}

/** Bare values, which are the last step of the workings, row by row. */
export function values(grid: Value[][]): Result {
  return { form: "values", grid };
}

function pairsOf<Content>(labelled: Labelled<Content>): readonly (readonly [string, Content])[] {
  return Array.isArray(labelled) ? labelled : Object.entries(labelled);
}
