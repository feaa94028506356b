import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import packageJson from "../../package.json";
import { DIST, ROOT } from "../support/built";

const ORIGIN = "https://localhost:3000/";
const file = join(ROOT, "manifest.xml");
const xml = readFileSync(file, "utf8");
const app = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: "" }).parse(xml).OfficeApp;
const host = app.VersionOverrides.Hosts.Host;
const all = (pattern) => [...xml.matchAll(pattern)].map((match) => match[1]);

test("it is well formed, and Microsoft's reader understands it", () => {
  expect(XMLValidator.validate(xml)).toBe(true);
  // In a process of its own, as Jest cannot load the reader's ES modules.
  const script = `require("office-addin-manifest").OfficeAddinManifest.readManifestFile(process.argv[1])
    .then((manifest) => console.log(JSON.stringify(manifest)))`;
  expect(
    JSON.parse(execFileSync(process.execPath, ["-e", script, file], { cwd: ROOT, encoding: "utf8" })),
  ).toMatchObject({
    id: expect.stringMatching(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/),
    officeAppType: "TaskPaneApp",
    hosts: ["Workbook"],
    permissions: "ReadWriteDocument",
    version: `${packageJson.version}.0`,
  });
});

test("its elements stand in the schema's order", () => {
  const elements = (node) => Object.keys(node).filter((key) => /^[A-Z]/.test(key));
  expect(elements(app).join(" ")).toBe(
    "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides",
  );
  expect(elements(host)).toEqual(["Runtimes", "AllFormFactors", "DesktopFormFactor"]);
});

test("functions have no namespace", () => {
  expect(xml).not.toMatch(/namespace/i);
  expect(Object.keys(host.AllFormFactors.ExtensionPoint)).toEqual(["Script", "Page", "Metadata", "xsi:type"]);
});

test("cells, pane and ribbon button share one long-lived runtime", () => {
  const { FunctionFile, ExtensionPoint } = host.DesktopFormFactor;
  const { resid, lifetime } = host.Runtimes.Runtime;
  const users = [
    host.AllFormFactors.ExtensionPoint.Page.SourceLocation,
    FunctionFile,
    ExtensionPoint.OfficeTab.Group.Control.Action.SourceLocation,
  ];
  expect([lifetime, ...users.map((user) => user.resid)]).toEqual(["long", resid, resid, resid]);
  expect(app.Requirements.Sets.Set).toContainEqual({ Name: "SharedRuntime", MinVersion: "1.1" });
});

test("the resources that it defines are the ones it uses", () => {
  const defined = all(/<bt:\w+ id="([^"]{1,32})"/g);
  expect(defined.toSorted()).toEqual([...new Set(all(/resid="([^"]+)"/g))].sort());
});

test("each URL is a file in dist/, and each icon a PNG of its size", () => {
  const urls = all(/DefaultValue="(\w+:[^"]+)"/g);
  expect(urls.length).toBeGreaterThan(8);
  expect(urls.filter((url) => !url.startsWith(ORIGIN) || !existsSync(join(DIST, url.slice(ORIGIN.length))))).toEqual(
    [],
  );
  for (const size of all(/icon-(\d+)\.png/g).map(Number)) {
    const png = readFileSync(join(DIST, "assets", `icon-${size}.png`));
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(["PNG", size, size]);
  }
});
