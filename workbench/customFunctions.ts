// Stands in for Excel's runtime, so that the workbench runs the very functions.js that Excel loads.
export type Implementation = (...args: unknown[]) => unknown;

export class CellError {
  constructor(
    readonly code: string,
    readonly message?: string,
  ) {}
}

/** The `CustomFunctions` global, and the map that a script fills through it. */
export function customFunctionsRuntime(): { global: object; implementations: Map<string, Implementation> } {
  const implementations = new Map<string, Implementation>();
  const associate = (id: string, implementation: Implementation): void => void implementations.set(id, implementation);
  return { global: { associate, Error: CellError, ErrorCode: { invalidValue: "#VALUE!" } }, implementations };
}
