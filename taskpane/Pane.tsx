import { FluentProvider, Tab, TabList, webDarkTheme, webLightTheme } from "./fluent";
import { useState, useSyncExternalStore } from "react";
import type { ReactElement } from "react";
import type { FunctionHelp } from "./catalogue";
import { ManualLink } from "./components/ManualLink";
import { TAB_PAGES } from "./manual";
import { BatchTab } from "./tabs/BatchTab";
import { ExamplesTab } from "./tabs/ExamplesTab";
import { FunctionsTab } from "./tabs/FunctionsTab";
import { ReviewTab } from "./tabs/ReviewTab";
import { TraceTab } from "./tabs/TraceTab";
import type { Workbook } from "../src/sheets/workbook";

interface PaneProps {
  workbook: Workbook;
  catalogue: readonly FunctionHelp[];
  dark?: boolean;
}

const systemDark = matchMedia("(prefers-color-scheme: dark)");

function watchSystem(onChange: () => void): () => void {
  systemDark.addEventListener("change", onChange);
  return () => systemDark.removeEventListener("change", onChange);
}

export function Pane({ workbook, catalogue, dark }: PaneProps): ReactElement {
  const [shown, setShown] = useState("Examples");
  const [job, setJob] = useState<string>();
  function openJob(id: string): void {
    setJob(id);
    setShown("Batch");
    // The button that was pressed is now hidden, and would take the keyboard's focus with it.
    document.getElementById("tab-Batch")?.focus();
  }
  const systemIsDark = useSyncExternalStore(watchSystem, () => systemDark.matches);
  const tabs = {
    Examples: <ExamplesTab workbook={workbook} onJob={openJob} />,
    Functions: <FunctionsTab workbook={workbook} catalogue={catalogue} />,
    Batch: <BatchTab workbook={workbook} shown={shown === "Batch"} id={job} onJob={setJob} />,
    Trace: <TraceTab workbook={workbook} catalogue={catalogue} shown={shown === "Trace"} />,
    Review: <ReviewTab workbook={workbook} catalogue={catalogue} />,
  };
  // Every tab stays mounted, so that a batch runs on while another is in view.
  return (
    <FluentProvider
      theme={(dark ?? systemIsDark) ? webDarkTheme : webLightTheme}
      style={{ height: "100%" }}
      applyStylesToPortals={false}
    >
      <div className="pane">
        <TabList
          size="small"
          selectedValue={shown}
          onTabSelect={(_, { value }) => setShown(String(value))}
          selectTabOnFocus
        >
          {Object.keys(tabs).map((name) => (
            <Tab key={name} value={name} id={`tab-${name}`} aria-controls={`panel-${name}`}>
              {name}
            </Tab>
          ))}
        </TabList>
        {Object.entries(tabs).map(([name, tab]) => (
          <div key={name} role="tabpanel" id={`panel-${name}`} aria-labelledby={`tab-${name}`} hidden={name !== shown}>
            {tab}
          </div>
        ))}
        <p className="help">
          <ManualLink page={TAB_PAGES[shown]}>Help with this tab</ManualLink>
          <ManualLink page="index">Manual</ManualLink>
        </p>
      </div>
    </FluentProvider>
  );
}
