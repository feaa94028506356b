import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { ROOT } from "./built";

/** Serves the built site with the built command, on a free port. */
export async function startServer() {
  const server = spawn(process.execPath, [join(ROOT, "lib/provisio.js"), "serve"], {
    env: { ...process.env, PORT: "0" },
  });
  const [url] = /http\S+/.exec(String(await once(server.stdout, "data")));
  return { url, stop: () => server.kill() };
}
