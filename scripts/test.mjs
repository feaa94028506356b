// Installs what the tests need, builds, and runs them. Further arguments go to Jest.
import { existsSync } from "node:fs";
import { pathOf, PROGRAMS } from "./programs.mjs";
import { build, run } from "./setup.mjs";

const missing = () => PROGRAMS.filter((program) => !pathOf(program));

if (missing().length && process.getuid?.() === 0 && existsSync("/etc/debian_version")) {
  const packages = missing().flatMap(({ debian }) => debian);
  run("apt-get", ["update", "-qq"]);
  run("apt-get", ["install", "-y", "-qq", "--no-install-recommends", ...packages], {
    DEBIAN_FRONTEND: "noninteractive",
  });
}
build();
run(process.execPath, ["node_modules/jest/bin/jest.js", ...process.argv.slice(2)]);

for (const { title, suites, variable } of missing()) {
  console.warn(`Skipped ${suites}: it needs ${title}. Install that, or set ${variable} to its path.`);
}
if (missing().length && process.env.CI && process.env.CI !== "false") {
  console.error("Under CI, a skipped suite is a failure.");
  process.exit(1);
}
