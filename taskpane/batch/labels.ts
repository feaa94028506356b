const ACRONYMS = /\b(ufr|cra|oci|ra|cu|lrc|lic|va|fx)\b/g;

/** A parameter's or a column's name as a label: "Round to" for round_to. */
export function inWords(name: string): string {
  const words = name.replaceAll("_", " ").replace(ACRONYMS, (acronym) => acronym.toUpperCase());
  return words[0].toUpperCase() + words.slice(1);
}
