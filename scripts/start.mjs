// Installs and builds what the workbench needs, and no more.
import { installForBuilding } from "./install.mjs";
import { update } from "./update.mjs";

installForBuilding();
await update(["workbench", "functions", "provisio", "site"]);
