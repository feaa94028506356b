import { spawnSync } from "node:child_process";

/** Debian's NumPy and QuantLib belong to its own Python, which may not be the first on the path. */
const PYTHONS = [process.env.PYTHON, "/usr/bin/python3", "python3", "python"].filter(Boolean);

/** Runs a Python script of this folder on a request, both as JSON. */
export function peer(script, request) {
  const python = PYTHONS.find((each) => spawnSync(each, ["-c", "import numpy, QuantLib"]).status === 0);
  if (!python)
    throw new Error("The peers need Python with NumPy and QuantLib: on Debian, python3-numpy and quantlib-python.");
  const { status, stdout, stderr } = spawnSync(python, [`bench/${script}`], {
    input: JSON.stringify(request),
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}
