import { availableParallelism } from "node:os";
import { pathOf, PROGRAMS } from "./scripts/programs.mjs";
import { GROUPED_FOLDERS, GROUPS_FOLDER, writeGroups } from "./test/support/groups.mjs";

// A suite whose program is missing is left out here, as all such are from a quick run; the npm script then says so.
const leftOut = PROGRAMS.filter((program) => process.env.PROVISIO_QUICK || !pathOf(program)).map(
  ({ suites }) => suites,
);
for (const program of PROGRAMS) if (pathOf(program)) process.env[program.variable] = pathOf(program);

const isGrouped = Boolean(process.env.PROVISIO_GROUPED);
if (isGrouped) writeGroups(leftOut);

// These dependencies are published only as ES modules.
const ES_MODULES = "marked|saxen|kdbush|nanoid|franc-min|trigram-utils|n-gram|collapse-white-space";

export default {
  roots: ["test", ...(isGrouped ? [GROUPS_FOLDER] : [])].map((folder) => `<rootDir>/${folder}`),
  testMatch: ["**/*.test.ts"],
  testPathIgnorePatterns: [...leftOut, ...(isGrouped ? GROUPED_FOLDERS : [])].map((folder) => `<rootDir>/${folder}/`),
  transform: { "\\.[jt]sx?$": ["@swc/jest", { jsc: { target: "es2022", parser: { syntax: "typescript" } } }] },
  transformIgnorePatterns: [`/node_modules/(?!(${ES_MODULES})/)`],
  // The same code in one file, where Univer's choice has 640 to transform and load.
  moduleNameMapper: { "^lodash-es$": "lodash" },
  testEnvironment: "<rootDir>/test/support/environment.mjs",
  ...(isGrouped && { testSequencer: "<rootDir>/test/support/sequencer.mjs" }),
  globalSetup: "<rootDir>/test/support/scratch.mjs",
  setupFiles: ["<rootDir>/test/support/seed.ts"],
  // One more than the cores, since suites often wait for a browser or a program. Beyond four, browsers and LibreOffice want too much memory.
  maxWorkers: Math.min(availableParallelism() + 1, 4),
  testTimeout: 180_000,
};
