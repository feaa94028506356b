export interface Look {
  bold?: boolean;
  italic?: boolean;
  /** In points. */
  size?: number;
  colour?: string;
  fill?: string;
  wrap?: boolean;
  align?: "left" | "right";
  /** A thin line along that edge of the area. */
  rule?: "top" | "bottom";
}

const BRAND = "#14506B";
export const RULE_COLOUR = "#8FA9B5";
export const POINTS_PER_PIXEL = 0.75;
export const SERIES_COLOURS = ["#14709B", "#D9700F", "#3B8B4F", "#A8398B", "#6A6F75", "#B8970A", "#C23B3B", "#5B56C2"];

export const WATERFALL_COLOURS = { total: SERIES_COLOURS[0], rise: SERIES_COLOURS[2], fall: SERIES_COLOURS[6] };

/** The colours of a verdict. They stand behind its word, never in place of it. */
export const SIGNALS = {
  green: { colour: "#0B5A1E", fill: "#D5F0DA" },
  amber: { colour: "#6B4200", fill: "#FFE9B0" },
  red: { colour: "#8E1219", fill: "#FBD5D7" },
};

const HEADER: Look = { bold: true, colour: BRAND, fill: "#E6EEF2", wrap: true, rule: "bottom" };

/** Every style that we write. Blue on pale yellow marks an input, as modellers expect. */
export const LOOKS = {
  title: { bold: true, size: 16, colour: BRAND },
  heading: { bold: true, size: 12, colour: BRAND },
  strong: { bold: true },
  keyFigure: { bold: true, size: 20, colour: BRAND },
  /** A cell of a template that takes no amount. */
  barred: { fill: "#E4E4E4" },
  header: { ...HEADER, align: "right" },
  labelHeader: { ...HEADER, align: "left" },
  paragraph: { wrap: true },
  note: { colour: "#5A6268" },
  left: { align: "left" },
  right: { align: "right" },
  input: { colour: "#0B3FD1", fill: "#FFF9E0" },
  /** A cell among inputs that only repeats one of them. */
  repeated: { colour: "#5A6268", fill: "#FFFFFF" },
  printed: { italic: true, colour: "#5A6268" },
  total: { bold: true, rule: "top" },
  marked: { colour: "#7A3B00", fill: "#FFE7CC" },
  flagged: { colour: "#9A4A00" },
  warning: { bold: true, colour: "#A4262C" },
} satisfies Record<string, Look>;

export type LookName = keyof typeof LOOKS;

export const FORMATS = {
  whole: "#,##0",
  amount: "#,##0.00",
  /** Periods and years, without a thousands separator. */
  count: "0",
  date: "yyyy-mm-dd",
};

export function decimals(digits: number): string {
  return digits ? `#,##0.${"0".repeat(digits)}` : FORMATS.whole;
}

export function percent(digits: number): string {
  return digits ? `0.${"0".repeat(digits)}%` : "0%";
}

/** How many decimals of the number itself a format shows: 4 for 0.00%. */
export function digitsOf(format: string): number {
  return (/\.(0+)/.exec(format)?.[1].length ?? 0) + (format.includes("%") ? 2 : 0);
}
