import { auditSuite } from "../support/auditSuite";

const YEARS =
  '{"Origin",12,24,36,48;2023,90,140,160,158;2024,0,150,165,"";2025,200,330,"","";2026,300,"","",""}, "2026-12-31"';
/** Years by quarter, of which the last has not ended. */
const OPEN =
  '{"Origin",3,6,9,12,15,18;2024,10,35,70,110,130,138;2025,12,33,75,120,137,149;2026,9,40,"","","",""}, "2026-06-30"';
const CURVE = '{"Maturity","Zero";1,0.02;3,0.03}';
const PRIORS =
  '{"Origin","Premium","Loss ratio","Method","Ultimate";2023,"","","",170;2025,500,"","Cape Cod","";2026,700,0.75,"",""}';

auditSuite([
  '=CLAIMS_TRIANGLE({"Origin","Payment date","Paid";2025,"2025Q2",40;2025,"2026-02-01",-40;2026,"2026-03-01",7}, "2026-06-30", "year", "quarter")',
  `=CLAIMS_FACTORS(${YEARS}, {"Last",3;"Tail",1.05;"Tail sigma",0.5;"Tail error",0.01}, {0,1.1}, {"Origin","Age";2023,24})`,
  '=CLAIMS_FACTORS({"Origin",0,1,2;"2026Q2",100,50,-5;"2026Q3",90,60,"";"2026Q4",120,"",""}, "2026-12-31", {"Incremental","yes"})',
  '=CLAIMS_RESERVE({"Origin",12,24;2025,100,150;2026,300,""}, "2026-12-31")',
  `=CLAIMS_RESERVE(${YEARS}, {"Tail",1.05;"Tail years",2;"Expenses",0.04}, {"Age","Factor";12,1.7}, , ${PRIORS}, ${CURVE})`,
  `=CLAIMS_PAYMENTS(${OPEN}, {"Tail",1.03})`,
  `=CLAIMS_RISK(${OPEN}, {"Risk adjustment",9;"Tail",1.03;"Tail sigma",0.2;"Tail error",0.01}, , , , ${CURVE})`,
  `=CLAIMS_RISK(${YEARS}, {"Confidence",0.9;"Simulations",1000})`,
  `=CLAIMS_RISK(${OPEN}, {"Risk adjustment",9;"Simulations",1000})`,
  '=CLAIMS_RISK({"Origin",12,24;2022,100,150;2023,90,140}, "2026-12-31", {"Confidence",0.75})',
  `=CLAIMS_DEVELOPMENT(${OPEN}, {"Confidence",0.75;"Expenses",0.03})`,
]);
