export * from "./smithWilson";
export * from "./extrapolation";
export * from "./reading";
export * from "./svensson";
