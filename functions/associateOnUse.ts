// For Excel's page. Every function is associated at once, but a family's code is fetched when a cell first calls it.
import { InputError } from "../src/core/errors";
import { associate } from "./kit/cellFunction";
import { allowingPromise } from "./kit/pace";
import type { WorksheetFunction } from "./kit/registry";

/** The names in each folder. The build fills this in, from `scripts/families.mjs`. */
declare const FUNCTIONS_BY_FAMILY: Record<string, string[]>;

type Family = Readonly<Record<string, WorksheetFunction>>;

const LOADERS: Record<string, () => Promise<Family>> = {
  curves: () => import("./curves"),
  solvency: () => import("./solvency"),
  pricing: () => import("./pricing"),
  ifrs17: () => import("./ifrs17"),
  claims: () => import("./claims"),
  banking: () => import("./banking"),
  markets: () => import("./markets"),
  tables: () => import("./tables"),
  audit: () => import("./audit"),
};

function notLoaded(): never {
  throw new InputError(
    "Provisio could not fetch this function from its site. Check the connection, and enter the formula again. If the add-in has just been updated, reopen the workbook.",
  );
}

for (const [folder, ids] of Object.entries(FUNCTIONS_BY_FAMILY)) {
  let loaded: Family | undefined;
  for (const id of ids) {
    associate(id, (...args) => {
      if (loaded) return loaded[id](...args);
      return LOADERS[folder]().then((family) => {
        loaded = family;
        return allowingPromise(() => family[id](...args));
      }, notLoaded);
    });
  }
}
