// Who is one name, across all the lists of a book: rows that share a code take the first name that it has.
import { isNoName } from "../../cells/cell";
import type { Cell } from "../../cells/cell";
import type { Table } from "../../cells/tables/table";
import { nameKey } from "./position";
import type { PositionHeader, PositionRow } from "./positionColumns";

/** Only a Legal Entity Identifier means the same in the column of issuers and in that of groups. */
const LEI_LENGTH = 20;

/** Most names stand many times, so each spelling is worked out once. */
function remembering<Result>(read: (cell: Cell) => Result): (cell: Cell) => Result {
  const known = new Map<Cell, Result>();
  return (cell) => {
    const remembered = known.get(cell);
    if (remembered !== undefined) return remembered;
    const result = read(cell);
    known.set(cell, result);
    return result;
  };
}

/** Supervisory reports put the kind of code before it. "" is no code. */
function codeIn(cell: Cell): string {
  const code = isNoName(cell)
    ? ""
    : String(cell)
        .trim()
        .toUpperCase()
        .replace(/^LEI\//, "");
  return isNoName(code) || /^0+$/.test(code) ? "" : code;
}

/** An empty name is "". */
function nameIn(cell: Cell): string {
  return isNoName(cell) ? "" : String(cell).trim();
}

/** The issuers, or the groups. */
class Register {
  readonly codeIn = remembering(codeIn);
  readonly keyOf = remembering((name) => nameKey(String(name)));
  readonly firstNames = new Map<string, string>();
  /** By `nameKey`, so that a row without a code stays with the other rows of its name. */
  private readonly codes = new Map<string, string>();

  add(nameCell: Cell, codeCell: Cell): void {
    const code = this.codeIn(codeCell);
    const name = code && nameIn(nameCell);
    if (!name) return;
    if (!this.firstNames.has(code)) this.firstNames.set(code, name);
    if (!this.codes.has(this.keyOf(name))) this.codes.set(this.keyOf(name), code);
  }

  /** A code that has no name on any row is its own. */
  nameOf(name: string, codeCell: Cell = null): string {
    const code = (codeCell && this.codeIn(codeCell)) || (name && this.codes.size && this.codes.get(this.keyOf(name)));
    return code ? (this.firstNames.get(code) ?? code) : name;
  }
}

export class Names {
  private readonly issuers = new Register();
  private readonly groups = new Register();
  /** By `nameKey`: the first group that an issuer has on any row. */
  private readonly groupOfIssuer = new Map<string, string>();
  /** Those issuers, as they are spelt. */
  private readonly joined = new Set<string>();

  constructor(private readonly tables: readonly Table<PositionHeader>[]) {
    const { issuers, groups } = this;
    for (const row of this.rowsWith("Issuer code")) issuers.add(row.cell("Issuer"), row.cell("Issuer code"));
    for (const row of this.rowsWith("Issuer group code"))
      groups.add(row.cell("Issuer group"), row.cell("Issuer group code"));
    for (const row of this.rowsWith("Issuer group", "Issuer group code"))
      this.join(this.issuerIn(row), this.groupIn(row));
    // A parent's own bonds may name no group.
    for (const [code, group] of groups.firstNames)
      if (code.length === LEI_LENGTH) this.join(issuers.firstNames.get(code), group);
  }

  /** "" if the row has neither a name nor a code. */
  issuerIn(row: PositionRow, name = nameIn(row.cell("Issuer"))): string {
    return this.issuers.nameOf(name, row.cell("Issuer code"));
  }

  groupIn(row: PositionRow, name = nameIn(row.cell("Issuer group"))): string {
    return this.groups.nameOf(name, row.cell("Issuer group code"));
  }

  groupOf(issuer: string): string | undefined {
    return this.groupOfIssuer.size ? this.groupOfIssuer.get(this.issuers.keyOf(issuer)) : undefined;
  }

  /** The name that the book has for the issuer or group under a credit derivative. */
  referenceNamed(name: string): string {
    const issuer = this.issuers.nameOf(name);
    return issuer === name ? this.groups.nameOf(name) : issuer;
  }

  /** All that a CDS may be on, as `nameKey` gives them. */
  references(): Set<string> {
    const given = this.rowsWith("Reference").map((row) => nameIn(row.cell("Reference")));
    return new Set([...new Set(given)].filter(Boolean).map((name) => nameKey(this.referenceNamed(name))));
  }

  private join(issuer: string | undefined, group: string): void {
    if (!issuer || !group || this.joined.has(issuer)) return;
    this.joined.add(issuer);
    const key = this.issuers.keyOf(issuer);
    if (!this.groupOfIssuer.has(key)) this.groupOfIssuer.set(key, group);
  }

  private rowsWith(...headers: PositionHeader[]): PositionRow[] {
    const tables = this.tables.filter((table) => headers.some((header) => table.has(header)));
    return ([] as PositionRow[]).concat(...tables.map(({ rows }) => rows));
  }
}
