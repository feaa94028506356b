/** Sizes past which work is refused at once, since Excel restarts an add-in that blocks for five seconds. */
export const LIMITS = {
  inputCells: 1_000_000,
  resultCells: 100_000,
  listItems: 5000,
  quotes: 500,
  curveYears: 200,
  /** Unpacked. */
  fileBytes: 200_000_000,
  fileCells: 30_000_000,
} as const;
