// Serves the add-in over HTTPS and loads it into Excel, or says how to.
import { spawn, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { installForBuilding } from "./install.mjs";
import { SERVED } from "./parts.mjs";
import { run } from "./setup.mjs";
import { update } from "./update.mjs";

const DAYS_VALID = 30;
const SIDELOADER = "office-addin-debugging@7.0.0";

const port = process.env.PORT || "3000";
const origin = `https://localhost:${port}`;
const canSideload = ["win32", "darwin"].includes(process.platform);
installForBuilding();
await update(SERVED, origin);

const certificates = await import("office-addin-dev-certs");
mkdirSync(".cache/certificates", { recursive: true });
const [authority, certificate, key] = ["ca.crt", "localhost.crt", "localhost.key"].map((name) =>
  resolve(".cache/certificates", name),
);
if (canSideload) {
  // This asks the system to trust a development certificate, which Excel requires.
  const trusted = await certificates.getHttpsServerOptions();
  writeFileSync(certificate, trusted.cert);
  writeFileSync(key, trusted.key, { mode: 0o600 });
} else if (!existsSync(key) || Date.now() - statSync(key).mtimeMs > (DAYS_VALID - 1) * 86_400_000) {
  await certificates.generateCertificates(authority, certificate, key, DAYS_VALID);
}

const server = spawn(
  process.execPath,
  ["lib/provisio.js", "serve", "--port", port, "--cert", certificate, "--key", key],
  {
    stdio: ["ignore", "pipe", "inherit"],
  },
);
server.on("exit", (status) => process.exit(status ?? 0));
process.on("exit", () => server.kill());
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(0));
server.stdout.once("data", () => {
  if (canSideload) {
    // On a Mac an earlier run leaves a link to the manifest, over which a new one fails. If there is none, this fails harmlessly.
    spawnSync("npx", ["--yes", SIDELOADER, "stop", "dist/manifest.xml"], {
      stdio: "ignore",
      shell: process.platform === "win32",
    });
    run("npx", ["--yes", SIDELOADER, "start", "dist/manifest.xml", "desktop", "--app", "excel", "--no-debug"]);
    console.log(`To unload the add-in later: npx ${SIDELOADER} stop dist/manifest.xml`);
  } else {
    console.log(`
To load Provisio in Excel on the web:
  1. In your browser's certificate settings, import this file as an authority:
     ${authority}
  2. Check that ${origin}/functions.json opens without a warning.
  3. Open a workbook in Excel on the web. Choose Home > Add-ins > More Add-ins > My Add-ins > Upload My Add-in.
  4. Upload ${resolve("dist/manifest.xml")}
     If the browser asks whether the page may reach this device, allow it.
  5. Choose Provisio on the Home tab.
`);
  }
  console.log(`Serving the add-in at ${origin}. Press Ctrl+C to stop.`);
});
