import { auditSuite } from "../support/auditSuite";

const constant = (rows) => `{${rows.map((row) => row.map((cell) => JSON.stringify(cell)).join(",")).join(";")}}`;
const WEEKS = Array.from({ length: 24 }, (_, week) => [
  45_000 + 7 * week,
  20 + ((week * 7) % 11) + week / 3,
  ((week * 5) % 7) - 3.5,
]);
const SENSITIVITIES = constant([
  ["Class", "Currency", "Curve", "Tenor", "Sensitivity"],
  ...["PLN", "HUF"].flatMap((code, at) =>
    [
      ["USD", "basis"],
      ["EUR", "basis"],
      ["CPI", "inflation"],
      ["RPI", "inflation"],
      ["A", 0.25],
      ["A", 30],
      ["A", 30],
    ].map(([curve, tenor]) => ["GIRR", code, curve, tenor, (at ? -1 : 1) * (typeof tenor === "number" ? 50 : 1000)]),
  ),
]);
const CHARGES =
  '{"IMCC",90;"SES",10;"Mean IMCC",38;"Mean SES",9;"Multiplier",1.5;"DRC",12;"SA green and amber",100;"SA other desks",55;"SA all desks",130}';
const DATES = constant(Array.from({ length: 30 }, (_, at) => [45_295 + 12 * at + (at % 3)]));

auditSuite([
  `=FRTB_DELTA(${SENSITIVITIES}, "USD")`,
  `=FRTB_DELTA(${SENSITIVITIES}, "PLN", 2016)`,
  ...["green", "amber"].map((zone) => `=FRTB_CAPITAL(${CHARGES}, {"Desk","Zone","SA";"A","${zone}",80}, "article")`),
  '=FRTB_BACKTEST({"Actual","Hypothetical","VaR";"",-9,-10;3,4,"";-12,0,-11})',
  `=FRTB_RFET(${DATES}, 45657)`,
  `=FRTB_RFET(${DATES}, 45657, 2016)`,
  "=FRTB_SES(0, {3;4})",
  '=XVA_FVA({"Time","EE";1,8;2,11}, {1,0.02;5,0.03}, 0.012)',
  `=MKT_TURBULENCE(${constant([["Date", "A", "B"], ...WEEKS])}, 8, "percent")`,
  `=MKT_THERMOMETER(${constant([["Date", "A", "B"], ...WEEKS])}, {"Indicator","Good","Side";"A","down","";"B","up","both"})`,
  "=MKT_TREND({0;1;0.57}, {0;0;0.6}, 0.05)",
]);
