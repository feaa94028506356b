import { request } from "node:http";
import { startServer } from "../support/server";

let server;
beforeAll(async () => (server = await startServer()));
afterAll(() => server.stop());

/** Unlike fetch, this sends the path as it is written. */
const ask = (path, method = "GET") =>
  new Promise((resolve, reject) => {
    request({ host: "127.0.0.1", port: new URL(server.url).port, path, method }, (response) =>
      resolve(response.resume()),
    )
      .on("error", reject)
      .end();
  });

test("serves the metadata as Excel on the web needs it", async () => {
  const { statusCode, headers } = await ask("/functions.json");
  expect([statusCode, headers["content-type"], headers["access-control-allow-origin"]]).toEqual([
    200,
    "application/json",
    "*",
  ]);
});

test.each([
  "/../package.json",
  "/%2e%2e/package.json",
  "/assets/../../package.json",
  "/..%5cpackage.json",
  "/%",
  "/assets/",
])("serves dist/ and nothing else: %s", async (path) => expect((await ask(path)).statusCode).toBe(404));

test("takes nothing in", async () => expect((await ask("/", "POST")).statusCode).toBe(405));
