import { InputError } from "../core/errors";
import { Notes } from "../core/notes";
import type { Note } from "../core/steps";
import { counted, listed } from "../core/text";

const GROUPS_NAMED = 5;
const MOST_NOTES = 200;

/** What a run's readers passed over or doubted. A note that many groups share is listed once. */
export class RunNotes {
  private readonly notes = new Notes();
  private readonly groups = new Map<string, Set<string>>();

  constructor(private readonly strict = false) {}

  readonly add = (note: Note, group?: string): void => {
    if (this.strict && note.ifStrict) throw new InputError(note.ifStrict);
    this.notes.add(note);
    if (group !== undefined) this.groups.set(note.text, (this.groups.get(note.text) ?? new Set<string>()).add(group));
  };

  /** Lines of the record. */
  lines(): [label: string, text: string][] {
    const all = this.notes.all();
    const lines = all.slice(0, MOST_NOTES).map((note): [string, string] => [note.kind, this.withGroups(note.text)]);
    if (all.length > MOST_NOTES)
      lines.push(["Warning", `${counted(all.length - MOST_NOTES, "further note")} not listed.`]);
    return lines;
  }

  private withGroups(text: string): string {
    const groups = [...(this.groups.get(text) ?? [])];
    const others = groups.length > GROUPS_NAMED ? [counted(groups.length - GROUPS_NAMED, "other")] : [];
    return groups.length ? `${text} In ${listed([...groups.slice(0, GROUPS_NAMED), ...others], "and")}.` : text;
  }
}

/** A record is read from the top, so its warnings stand there. */
export function warningsFirst<Line extends readonly [string, unknown]>(record: readonly Line[]): Line[] {
  return [...record.filter(([label]) => label === "Warning"), ...record.filter(([label]) => label !== "Warning")];
}
