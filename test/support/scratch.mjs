// A folder for what the suites of one run share. It is removed when Jest ends.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export default function makeScratchFolder() {
  const folder = (process.env.PROVISIO_SCRATCH = mkdtempSync(join(tmpdir(), "provisio-")));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
}
