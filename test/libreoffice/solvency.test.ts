import { auditSuite } from "../support/auditSuite";

const MARKET = "{0.5;1;3;10;20;30}, {-0.021;-0.02;-0.018;-0.012;-0.011;-0.01}, 0.033, {20,0.4;30,0.6}";
const CURVES = (up) => `{"Maturity","Zero","Up","Down";1,0.02,${up},0.01;5,0.025,0.04,0.012}`;

auditSuite([
  `=FSP_SHOCKS(${MARKET}, 0.2, 2, 0.001, 0.002)`,
  `=FSP_SHOCKS(${MARKET}, , , , , "EIOPA2020")`,
  `=FSP_ZERO({0;12.5;70}, ${MARKET})`,
  "=SCR_RATE_SHOCKS(0.02, 2016, {1,0.022;30,0.021})",
  `=SCR_INTEREST({0.5,10;4.5,90}, {50;40}, ${CURVES(0.03)}, ${CURVES(0.035)})`,
  '=VA_RISK_CORRECTION({-0.001;0.004;0.05}, 0.006, "government", {"EIOPA2020","RC_OPTION2"})',
  '=NSS_ZERO({0;7}, NSS_FIT({1;2;3;5;10}, {0.022;0.021;0.0212;0.022;0.024}, "nelson-siegel"))',
  "=RM_COC(ALM_RUNOFF(5, 0.02), CURVE_BOOTSTRAP({1;10}, {0.02;0.025}, 1), 2016)",
]);
