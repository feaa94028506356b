// Each of these tests loads a page of its own.
import { join } from "node:path";
import { testInBrowser } from "../support/site";

testInBrowser(join(__dirname, "pages"));
