// The entry of workbench.js. The spreadsheet is fetched apart from it, so that a failure to load can be shown.
import { messageOf } from "../src/core/errors";
import { showStatus } from "./page";

import("./workbench")
  .then(({ startWorkbench }) => startWorkbench())
  .catch((error: unknown) => showStatus(`The workbench could not start. ${messageOf(error)}`, true));
