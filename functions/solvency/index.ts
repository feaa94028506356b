export * from "./volatilityAdjustment";
export * from "./spreads";
export * from "./provisions";
export * from "./interest";
