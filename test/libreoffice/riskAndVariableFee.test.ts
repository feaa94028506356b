// The branches of the risk adjustment's and the variable fee's workings that the sample formulas do not reach.
import { auditSuite } from "../support/auditSuite";
import { endowment } from "../support/endowment";

const constant = (rows) => `{${rows.map((row) => row.map((cell) => JSON.stringify(cell ?? 0))).join(";")}}`;
const projection = (view, ...inputs) => `=VFA_PROJECT(${endowment(...inputs).map(constant)}, "${view}")`;
const CURVE = "{1,0.02;3,0.025}";

auditSuite([
  projection("all", 4),
  projection("summary", 4, { Term: 4, "Restate opening": 0 }, { "Asset yield": [0.03, -0.02, 0.008, 0.03, 0] }),
  projection("balance", 1, { Term: 1, "Actual mortality ratio": 2, "Restate opening": 1 }),
  '=RA_TVAR({"Mortality",60;"Longevity",30}, {0.6;0.9}, 4)',
  '=RA_CONFIDENCE(40, {"A",10;"B",25}, 9, {1,0.25;0.25,1})',
  '=RA_STRESS(0.8, {"Regime",2027;"Life shock lapse",0.4})',
  `=RA_COC({90,70,40,10}, {0.04;0.06}, ${CURVE})`,
  `=RA_MULTIPERIOD({90;70;40;10}, 0.9, ${CURVE}, 1)`,
  "=RA_MULTIPERIOD({90;70}, 0.9)",
  "=RA_ALLOCATE(-1234567.89, {1,4,0,1,7.5})",
  "=RA_ALLOCATE(2000, {1;4;1}, 1000)",
  '=CSM_MUTUALISE({"Cohort","PVFCF","CSM","Marginal effect","Weight";2021,-300,50,0,3;2022,100,1,2,1;2023,50,-3,-8,1})',
  '=DEPOSIT_ROLL(500, {"Rate","Premiums","Expected exits","Assumption changes";0.02,100,0.05,-4;0.03,0,0.1,7})',
]);
