// Imports point one way. Each folder may use itself and those listed for it.
const SUBJECTS = "curves|pricing|solvency|ifrs17|claims|banking|markets";
const MAY_IMPORT = {
  "src/core": "",
  "src/cells": "core",
  "src/law": "cells|core",
  "src/curves": "law|cells|core",
  "src/pricing": "curves|law|cells|core",
  "src/solvency": "pricing|curves|law|cells|core",
  "src/banking": "pricing|curves|law|cells|core",
  "src/ifrs17": "curves|law|cells|core",
  "src/claims": "curves|cells|core",
  "src/markets": "cells|core",
  "src/sheets": "cells|core",
  "src/files": "sheets|cells|core",
  "src/batch": "files|sheets|cells|core",
};
// Outside src/, each layer may use only those after it.
const LAYERS = ["(workbench|cli|library)", "taskpane", "audit", "examples", "jobs", "functions", "src"];
const READER = "(Input|Columns)\\.ts$";

module.exports = {
  forbidden: [
    ...Object.entries(MAY_IMPORT).map(([folder, allowed]) => ({
      name: "outside-its-reach",
      severity: "error",
      from: { path: `^${folder}/` },
      to: { path: "^src/", pathNot: [`^${folder}/`, `^src/(${allowed})/`] },
    })),
    ...LAYERS.slice(1).map((layer, at) => ({
      name: "points-upwards",
      severity: "error",
      from: { path: `^${layer}/` },
      to: { path: `^(${LAYERS.slice(0, at + 1).join("|")})/` },
    })),
    {
      name: "calculation-imports-a-reader",
      severity: "error",
      from: { path: `^src/(law|${SUBJECTS})/`, pathNot: READER },
      to: { path: [READER, "^src/cells/"] },
    },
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
      name: "command-imports-the-pane",
      severity: "error",
      from: { path: "^(cli|library)/" },
      to: { path: "^(taskpane|workbench)/" },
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
