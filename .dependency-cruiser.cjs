// Imports point one way: each layer may use only those after it.
const LAYERS = [
  "(workbench|cli|library)",
  "taskpane",
  "examples",
  "jobs",
  "functions",
  "src/batch",
  "src/files",
  "src/sheets",
  "src/cells",
  "src/(curves|solvency|pricing|ifrs17|banking|markets)",
  "src/core",
];

module.exports = {
  forbidden: [
    ...LAYERS.slice(1).map((layer, at) => ({
      name: "points-upwards",
      severity: "error",
      from: { path: `^${layer}/` },
      to: { path: `^(${LAYERS.slice(0, at + 1).join("|")})/` },
    })),
    {
      name: "circular",
      severity: "error",
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } },
    },
    {
      name: "node-outside-the-command",
      severity: "error",
      from: { pathNot: "^cli/" },
      to: { dependencyTypes: ["core"] },
    },
    {
      name: "univer-outside-the-workbench",
      severity: "error",
      from: { pathNot: "^workbench/" },
      to: { path: "@univerjs" },
    },
    {
      name: "pane-knows-only-the-port",
      severity: "error",
      from: { pathNot: "^taskpane/excel/" },
      to: { path: "^taskpane/excel/" },
    },
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
  },
};
