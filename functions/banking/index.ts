export * from "./simulations";
export * from "./adjustments";
export * from "./deskTests";
export * from "./capital";
