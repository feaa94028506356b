// These tests share one tab, since the workbench takes seconds to load and is twice as quick once it has run a while.
import { join } from "node:path";
import { testInBrowser } from "../support/site";

testInBrowser(join(__dirname, "workbench"));
