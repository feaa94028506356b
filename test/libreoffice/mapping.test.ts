import { auditSuite } from "../support/auditSuite";

// Empty cells, text that is a number, a replaced number, a sum under a sign, and constants.
auditSuite([
  '=TABLE_MAP({"Nr","A","B","Side";"007","1,5",2,"L";"x","-",3,"S";"y",4,"","S";"z","","","L"}, ' +
    '{"Header","Column","Scale","Value","Means","Of";"Nr","ID","","","","";"A","Amount",1000,"","","";"A","","","-","0,5","";"A","","","*","","";' +
    '"B","Amount","","","","";"Side","#","","L","","";"Side","",-1,"S","","Amount, Delta";"","Delta","","",1,"";"","Type","","","equity",""})',
]);
