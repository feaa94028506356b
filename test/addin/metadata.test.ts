import { evaluateFormula } from "../../functions/formulas/evaluate";
import { replayOf } from "../../functions/kit/gate";
import { formulaFrom, sampleArguments } from "../../taskpane/insertFormula";
import { built, HELP, shippedFunctions, SIGNATURES } from "../support/built";

const shipped = shippedFunctions();

test("the ids in functions.json are unique, and are just those that functions.js associates", () => {
  expect(SIGNATURES.map(({ id }) => id).sort()).toEqual([...shipped.keys()].sort());
});

test("bad input reaches Excel as #VALUE! with its message, from a function that waits too", async () => {
  expect(() => shipped.get("VA_PERMANENT")([[0.01]], [[1.2]])).toThrow(
    expect.objectContaining({ code: "#VALUE!", message: expect.stringMatching(/^cssr: 1.2/) }),
  );
  await expect(shipped.get("AUDIT_STEPS")("RA_VRA", [])).rejects.toMatchObject({
    code: "#VALUE!",
    message: expect.stringMatching(/Did you mean RA_VAR/),
  });
});

describe.each(SIGNATURES)("$id", (signature) => {
  const { id, name, description, helpUrl, parameters, options } = signature;

  test("has help for itself and each argument, and a place in the reference", () => {
    expect(name).toBe(id);
    // Longer help is cut off in Excel's function dialog.
    for (const text of [description, ...parameters.map((parameter) => parameter.description)])
      expect(text).toMatch(/^[^@]{10,254}\.$/);
    expect(helpUrl).toMatch(new RegExp(`^https://[^#]+/reference\\.html#${id}$`));
    expect(built("reference.html")).toContain(`<section id="${id}">`);
  });

  test("leaves the reading of arguments to us, and is not volatile", () => {
    expect(parameters.filter(({ type }) => type !== "any")).toEqual([]);
    expect(parameters.map(({ optional }) => (optional ? "o" : "r")).join("")).toMatch(/^r*o*$/);
    expect(options?.volatile).toBeUndefined();
  });

  test("has a sample that the pane can insert, and hands every argument to the gate in order", async () => {
    const help = { ...signature, ...HELP[id] };
    const { result } = await evaluateFormula(formulaFrom(help, sampleArguments(help)));
    expect(result).toEqual((await evaluateFormula(help.formulas[0])).result);
    if (!id.startsWith("AUDIT_")) expect(replayOf(result).names).toEqual(parameters.map((parameter) => parameter.name));
  });
});
