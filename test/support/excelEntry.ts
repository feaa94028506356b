// What the test host makes of typing, and how it refuses.
export class HostError extends Error {
  constructor(code) {
    super(code);
    this.code = code;
  }
}

/** As Excel takes typing: a leading =, + or - makes a formula, and digits a number, unless an apostrophe comes first. */
export function entered(typed) {
  if (typeof typed !== "string") return { value: typed };
  if (typed.startsWith("'")) return { value: typed.slice(1) };
  if (typed.startsWith("=")) refuseLongFormula(typed);
  if (Number.isFinite(Number(typed))) return { value: Number(typed) };
  return /^[=+-]/.test(typed) ? { formula: typed, value: "#BUSY!" } : { value: typed };
}

/** Excel's limits: 8,192 characters, and 255 arguments to a call. */
function refuseLongFormula(formula) {
  const counts = [0];
  for (const character of formula.replace(/"[^"]*"|\{[^}]*\}/g, "")) {
    if (character === "(") counts.push(1);
    if (character === ",") counts[counts.length - 1]++;
    if (character === ")" && counts.pop() > 255) throw new HostError("InvalidArgument");
  }
  if (formula.length > 8192) throw new HostError("InvalidArgument");
}
