import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { built, ROOT } from "../support/built";

const manifest = (...args) =>
  spawnSync(process.execPath, [join(ROOT, "lib/provisio.js"), "manifest", ...args], { encoding: "utf8" });
const HOST = "https://addins.example.com/provisio/1.0";

test("the manifest points at a company's host, and is otherwise the same", () => {
  expect(manifest(`${HOST}/`).stdout).toBe(built("manifest.xml").replaceAll("https://localhost:3000", HOST));
});

test("a site for that host has its help links there too, and overwrites nothing", () => {
  const folder = mkdtempSync(join(tmpdir(), "provisio-"));
  try {
    expect(manifest(HOST, "--site", folder).status).toBe(0);
    const { functions } = JSON.parse(readFileSync(join(folder, "functions.json"), "utf8"));
    expect(functions.filter(({ helpUrl }) => !helpUrl.startsWith(`${HOST}/reference.html#`))).toEqual([]);
    expect(manifest(HOST, "--site", folder).stderr).toMatch(/is not empty/);
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test.each(["http://addins.example.com", "addins.example.com", "https://addins.example.com/?a=1"])(
  "%s is refused",
  (url) => {
    expect(manifest(url)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringMatching(/address/) });
  },
);
