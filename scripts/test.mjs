// Installs what the tests need, builds, and runs them. Further arguments go to Jest.
// With --quick, it leaves out the suites that need a browser or LibreOffice, and what only they need.
import { existsSync } from "node:fs";
import { installForChecking } from "./install.mjs";
import { pathOf, PROGRAMS } from "./programs.mjs";
import { NODE_FLAGS, run } from "./setup.mjs";
import { update } from "./update.mjs";

const isQuick = process.argv.includes("--quick");
const jestArguments = process.argv.slice(2).filter((flag) => flag !== "--quick");
const jest = [...NODE_FLAGS, "node_modules/jest/bin/jest.js", ...jestArguments];
const mayNameFiles = (argument) => !argument.startsWith("-") || argument.startsWith("--testPath");
const env = {
  PROVISIO_QUICK: isQuick ? "true" : "",
  // Jest would not find a file within a group.
  PROVISIO_GROUPED: jestArguments.some(mayNameFiles) ? "" : "true",
  // No test asks another host, and Node would read these certificates for each of some 300 commands.
  NODE_EXTRA_CA_CERTS: undefined,
};
const missing = () => PROGRAMS.filter((program) => !pathOf(program));

installForChecking();
if (isQuick) await testQuickly();
else await testEverything();

async function testQuickly() {
  await update(["functions", "provisio", "index", "site"]);
  run(process.execPath, jest, env);
  console.warn(`Left out ${PROGRAMS.map(({ suites }) => suites).join(" and ")}. \`npm test\` runs them too.`);
}

async function testEverything() {
  if (missing().length && process.getuid?.() === 0 && existsSync("/etc/debian_version")) {
    const packages = missing().flatMap(({ debian }) => debian);
    run("apt-get", ["update", "-qq"]);
    run("apt-get", ["install", "-y", "-qq", "--no-install-recommends", ...packages], {
      DEBIAN_FRONTEND: "noninteractive",
    });
  }
  await update();
  run(process.execPath, jest, env);

  for (const { title, suites, variable } of missing()) {
    console.warn(`Skipped ${suites}: it needs ${title}. Install that, or set ${variable} to its path.`);
  }
  if (missing().length && process.env.CI && process.env.CI !== "false") {
    console.error("Under CI, a skipped suite is a failure.");
    process.exit(1);
  }
}
