// The entry of functions.js: every function in one file, for the workbench and any host that takes a lone script.
import { FUNCTIONS } from ".";
import { associate } from "./kit/cellFunction";

for (const [id, worksheetFunction] of Object.entries(FUNCTIONS)) associate(id, worksheetFunction);
