import { createRoot } from "react-dom/client";
import { messageOf } from "../src/core/errors";
import { fetchCatalogue } from "./catalogue";
import { Pane } from "./Pane";
import type { Workbook } from "../src/sheets/workbook";
import "./pane.css";

/** Without `dark`, the pane follows the system's setting. */
export async function mountPane(container: HTMLElement, workbook: Workbook, dark?: boolean): Promise<void> {
  try {
    createRoot(container).render(<Pane workbook={workbook} catalogue={await fetchCatalogue()} dark={dark} />);
  } catch (error) {
    container.textContent = `The pane could not start. ${messageOf(error)}`;
  }
}
