export * from "./triangle";
export * from "./reserves";
export * from "./liability";
