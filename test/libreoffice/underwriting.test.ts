import { auditSuite } from "../support/auditSuite";

const table = (text) => `{${text.trim().replaceAll("\n", ";")}}`;

const CASH_FLOWS = table(`
"Group","Run","Month","Premiums","Claims","Discretionary","Ceded"
"Savings","Base",0,100,20,0,0
"","",30,90,400,60,0
"","Mass lapse",0,60,260,0,0
"","",30,54,240,15,0
"","Lapse down",0,100,20,0,0
"","",30,95,440,45,0
"","Spread",30,95,300,45,0
"Term","Base",18,50,30,0,8
"","Mortality",18,50,36,0,10
"","Longevity",18,50,25,0,1
"","Expenses",18,50,29,0,8`);

const YEARS_ACROSS = table(`
"Run","Type",0,1,2
"Base","Premiums",50,40,30
"","Claims",0,30,70
"CAT","Premiums",50,39,29
"","Claims",0,48,69`);

const HEALTH = table(`
"Group","Type","Base","Disability","Medical up","Medical down"
"Income","Amount",400,460,0,0
"Care","Amount",900,0,905,920
"","Discretionary",100,0,45,90`);

const EXPOSURES = table(`
"Risk","Name","Amount","Limit","Region","Country","Event","Quota share","Retention","Cover","Reinstatement"
"Fire","Mill",900,0,"","","",0.5,100,0,0
"Flood","North",1000,0,"","","",0,150,500,40
"Fire","School",400,0,"","","",0.5,0,0,0
"Flood","South",300,0,"","","",0,0,100,0
"Earthquake","",500,0,"","","",0,150,0,0
"Hail","",0,0,"","","",0,0,0,0
"NP property","",60,0,1,"","",0,120,0,0
"NP property","",40,0,2,"","",0,0,0,0
"Motor","",30000,24,"","","",0,2,0,0
"Motor","",9000,0,"","","",0,0,0,0
"Vessel","",70,0,"","","",0,0,0,0
"Platform","",90,0,"","","",0.2,0,0,0
"Liability 2","",600,500,"","","",0,100,0,0
"Liability 2","",400,300,"","","",0,0,0,0
"Liability 4","",700,0,"","","",0,250,0,0
"Credit default","",500,0,"","","",0,10,0,0
"Credit default","",300,0,"","","",0,0,0,0
"Credit default","",400,0,"","","",0,0,0,0
"Credit recession","",80,0,"","","",0,0,0,0
"Other 1","",20,0,"","","",0,0,0,0
"Other 2","",30,0,"","","",0,0,0,0
"Other 3","",50,0,"","","",0,0,0,0
"Mass accident","",90000,0,"","IE","death",0.3,0,0,0
"Mass accident","",50000,0,"","IE","medical",0,0,0,0
"Mass accident","",70000,0,"","DE","permanent",0,0,0,0
"Accident concentration","",800,0,"","IE","temporary",0,50,0,0
"Pandemic","",900000,0,"","","income",0,0,0,0
"Pandemic","",5000,0,"","","hospital",0,0,0,0`);

auditSuite([
  `=SCR_LIFE(${CASH_FLOWS}, {1,0.02;5,0.03})`,
  `=SCR_LIFE(${YEARS_ACROSS}, 0.02, "gross")`,
  `=SCR_LIFE(${HEALTH})`,
  `=SCR_CATASTROPHE(${EXPOSURES}, 2016, 0.000001)`,
  `=SCR_CATASTROPHE({"Risk","Amount";"Motor",500;"NP property",20;"Liability 1",30}, 2027, 0.001)`,
]);
