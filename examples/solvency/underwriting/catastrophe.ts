import { FORMATS, percent } from "../../../src/sheets/looks";
import { CATASTROPHE_ROWS } from "../../../src/solvency/underwriting/catastrophe";
import type { Example } from "../../kit/example";
import { amountWidth } from "../amountWidth";
import { inputColumns } from "../capital/blocks";

const { whole, count } = FORMATS;
const _ = null;

// prettier-ignore
const EXPOSURES = [
  // Risk, Name, Amount, Quota share, Retention, Cover, Reinstatement, Limit, Country, Event
  ["Windstorm",        "Germany",      36_000, 0.25, 3000, 22_000, 1100],
  ["Flood",            "Germany",      18_000, 0.25, 3000, 22_000, 1100],
  ["Hail",             "Germany",        9000, 0.25, 3000, 22_000, 1100],
  ["Motor",            "Cars",        140_000, _,    2000, _,      _,    20_000],
  ["Motor",            "Lorries",      12_000],
  ["Fire",             "Sawmill",      24_000, 0.25, 2500],
  ["Fire",             "Old town",     11_000, 0.25, 4000],
  ["Liability 1",      "Architects",     4200, _,     500, _,      _,    1500],
  ["Liability 4",      "General",        7500, _,     500, _,      _,    5000],
  ["Other 3",          "Lost income",    2600],
  ["Mass accident",    _,           9_000_000, _,    _,    _,      _,    _,    "DE", "death"],
  ["Mass accident",    _,          16_000_000, _,    _,    _,      _,    _,    "DE", "permanent"],
  ["Accident concentration", _,          8000, _,    _,    _,      _,    _,    "DE", "death"],
  ["Pandemic",         _,           4_000_000, _,    _,    _,      _,    _,    _,    "income"],
];

export const CATASTROPHE_RISK: Example = {
  id: "catastrophe-risk",
  title: "Catastrophe risk, before and after reinsurance",
  sheet: "Catastrophe risk",
  summary: "From exposures and treaties to the non-life and health catastrophe charges.",
  source:
    "Delegated Regulation (EU) 2015/35, Art. 119 to 135 and 160 to 163. The exposures, in EUR thousands, are illustrative.",
  notes: [
    "Amount is a peril's specified loss, the number of vehicles, a fire's sum insured, next year's gross premium for Liability and Other, or all insured benefits for health.",
    "Each event meets the quota share, and then a layer of Cover above Retention; an empty Cover is unlimited. Before reinsurance the sawmill is the largest fire, and after it the old town.",
    "Under the 2027 rules Motor's three amounts in euros have not been checked against the legal text.",
  ],
  columnWidth: amountWidth(),
  layout: [
    [
      {
        title: "Catastrophe charges",
        name: "charges",
        formula: "SCR_CATASTROPHE(exposures, regime, euro)",
        headers: ["Risk", "Before reinsurance", "After reinsurance"],
        rows: CATASTROPHE_ROWS.length,
        format: whole,
        formats: { Risk: { text: "Accident concentration" } },
      },
      {
        chart: "column",
        title: "What reinsurance takes away",
        x: "charges.risk[1:8]",
        yFormat: whole,
        series: { Before: "charges.beforeReinsurance[1:8]", After: "charges.afterReinsurance[1:8]" },
      },
    ],
    {
      title: "Settings",
      items: [
        { name: "regime", label: "Regime", value: 2016, format: count },
        { name: "euro", label: "One euro, in the table's unit", value: 0.001, format: "0.000###" },
      ],
    },
    {
      title: "Exposures",
      name: "exposures",
      rows: EXPOSURES.length + 6,
      columns: inputColumns(
        [
          ["Risk"],
          ["Name"],
          ["Amount", whole],
          ["Quota share", percent(0)],
          ["Retention", whole],
          ["Cover", whole],
          ["Reinstatement", whole],
          ["Limit", whole],
          ["Country"],
          ["Event"],
        ],
        EXPOSURES,
      ),
    },
  ],
};
