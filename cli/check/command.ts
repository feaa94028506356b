import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isOurs } from "../../functions/formulas/syntax";
import packageJson from "../../package.json";
import { csvLine } from "../../src/files/csv";
import { readBook } from "../../src/files/xlsx/reading/readBook";
import type { Signature } from "../../functions/kit/signature";
import { contentOf } from "../files";
import { CSV_OR_XLSX, refuseBadOutput, replaceFile } from "../output";
import { writeXlsx } from "../xlsx";
import { checkBook, passes } from "./checkBook";
import { HEADERS, linesOf, reportSheet, rowsOf } from "./report";

/** The exit status where a formula differs or could not be checked. A file that cannot be read has 1. */
const NOT_ALL_AGREE = 2;

/** `site` is the built site, which has the functions' signatures. */
export async function runCheck(site: string, path: string, out?: string): Promise<void> {
  if (out) refuseBadOutput(out, CSV_OR_XLSX, [path]);
  const { name, bytes } = contentOf(path);
  const { functions } = JSON.parse(readFileSync(join(site, "functions.json"), "utf8")) as { functions: Signature[] };
  const check = await checkBook(readBook(name, bytes, { isOurs, datesAsStored: true }), functions);
  if (!passes(check)) process.exitCode = NOT_ALL_AGREE;
  if (out && /\.csv$/i.test(out))
    await replaceFile(out, [HEADERS, ...rowsOf(check)].map((row) => csvLine(row)).join(""));
  else if (out) {
    const fingerprint = createHash("sha256").update(bytes).digest("hex");
    const provenance = `${name}, checked by Provisio ${packageJson.version}. Its SHA-256 is ${fingerprint}.`;
    await writeXlsx(out, [{ plan: reportSheet(check, provenance) }]);
  }
  console.log(linesOf(check).join("\n"));
}
