// Every worksheet function that has workings.
export * from "./curves";
export * from "./solvency";
export * from "./pricing";
export * from "./ifrs17";
export * from "./claims";
export * from "./banking";
export * from "./markets";
export * from "./tables";
