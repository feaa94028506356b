// Installs the tools that lint, format and check types.
import { installForChecking } from "./install.mjs";

installForChecking();
