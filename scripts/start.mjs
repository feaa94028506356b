// Installs and builds what `provisio serve` needs.
import { installForBuilding } from "./install.mjs";
import { SERVED } from "./parts.mjs";
import { update } from "./update.mjs";

installForBuilding();
await update(SERVED);
