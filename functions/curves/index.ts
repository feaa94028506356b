export * from "./smithWilson";
