// Univer without its user interface, running the shipped functions.
import { LocaleType, Univer } from "@univerjs/core";
import { FUniver } from "@univerjs/core/facade";
import { UniverFormulaEnginePlugin } from "@univerjs/engine-formula";
import { UniverSheetsPlugin } from "@univerjs/sheets";
import { UniverSheetsFormulaPlugin } from "@univerjs/sheets-formula";
import { registerFunctions } from "../../workbench/univerFunctions";
import { UniverWorkbook } from "../../workbench/univerWorkbook";
import { shippedFunctions, SIGNATURES } from "./built";

const SHIPPED = shippedFunctions();

export function headlessWorkbench(data = {}) {
  const univer = new Univer({ locale: LocaleType.EN_US, locales: { [LocaleType.EN_US]: {} } });
  for (const plugin of [UniverFormulaEnginePlugin, UniverSheetsPlugin, UniverSheetsFormulaPlugin])
    univer.registerPlugin(plugin);
  const api = FUniver.newAPI(univer);
  api.createWorkbook(data);
  const messages = registerFunctions(univer, SIGNATURES, SHIPPED);
  const workbook = Object.assign(new UniverWorkbook(univer, api), { messages });
  return { univer, api, messages, workbook, close: () => univer.dispose() };
}
