import { expectClose } from "../support/call";
import { openExample } from "./openExample";

const opened = [];
afterAll(() => opened.forEach((example) => example.close()));
const open = async (id) => opened[opened.push(await openExample(id)) - 1];

test("the custodian's thousands become euros, and a new code stops the result", async () => {
  const example = await open("custodian-list");
  // Type 1 equity falls by 39% and the adjustment, and property by 25%.
  expectClose([await example.value("charge[2]"), await example.value("charge[3]")], [0.44 * 1.8e6, 0.25 * 2.2e6], 1e-6);
  await example.type({ "export[5,2]": "Fonds" });
  expect(await example.value("charge[2]")).toBe("#VALUE!");
  expect(await example.value("liveWarnings")).toMatch(/^Refused\. .*"Fonds"/);
});

test("the model's CSM is the value of the best estimate run, with both kinds of benefit", async () => {
  const example = await open("model-export");
  await example.type({ rate: "0%" });
  const margin = 1000 + 940 + 880 - (520 + 560 + 600) - (90 + 95 + 100) - (60 + 58 + 56);
  expectClose(await example.value("gmm.csm[1]"), margin, 1e-9);
});

test("a header that is typed over an example's own shows its warning above the result", async () => {
  const example = await open("general-model");
  expect(await example.value("liveWarnings")).toBeFalsy();
  await example.type({ "projections[1,5]": "Funeral" });
  expect(await example.value("liveWarnings")).toMatch(/"Funeral" is passed over.*Investment component \(0\)/);
});
