// Every function's sample formulas, so that a function without sound workings cannot be added. ONLY=RA_ narrows it.
import { CALCULATIONS } from "../../functions/kit/registry";
import { auditSuite } from "../support/auditSuite";
import { HELP } from "../support/built";

const names = Object.keys(CALCULATIONS).filter((name) => new RegExp(process.env.ONLY ?? "").test(name));

test("every function has a sample formula", () => {
  expect(names.filter((name) => !HELP[name]?.formulas.length)).toEqual([]);
});

auditSuite(names.flatMap((name) => HELP[name]?.formulas ?? []));
