// A sheet's charts live in its own data, so they are saved, copied and deleted with it.
import type { IRange } from "@univerjs/core";
import type { FUniver } from "@univerjs/core/facade";
import { InsertColMutation, InsertRowMutation, RemoveColMutation, RemoveRowMutation } from "@univerjs/sheets";
import type { FWorksheet } from "@univerjs/sheets/facade";
import type { Area } from "../src/core/notation";
import type { ChartPlan } from "../src/sheets/plan";
import { movedLayout, settingsOf } from "./sheetSettings";
import { toArea } from "./univerSheet";

const EDITS: Record<string, [start: "top" | "left", size: "rows" | "columns", sign: 1 | -1] | undefined> = {
  [InsertRowMutation.id]: ["top", "rows", 1],
  [RemoveRowMutation.id]: ["top", "rows", -1],
  [InsertColMutation.id]: ["left", "columns", 1],
  [RemoveColMutation.id]: ["left", "columns", -1],
};

export function chartsOf(sheet: FWorksheet): ChartPlan[] {
  return (sheet.getSheet().getCustomMetadata()?.charts as ChartPlan[] | undefined) ?? [];
}

/** Keeps each chart, and the print layout, on its cells when rows or columns are inserted or removed. */
export function keepChartsInStep(api: FUniver): void {
  api.addEvent(api.Event.CommandExecuted, ({ id, params }) => {
    const edit = EDITS[id];
    if (!edit) return;
    const { subUnitId, range } = params as { subUnitId: string; range: IRange };
    const sheet = api.getActiveWorkbook()?.getSheetBySheetId(subUnitId);
    if (!sheet) return;
    const [start, size, sign] = edit;
    const at = toArea(range)[start];
    const count = toArea(range)[size];
    const moved = (index: number): number => (index < at ? index : Math.max(index + sign * count, at));
    const follow = (area: Area): Area => {
      const first = moved(area[start]);
      const end = sign > 0 ? moved(area[start] + area[size] - 1) + 1 : moved(area[start] + area[size]);
      return { ...area, [start]: first, [size]: Math.max(end - first, 1) };
    };
    const charts = chartsOf(sheet).map((chart) => ({
      ...chart,
      area: follow(chart.area),
      x: follow(chart.x),
      series: chart.series.map((series) => ({ ...series, values: follow(series.values) })),
      barLabels: chart.barLabels && {
        ...chart.barLabels,
        amounts: follow(chart.barLabels.amounts),
        heights: follow(chart.barLabels.heights),
      },
    }));
    const { print } = settingsOf(sheet);
    const followed = { charts, print: print && movedLayout(print, follow) };
    sheet.getSheet().setCustomMetadata({ ...sheet.getSheet().getCustomMetadata(), ...followed });
  });
}
