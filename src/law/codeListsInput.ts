import type { Argument } from "../cells/argument";
import type { CodeReading } from "./codeLists";

export function noteUnconfirmed(argument: Argument, { reading, source }: CodeReading): void {
  argument.note("Unconfirmed", `${reading} (${source}).`);
}
