import type { FUniver } from "@univerjs/core/facade";
import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import englishOfRules from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";
import { CalculationMode, UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import "@univerjs/preset-sheets-core/lib/index.css";
import { createUniver, LocaleType, mergeLocales } from "@univerjs/presets";
import { EXAMPLES } from "../examples";
import { exampleSheet } from "../examples/kit/layout";
import { planBook } from "../src/files/xlsx/planBook";
import { fetchCatalogue } from "../taskpane/catalogue";
import { mountPane } from "../taskpane/mount";
import { Autosave } from "./autosave";
import { showCellMessages } from "./cellMessage";
import { showCharts } from "./chartLayer";
import { keepChartsInStep } from "./chartPlans";
import { customFunctionsRuntime } from "./customFunctions";
import { connectFileButtons } from "./files";
import { refuseMalformedFormulas } from "./formulaEntry";
import { openBook, openSnapshot } from "./openBook";
import { element, loadScript, showNotices, showStatus } from "./page";
import { fromSaved, toSaved } from "./savedWorkbook";
import { registerFunctions } from "./univerFunctions";
import { UniverWorkbook } from "./univerWorkbook";
import { showUnsettled } from "./unsettled";

/** A spreadsheet with the shipped functions, and the pane beside it. */
export async function startWorkbench(): Promise<void> {
  const runtime = customFunctionsRuntime();
  Object.assign(window, { CustomFunctions: runtime.global });
  const [catalogue] = await Promise.all([fetchCatalogue(), loadScript("functions.js")]);

  const dark = matchMedia("(prefers-color-scheme: dark)");
  // A saved workbook holds only the first cell of each spill, so everything is calculated on opening.
  const formula = { initialFormulaComputing: CalculationMode.FORCED };
  // A header such as "2016" is text on purpose.
  const sheets = { disableForceStringAlert: true, disableForceStringMark: true };
  const { univer, univerAPI: api } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales(english, englishOfRules) },
    darkMode: dark.matches,
    presets: [
      UniverSheetsCorePreset({ container: element("sheet"), ribbonType: "simple", formula, sheets }),
      UniverSheetsConditionalFormattingPreset(),
    ],
  });
  dark.addEventListener("change", () => api.toggleDarkMode(dark.matches));
  const workbook = new UniverWorkbook(univer, api);

  const autosave = new Autosave(() => toSaved(workbook.book.save()), showStatus);
  const kept = await autosave.restore((text) => fromSaved(text, "The workbook kept in this browser"));
  if (kept) openSnapshot(api, kept);
  else openFirstExample(api);
  const messages = registerFunctions(univer, catalogue, runtime.implementations);
  workbook.messages = messages;

  showCharts(api, workbook, element("sheet"));
  keepChartsInStep(api);
  showCellMessages(api, workbook, messages, element("cell-message"));
  showUnsettled(workbook, element("unsettled"));
  refuseMalformedFormulas(api, workbook, element("entry-message"));
  connectFileButtons(api, workbook, autosave);
  api.addEvent(api.Event.CommandExecuted, ({ type, id }) => {
    if (type === api.Enum.CommandType.MUTATION && /^sheet\.|defined-name/.test(id)) autosave.changed();
  });
  workbook.onSettingSaved = () => autosave.changed();
  autosave.changed();
  let removePane = await mountPane(element("pane"), workbook);

  /** The opening workbook and a new pane, without the seconds that a reload takes. */
  async function startAgain(): Promise<void> {
    removePane();
    showNotices([]);
    openFirstExample(api);
    removePane = await mountPane(element("pane"), workbook);
    await workbook.calculated();
  }
  // For the browser's console and for tests.
  Object.assign(window, { workbook, startAgain });
}

function openFirstExample(api: FUniver): void {
  openBook(api, planBook([exampleSheet(EXAMPLES[0])]));
}
