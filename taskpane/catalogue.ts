import type { Signature } from "../functions/kit/signature";

export interface FunctionHelp extends Signature {
  family: string;
  /** Formulas that work as they stand. */
  formulas: string[];
}

/** The worksheet functions, from the metadata that Excel itself reads. */
export async function fetchCatalogue(): Promise<FunctionHelp[]> {
  const [{ functions }, help] = await Promise.all([
    fetchJson<{ functions: Signature[] }>("functions.json"),
    fetchJson<Record<string, Omit<FunctionHelp, keyof Signature>>>("help.json"),
  ]);
  return functions.map((signature) => ({ ...signature, ...help[signature.id] }));
}

async function fetchJson<Content>(file: string): Promise<Content> {
  const response = await fetch(file);
  if (!response.ok) throw new Error(`${file} could not be loaded (${response.status}).`);
  return (await response.json()) as Content;
}
