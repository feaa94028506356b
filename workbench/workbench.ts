import { CalculationMode, UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import "@univerjs/preset-sheets-core/lib/index.css";
import { createUniver, LocaleType } from "@univerjs/presets";
import { EXAMPLES } from "../examples";
import { exampleSheet } from "../examples/kit/layout";
import { fetchCatalogue } from "../taskpane/catalogue";
import { mountPane } from "../taskpane/mount";
import { Autosave } from "./autosave";
import { showCellMessages } from "./cellMessage";
import { showCharts } from "./chartLayer";
import { keepChartsInStep } from "./chartPlans";
import { customFunctionsRuntime } from "./customFunctions";
import { connectFileButtons, openWorkbook } from "./files";
import { element, loadScript, showStatus } from "./page";
import { fromSaved, toSaved } from "./savedWorkbook";
import { registerFunctions } from "./univerFunctions";
import { univerSheet } from "./univerSheet";
import { UniverWorkbook } from "./univerWorkbook";

/** A spreadsheet with the shipped functions, and the pane beside it. */
export async function startWorkbench(): Promise<void> {
  const runtime = customFunctionsRuntime();
  Object.assign(window, { CustomFunctions: runtime.global });
  const [catalogue] = await Promise.all([fetchCatalogue(), loadScript("functions.js")]);

  const dark = matchMedia("(prefers-color-scheme: dark)");
  // A saved workbook holds only the first cell of each spill, so everything is calculated on opening.
  const formula = { initialFormulaComputing: CalculationMode.FORCED };
  const { univer, univerAPI: api } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: english },
    darkMode: dark.matches,
    presets: [UniverSheetsCorePreset({ container: element("sheet"), ribbonType: "simple", formula })],
  });
  dark.addEventListener("change", () => api.toggleDarkMode(dark.matches));
  const workbook = new UniverWorkbook(univer, api);

  const autosave = new Autosave(() => toSaved(workbook.book.save()), showStatus);
  const kept = await autosave.restore((text) => fromSaved(text, "The workbook kept in this browser"));
  const { plan } = exampleSheet(EXAMPLES[0]);
  const { sheet, styles } = univerSheet(plan);
  openWorkbook(
    api,
    kept ?? { sheetOrder: ["first"], sheets: { first: { ...sheet, id: "first", name: plan.name } }, styles },
  );
  const messages = registerFunctions(univer, catalogue, runtime.implementations);

  showCharts(api, workbook, element("sheet"));
  keepChartsInStep(api);
  showCellMessages(api, workbook, messages, element("cell-message"));
  connectFileButtons(api, workbook, autosave, showStatus);
  api.addEvent(api.Event.CommandExecuted, ({ type, id }) => {
    if (type === api.Enum.CommandType.MUTATION && id.startsWith("sheet.")) autosave.changed();
  });
  workbook.onSettingSaved = () => autosave.changed();
  autosave.changed();
  await mountPane(element("pane"), workbook);
  // For the browser's console and for tests.
  Object.assign(window, { workbook });
}
