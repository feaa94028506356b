// What programs may import. Like the worksheet functions, these names are permanent once released.
export * from "../functions/audit";
export * from "../functions/banking";
export * from "../functions/curves";
export * from "../functions/ifrs17";
export * from "../functions/markets";
export * from "../functions/pricing";
export * from "../functions/solvency";
export { calculate } from "./calculate";

export { InputError } from "../src/core/errors";
export type { Value } from "../src/core/steps";
export { Regime } from "../src/solvency/regime";
export type { RegimeName } from "../src/solvency/regime";

export { Curve } from "../src/curves/curve";
export type { CashFlows } from "../src/curves/curve";
export type { Quotes } from "../src/curves/quotes";
