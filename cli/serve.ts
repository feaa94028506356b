import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { RequestListener, Server } from "node:http";
import { createServer as createSecureServer } from "node:https";
import type { AddressInfo } from "node:net";
import sirv from "sirv";
import { InputError } from "../src/core/errors";

export interface ServeOptions {
  /** 0 takes any free one. */
  port: number;
  /** Files in PEM form. With both, it serves HTTPS, which Excel requires. */
  cert?: string;
  key?: string;
}

/** Serves the files that are in `folder` when it starts, and nothing else, on loopback. */
export async function serve(
  folder: string,
  { port, cert, key }: ServeOptions,
): Promise<{ server: Server; url: string }> {
  if (!cert !== !key) throw new InputError("Give --cert and --key together.");
  const files = sirv(folder, { etag: true });
  const listener: RequestListener = (request, response) => {
    // Excel on the web fetches functions.json from its own origin.
    response.setHeader("Access-Control-Allow-Origin", "*");
    response.setHeader("X-Content-Type-Options", "nosniff");
    // Excel does not show icons that may not be cached.
    response.setHeader("Cache-Control", request.url?.startsWith("/assets/") ? "max-age=3600" : "no-cache");
    // Every file is sent whole, as HTTP allows. sirv throws on a range that it cannot read.
    delete request.headers.range;
    if (request.method === "GET" || request.method === "HEAD") files(request, response);
    else response.writeHead(405, { Allow: "GET, HEAD" }).end();
  };
  const server =
    cert && key
      ? createSecureServer({ cert: readFileSync(cert), key: readFileSync(key) }, listener)
      : createServer(listener);
  await new Promise<void>((resolve, reject) => {
    server.once("error", (error: NodeJS.ErrnoException) => {
      reject(
        error.code === "EADDRINUSE"
          ? new InputError(`Port ${port} is in use. Set PORT, or --port, to another.`)
          : error,
      );
    });
    server.listen(port, "127.0.0.1", resolve);
  });
  return { server, url: `${cert ? "https" : "http"}://localhost:${(server.address() as AddressInfo).port}/` };
}
