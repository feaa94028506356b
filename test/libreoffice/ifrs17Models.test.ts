// The branches of the IFRS 17 measurement models that the sample formulas do not reach.
import { auditSuite } from "../support/auditSuite";

const HEADERS = '"Valuation","Period","Premiums","Claims","Expenses","Acquisition","Investment component","RA","Units"';
const GROUP = `{${HEADERS};0,1,500,300,10,40,50,20,3;0,2,300,300,10,5,50,20,2;0,3,0,300,10,0,50,20,1;1,1,480,320,12,45,60,20,3;2,3,0,90,5,0,20,9,2}`;
const JOINING = `{${HEADERS};1,2,100,30,1,4,0,2,1;1,3,0,30,1,0,0,2,1;1,4,0,30,1,0,5,2,1}`;
const CURVES = '{"Valuation","Maturity","Zero";2,1,0.02;2,0.25,0.01;3,1,0.06}';

auditSuite([
  `=GMM_ROLL(${GROUP}, {0.03;0.04}, ${CURVES}, "yes", 4, ${JOINING}, 101)`,
  `=GMM_ROLL(${GROUP}, 0.03, {"Valuation","Zero";1,0.05}, , , , 100)`,
  '=PAA_ROLL({"Premiums","Coverage","Acquisition","Claims incurred","Claims paid","FCF";600,1,50,200,0,700;100,1,0,300,250,0;0,2,0,100,300,0}, , 0.04, 0.03, 2)',
  '=PAA_ROLL({"Premiums","Coverage","Acquisition";600,1,50;0,1,5}, "expense", 0.04)',
  '=CSM_INITIAL(30, 1, 26, 6, "reinsurance")',
  '=OCI_SPLIT("crediting rate", {"Valuation","Period","Cash flow","Crediting rate";0,1,100,0.08;0,2,0,0.08;0,3,1890,0.08;1,3,1802,0.03;3,3,1810,0.03}, {0.1;0.05;0.06})',
  '=OCI_SPLIT("locked-in", {"Valuation","Period","Cash flow";0,1,50;0,2,900;1,2,950}, 0.04)',
  '=CSM_TRANSITION("modified vfa", {"Underlying items",948;"PVFCF",910;"Past charges",55;"Share provided",0.6})',
  '=CSM_TRANSITION("fair value", {"Fair value",30;"PVFCF",45})',
  '=IFRS_CURVE("average", 0.02, {0.03;0.035}, 0.4)',
  '=IFRS_CURVE("top-down", {0.03;0.035}, 0.004)',
]);
