import type { Workings } from "../../../core/workings";
import type { Holding } from "../../../pricing/funds/holding";
import type { Scaling } from "../../../pricing/funds/holdingSteps";
import { nameOf } from "../../../pricing/positions/positionSteps";
import type { Cover } from "./creditDerivatives";
import type { LossFormulas } from "./lossesSteps";
import type { Shocked } from "./portfolio";

/** Completes the `formulas` of each CDS that covers bonds. */
export function explainCovers(
  w: Workings,
  covers: readonly Cover[],
  formulas: ReadonlyMap<Holding, LossFormulas>,
  scaled: Scaling,
): void {
  if (covers.length)
    w.section("Protection on bonds held", "It removes their charge pro rata, and only the rest of it is repriced.");
  const open = new Map<Shocked, string>();
  for (const [at, { cds, bonds, share, excess }] of covers.entries()) {
    const name = `cover${at + 1}`;
    const { position } = cds.holding;
    const overOpen = (part: keyof LossFormulas): string =>
      bonds.map((bond) => `${open.get(bond) ?? ""}(${formulas.get(bond.holding)?.[part]})`).join(" + ");
    const bought = `(${scaled(cds.holding, `-${nameOf(position)}.amount`)})`;
    const available = `(${overOpen("exposure")})`;
    w.step(
      `${name}.share`,
      `Share of the open bonds that ${position.id} covers`,
      `MIN(${bought} / ${available}, 1)`,
      share,
      "DR Art. 179(3)",
    );
    w.step(`${name}.excess`, "Share of it that is left over", `MAX(1 - ${available} / ${bought}, 0)`, excess);
    const own = formulas.get(cds.holding) as LossFormulas;
    const counted = position.hedge ? `${nameOf(position)}.counted * ` : "";
    own.cover = `-${counted}${name}.share * (${overOpen("spread")})`;
    own.rise &&= `${name}.excess * (${own.rise})`;
    own.fall &&= `${name}.excess * (${own.fall})`;
    for (const bond of bonds) open.set(bond, `${open.get(bond) ?? ""}(1 - ${name}.share) * `);
  }
}
