import { InputError } from "../core/errors";
import type { Parameter } from "../core/steps";

/** 2016 applies until 29 January 2027. The others are comparison sets: 2027, but for what they define. */
export type RegimeName = "2016" | "2027" | "EIOPA2020" | "UK_RM" | "RC_OPTION1" | "RC_OPTION2" | "RC_OPTION3";

/** The day from which Directive (EU) 2025/2 applies. */
export const AMENDED_FROM = "2027-01-30";

export type Provision = Omit<Parameter, "label">;

/** One row of the table of parameters: its value under each regime that has it. */
export interface ParameterDefinition {
  /** How SII_PARAMETERS lists it and users override it. Once released it cannot change. */
  label: string;
  /** What an override may be. */
  bounds: { min?: number; max?: number; above?: number; below?: number; whole?: boolean; fraction?: boolean };
  /** Null where a comparison set does without a parameter of 2027. */
  provisions: Partial<Record<RegimeName, Provision | null>>;
}

export const SHARE = { min: 0, max: 1, fraction: true };

/** A value that was read in the legal text. */
export function confirmed(value: number, article: string): Provision {
  return { value, article, status: "confirmed" };
}

/** A value that reproduces the regulator's published figures. */
export function reproduced(value: number, article: string): Provision {
  return { value, article, status: "reproduced" };
}

/** A value on which several transcriptions of the legal text agree. */
export function transcribed(value: number, article: string): Provision {
  return { value, article, status: "transcribed" };
}

/** A value that rests on one source at second hand, or on none. A result that uses it says so. */
export function unconfirmed(value: number, article: string): Provision {
  return { value, article, status: "unconfirmed" };
}

/** A value that was read in the text in force, and that a transcription of the 2027 text shows unchanged. */
export function carriedOver(value: number, article: string): Record<"2016" | "2027", Provision> {
  return { 2016: confirmed(value, article), 2027: { value, article, status: "carried" } };
}

/** A share, from 0 to 1, that is carried over. */
export function unchanged(label: string, value: number, article: string): ParameterDefinition {
  return { label, bounds: SHARE, provisions: carriedOver(value, article) };
}

/** A parameter that has the same value and standing in both regimes. */
export function inBoth(provision: Provision): ParameterDefinition["provisions"] {
  return { 2016: provision, 2027: provision };
}

/** The parameters of one regime, with a user's overrides. */
export class Regime {
  /** Those that a calculation has asked for. */
  private used?: Map<ParameterDefinition, number>;

  /** `report` hears once of each unconfirmed or overridden value that a calculation asks for. */
  constructor(
    readonly name: RegimeName,
    private readonly overrides?: ReadonlyMap<ParameterDefinition, number>,
    private readonly report?: (parameter: Parameter) => void,
  ) {}

  /** Whether the formulas are those of the rules from 30 January 2027. */
  get amended(): boolean {
    return this.name !== "2016";
  }

  has(definition: ParameterDefinition): boolean {
    return this.provision(definition) !== undefined;
  }

  value(definition: ParameterDefinition): number {
    const known = this.used?.get(definition);
    if (known !== undefined) return known;
    const provision = this.required(definition);
    const value = this.overrides?.get(definition) ?? provision.value;
    if (provision.status === "unconfirmed" || value !== provision.value) this.report?.(this.parameter(definition));
    (this.used ??= new Map()).set(definition, value);
    return value;
  }

  optionalValue(definition: ParameterDefinition): number | undefined {
    return this.has(definition) ? this.value(definition) : undefined;
  }

  /** The value with its article and standing, for the workings. Describing it does not count as using it. */
  parameter(definition: ParameterDefinition): Parameter {
    const provision = this.required(definition);
    const value = this.overrides?.get(definition) ?? provision.value;
    return {
      ...provision,
      label: definition.label,
      value,
      status: value === provision.value ? provision.status : "overridden",
    };
  }

  private provision({ provisions }: ParameterDefinition): Provision | undefined {
    const own = provisions[this.name];
    if (own === undefined && this.amended) return provisions[2027] ?? undefined;
    return own ?? undefined;
  }

  private required(definition: ParameterDefinition): Provision {
    const provision = this.provision(definition);
    if (!provision) throw new InputError(`regime: ${this.name} has no ${definition.label}, which this function needs.`);
    return provision;
  }
}
