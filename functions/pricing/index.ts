export * from "./securities";
export * from "./credit";
export * from "./portfolio";
export * from "./modules";
export * from "./aggregation";
