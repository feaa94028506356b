// The entry of taskpane.js. It is small, and fetches the pane only once Excel is ready, so that cells need not wait.
import "../../functions/associateOnUse";

void Office.onReady(async ({ host }) => {
  const container = document.getElementById("pane");
  if (!container || host !== Office.HostType.Excel) return;
  const [{ mountPane }, { ExcelWorkbook }] = await Promise.all([import("../mount"), import("./workbook")]);
  await mountPane(container, new ExcelWorkbook(), officeIsDark());
});

/** Undefined where Office does not say, so that the system's setting decides. */
function officeIsDark(): boolean | undefined {
  const background = (Office.context.officeTheme as Office.OfficeTheme | undefined)?.bodyBackgroundColor;
  return background ? parseInt(background.slice(-4, -2), 16) < 128 : undefined;
}
