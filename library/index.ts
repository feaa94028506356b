// What programs may import. Like the worksheet functions, these names are permanent once released.
export * from "../functions/audit";
export * from "../functions/calculations";
export type { Cell, Grid } from "../src/cells/cell";
export { InputError } from "../src/core/errors";
export type { Value } from "../src/core/steps";
export { draftMapping, runBatch } from "./batch";
export type { BatchBook, BatchFile, BatchOptions, BatchResult, MappingFile } from "./batch";
export type { ByteSource } from "../src/files/byteSource";
export { calculate, call, workings } from "./call";
export type { FunctionName, Input, Inputs } from "./call";
