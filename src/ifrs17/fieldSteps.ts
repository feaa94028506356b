import { pluck } from "../core/arrays";
import { column } from "../core/steps";
import type { Formula, Step, Value } from "../core/steps";

type FieldStep<Row> = (field: keyof Row & string, label: string, formula: Formula, paragraph?: string) => Step;

/** Makes columns of workings from the fields of an engine's rows. Formulas call a column by its field. */
export function fieldSteps<Row>(rows: readonly Row[]): FieldStep<Row> {
  return (field, label, formula, paragraph) =>
    column(field, label, formula, pluck(rows, field) as Value[], paragraph && `IFRS 17.${paragraph}`);
}

/** The columns that `headers` name, from an engine's rows. */
export function fieldColumns<Row, Header extends string, Field extends keyof Row>(
  rows: readonly Row[],
  headers: Readonly<Record<Header, Field>>,
): Record<Header, Row[Field][]> {
  const columns = Object.entries<Field>(headers).map(([header, field]) => [header, pluck(rows, field)]);
  return Object.fromEntries(columns) as Record<Header, Row[Field][]>;
}
