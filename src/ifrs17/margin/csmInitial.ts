import type { Workings } from "../../core/workings";
import type { Model } from "./csmRoll";

interface Recognition {
  premium: number;
  acquisition: number;
  /** For reinsurance held, the recoveries. */
  pvOutflows: number;
  ra: number;
  model: Model;
}

interface InitialMargin {
  /** The expected gain; negative for a loss or a net cost. */
  margin: number;
  csm: number;
  loss: number;
}

export function initialMargin({ premium, acquisition, pvOutflows, ra, model }: Recognition): InitialMargin {
  const isHeld = model === "reinsurance";
  const margin = isHeld ? pvOutflows + ra - premium - acquisition : premium - acquisition - pvOutflows - ra;
  return { margin, csm: isHeld ? margin : Math.max(margin, 0), loss: isHeld ? 0 : Math.max(-margin, 0) };
}

export function explainInitialMargin(w: Workings, model: Model, { margin, csm, loss }: InitialMargin): void {
  if (model === "reinsurance") {
    w.step(
      "margin",
      "Net gain on the reinsurance",
      "pv_outflows + ra - premium - acquisition",
      margin,
      "IFRS 17.63, 64",
    );
    w.step("csm", "CSM", "margin", csm, "IFRS 17.65");
    w.step("loss", "Loss component", "0", loss, "IFRS 17.68");
  } else {
    w.step("margin", "Net inflow after risk", "premium - acquisition - pv_outflows - ra", margin, "IFRS 17.32");
    w.step("csm", "CSM", "MAX(margin, 0)", csm, "IFRS 17.38");
    w.step("loss", "Loss component", "MAX(-margin, 0)", loss, "IFRS 17.47");
  }
}
