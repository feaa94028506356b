export * from "./xva";
