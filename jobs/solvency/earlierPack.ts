// The pane adds the pack to the insurer's own workbook, and that workbook comes back as an input: above all, as the previous quarter.

const ALWAYS_IN_A_PACK = ["Overview", "Basis", "S.25.01"];
const PACK_SHEETS = [
  ...ALWAYS_IN_A_PACK,
  ...["S.02.01", "S.22.01", "S.23.01", "S.26.01", "S.28.01"],
  ...["Summary", "Sensitivities", "Bridge and movement", "Own funds", "SCR", "MCR"],
  ...["Market", "Default", "Life", "Health", "Non-life", "Catastrophe risk"],
  ...["Provisions", "Risk margin", "Reference undertaking"],
  ...["Position values", "Position losses", "Position shares"],
];

/** Those of a workbook's sheets that earlier runs wrote. The second run's are called "Overview (2)" and so on. */
export function sheetsOfPacks(names: readonly string[]): string[] {
  const asWritten = (name: string): string => name.replace(/ \(\d+\)$/, "");
  const hasPack = ALWAYS_IN_A_PACK.every((sheet) => names.map(asWritten).includes(sheet));
  return hasPack ? names.filter((name) => PACK_SHEETS.includes(asWritten(name))) : [];
}
