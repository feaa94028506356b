import { join } from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import packageJson from "../package.json";
import { messageOf } from "../src/core/errors";
import { manifestFor, writeSite } from "./deploy";
import { setEngineFor } from "./engineSettings";
import { jobsFor } from "./jobs";
import { refuseBadOutput, replaceFile } from "./output";
import { addMapCommand } from "./map";
import { addEiopaCommand, addJobCommands } from "./run";
import type { ServeOptions } from "./serve";
import { addTemplateCommand } from "./template";

const SITE = join(__dirname, "..", "dist");

function toPort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) < 65_536) return Number(text);
  throw new InvalidArgumentError("A port is a whole number up to 65535.");
}

async function writeManifest(out: string, manifest: string): Promise<void> {
  refuseBadOutput(out, []);
  await replaceFile(out, manifest);
}

const program = new Command("provisio").description(packageJson.description).version(packageJson.version);

const run = program.command("run").description("run a batch job on a CSV, TSV or .xlsx file");
addEiopaCommand(program);
addTemplateCommand(program);
addMapCommand(program);

// Each of the other commands loads its code when it is run, so that a job does not wait for it.
program
  .command("serve")
  .description("serve the workbench and the add-in on this machine")
  .addOption(new Option("--port <number>", "port on loopback").env("PORT").default(3000).argParser(toPort))
  .option("--cert <file>", "certificate, for the HTTPS that Excel needs")
  .option("--key <file>", "its private key")
  .action(async (options: ServeOptions) => {
    const { serve } = await import("./serve");
    const { url } = await serve(SITE, options);
    console.log(`The Provisio workbench is at ${url}\nPress Ctrl+C to stop.`);
  });

program
  .command("audit")
  .description("write a formula's calculation as a workbook of plain formulas")
  .argument("<formula>", "in English notation, such as '=RA_VAR(150, 0.75, 10)'")
  .requiredOption("--out <file>", "the .xlsx file to write")
  .action(async (formula: string, { out }: { out: string }) => {
    const { writeAudit } = await import("./audit");
    await writeAudit(formula, out);
    console.error(`Wrote ${out}. It calculates when it is opened for editing.`);
  });

program
  .command("check")
  .summary("calculate a workbook's Provisio formulas again, and compare their stored results")
  .description(
    "Calculates every Provisio formula in a workbook from the stored values of its inputs, and compares each cell of its stored result. " +
      "Exits with 0 if all agree, 2 if any differs or could not be checked, and 1 if the file cannot be read.",
  )
  .argument("<file>", "an .xlsx or .xlsm workbook")
  .option("--out <file>", "write the whole report as a .csv or .xlsx file")
  .action(async (file: string, { out }: { out?: string }) => {
    const { runCheck } = await import("./check/command");
    await runCheck(SITE, file, out);
  });

program
  .command("examples")
  .description("write every example as one workbook, with formulas, results and charts")
  .requiredOption("--out <file>", "the .xlsx file to write")
  .option("--values", "leave out the formulas, for readers who have neither Excel nor the workbench")
  .action(async ({ out, values }: { out: string; values?: boolean }) => {
    const { writeExamples } = await import("./examples/command");
    await writeExamples(out, values);
  });

program
  .command("manifest")
  .description("write the add-in's manifest for a host of your own")
  .argument("<url>", "the https:// address at which the site will be served")
  .option("--out <file>", "write it to this file, rather than print it")
  .option("--site <folder>", "write the whole site there, ready to upload, with the manifest in it")
  .action(async (url: string, { out, site }: { out?: string; site?: string }) => {
    if (site) writeSite(SITE, url, site);
    if (out) await writeManifest(out, manifestFor(SITE, url));
    else if (!site) process.stdout.write(manifestFor(SITE, url));
  });

// The record and the progress are not the result, so a run outlives whatever was reading them.
process.stderr.on("error", () => undefined);

// A reader such as `head` may leave early.
process.stdout.on("error", ({ code, message }: NodeJS.ErrnoException) => {
  if (code !== "EPIPE") console.error(`provisio: ${message}`);
  process.exit(code === "EPIPE" ? undefined : 1);
});

async function main(): Promise<void> {
  addJobCommands(run, await jobsFor(process.argv.slice(2)));
  setEngineFor(process.argv.slice(2));
  await program.parseAsync();
}

main().catch((error: unknown) => {
  console.error(`provisio: ${messageOf(error)}`);
  process.exitCode = 1;
});
