export * from "./volatilityAdjustment";
