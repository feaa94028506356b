// A process that builds each part that update.mjs sends it, and answers when it is done. It ends if one fails.
import { promisify } from "node:util";
import { NODE_FLAGS, run } from "./setup.mjs";

process.on("message", async ({ name, origin }) => {
  if (name === "site") await (await import("./site.mjs")).writeSite(origin);
  else if (name === "types") run(process.execPath, [...NODE_FLAGS, "node_modules/typescript/bin/tsc", "-p", "library"]);
  else await writeBundle(name);
  process.send("done");
});

async function writeBundle(name) {
  const { default: webpack } = await import("webpack");
  const { default: bundles } = await import("../webpack.config.mjs");
  const stats = await promisify(webpack)(bundles.find((bundle) => bundle.name === name));
  if (stats.hasErrors() || stats.hasWarnings()) console.error(stats.toString("errors-warnings"));
  if (stats.hasErrors()) process.exit(1);
}
