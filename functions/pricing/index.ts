export * from "./bonds";
export * from "./hybrids";
export * from "./credit";
export * from "./portfolio";
export * from "./portfolioScr";
export * from "./modules";
export * from "./aggregation";
