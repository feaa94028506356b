import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { serve } from "../../cli/serve";
import { DIST, ROOT } from "../support/built";

const COMMAND = join(ROOT, "lib", "provisio.js");
const onUnix = process.platform === "win32" ? test.skip : test;

let folder;
const at = (name) => join(folder, name);
const names = () => fs.readdirSync(folder).sort();
const provisio = (...args) => spawnSync(process.execPath, [COMMAND, ...args], { cwd: folder, encoding: "utf8" });
const margins = (groups) =>
  ["Group,Period,Opening,Rate,Coverage units"]
    .concat(
      Array.from(
        { length: groups * 5 },
        (_, row) => `G${Math.floor(row / 5)},${(row % 5) + 1},${row % 5 ? "" : 100},0.03,1`,
      ),
    )
    .join("\n");
const RUN = ["run", "csm", "in.csv", "--out"];

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), "provisio-output-"));
  fs.writeFileSync(at("in.csv"), margins(100));
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

onUnix.each([
  ["out.csv", RUN],
  ["out.xlsx", RUN],
  ["out.xlsx", ["audit", "=RA_VAR(150, 0.75, 10)", "--out"]],
  ["out.xml", ["manifest", "https://example.com", "--out"]],
])("when the disk takes no more of %s, %j leaves the older file as it was", (out, args) => {
  fs.writeFileSync(at(out), "older");
  const limited = ["-c", 'ulimit -f 2; exec "$@"', "sh", process.execPath, COMMAND, ...args, out];
  const { status, stderr } = spawnSync("sh", limited, { cwd: folder, encoding: "utf8" });
  expect(stderr).toContain(`${out} cannot be written: it would be larger than the system allows`);
  expect(status).toBe(1);
  expect(fs.readFileSync(at(out), "utf8")).toBe("older");
  expect(names()).toEqual(["in.csv", out]);
});

onUnix.each(["out.csv", "out.xlsx"])("%s keeps its mode, and a link to it stays a link", (out) => {
  fs.writeFileSync(at(out), "older");
  fs.chmodSync(at(out), 0o660);
  fs.symlinkSync(out, at(`link-${out}`));
  expect(provisio(...RUN, `link-${out}`).status).toBe(0);
  expect(fs.statSync(at(out)).mode & 0o777).toBe(0o660);
  expect(fs.statSync(at(out)).size).toBeGreaterThan(1000);
  expect(fs.lstatSync(at(`link-${out}`)).isSymbolicLink()).toBe(true);
  expect(names()).toEqual(["in.csv", `link-${out}`, out]);
});

test("a path that cannot be written is refused before the input is read", () => {
  fs.writeFileSync(at("in.csv"), "no table");
  fs.writeFileSync(at("signed.xlsx"), "older", { mode: 0o444 });
  fs.mkdirSync(at("folder.csv"));
  expect(provisio(...RUN, "signed.xlsx").stderr).toContain("signed.xlsx is read-only");
  expect(provisio(...RUN, "folder.csv").stderr).toContain("folder.csv is a folder");
  expect(provisio(...RUN, join("in.csv", "out.csv")).stderr).toContain("cannot be written");
  expect(fs.readFileSync(at("signed.xlsx"), "utf8")).toBe("older");
});

onUnix("Ctrl-C in the middle of writing leaves the older file, and nothing else", async () => {
  fs.writeFileSync(at("in.csv"), margins(60_000));
  fs.writeFileSync(at("out.csv"), "older");
  const child = spawn(process.execPath, [COMMAND, ...RUN, "out.csv"], { cwd: folder, stdio: "ignore" });
  const watcher = fs.watch(folder, (event) => event === "change" && child.kill("SIGINT") && watcher.close());
  const [, signal] = await once(child, "exit");
  watcher.close();
  expect(signal).toBe("SIGINT");
  expect(fs.readFileSync(at("out.csv"), "utf8")).toBe("older");
  expect(names()).toEqual(["in.csv", "out.csv"]);
});

test("a run outlives the reader of its standard error", async () => {
  const child = spawn(process.execPath, [COMMAND, ...RUN, "out.csv"], { cwd: folder });
  child.stderr.destroy();
  expect(await once(child, "exit")).toEqual([0, null]);
  expect(fs.readFileSync(at("out.csv"), "utf8").trim().split("\n")).toHaveLength(501);
});

test("the server answers a malformed range with the whole file", async () => {
  const { server } = await serve(DIST, { port: 0 });
  try {
    for (const range of ["bytes=9-1", "bytes=-5-", "bytes=x", "lines=1", "bytes=99999999999-"]) {
      const asked = request({ host: "127.0.0.1", port: server.address().port, headers: { range }, agent: false });
      const [response] = await once(asked.end(), "response");
      expect(Buffer.concat(await response.toArray())).toEqual(fs.readFileSync(join(DIST, "index.html")));
    }
  } finally {
    server.close();
  }
});
