import { createRoot } from "react-dom/client";
import { messageOf } from "../src/core/errors";
import { fetchCatalogue } from "./catalogue";
import { Pane } from "./Pane";
import type { Workbook } from "../src/sheets/workbook";
import "./pane.css";

/** Without `dark`, the pane follows the system's setting. Returns what removes it. */
export async function mountPane(container: HTMLElement, workbook: Workbook, dark?: boolean): Promise<() => void> {
  const root = createRoot(container);
  try {
    root.render(<Pane workbook={workbook} catalogue={await fetchCatalogue()} dark={dark} />);
  } catch (error) {
    root.render(`The pane could not start. ${messageOf(error)}`);
  }
  return () => root.unmount();
}
