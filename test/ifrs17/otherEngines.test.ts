// Expected values are published with lifelib's ifrs17a library and Systemorph's IFRS 17 Calculation Engine (both MIT).
import { call, columns, expectClose } from "../support/call";
import { FORWARD_RATES, MONTHS } from "./lifelibFlows";

const HEADERS = ["Valuation", "Period", "Premiums", "Claims", "Units"];

test("lifelib's monthly present values, before and after two revisions in month 3", () => {
  let growth = 1;
  const curve = FORWARD_RATES.map((forward, at) => (growth *= 1 + forward) ** (1 / (at + 1)) - 1);
  const estimates = (valuation, run) =>
    MONTHS.map((month, at) => [valuation, at + 1, month[run], month[3 + run], 1]).slice(valuation);
  const pv = (run) =>
    columns(call("GMM_ROLL", [HEADERS, ...estimates(0, 0), ...estimates(3, run)], curve, null, null, 12)).PVFCF;
  const closing = 11459.723798 - 14323.349204;
  expectClose(
    [pv(1)[0], pv(1)[3], pv(2)[3]],
    [11364.693439 - 17128.546413, closing - 916.777904 - 1913.390722, closing],
    1e-5,
  );
});

test.each([
  [-192, 0, 146.1],
  [408, 153.9, 0],
])("Systemorph's technical margin, with changes of %s", (change, csm, loss) => {
  const all = columns(call("CSM_ROLL", -100, 0.002, [[1, 1]], change));
  expectClose([all["Closing CSM"], all["Loss component"]], [csm, loss], 1e-9);
});
