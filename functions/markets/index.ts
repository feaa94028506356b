export * from "./turbulence";
export * from "./thermometer";
