import { join } from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import packageJson from "../package.json";
import { messageOf } from "../src/core/errors";
import { addRunCommands } from "./run";
import { serve } from "./serve";
import type { ServeOptions } from "./serve";

const SITE = join(__dirname, "..", "dist");

function toPort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) < 65_536) return Number(text);
  throw new InvalidArgumentError("A port is a whole number up to 65535.");
}

const program = new Command("provisio").description(packageJson.description).version(packageJson.version);

addRunCommands(program);

program
  .command("serve")
  .description("serve the workbench and the add-in on this machine")
  .addOption(new Option("--port <number>", "port on loopback").env("PORT").default(3000).argParser(toPort))
  .option("--cert <file>", "certificate, for the HTTPS that Excel needs")
  .option("--key <file>", "its private key")
  .action(async (options: ServeOptions) => {
    const { url } = await serve(SITE, options);
    console.log(`The Provisio workbench is at ${url}\nPress Ctrl+C to stop.`);
  });

program.parseAsync().catch((error: unknown) => {
  console.error(`provisio: ${messageOf(error)}`);
  process.exitCode = 1;
});
