import { spawnSync } from "node:child_process";

/** Debian's NumPy, pandas and QuantLib belong to its own Python, which may not be the first on the path. */
const PYTHONS = [process.env.PYTHON, "/usr/bin/python3", "python3", "python"].filter(Boolean);

/** A Python that has these modules. */
export function pythonWith(modules, debianPackages) {
  const python = PYTHONS.find((each) => spawnSync(each, ["-c", `import ${modules}`]).status === 0);
  if (python) return python;
  throw new Error(
    `This benchmark needs Python with ${modules}. On Debian: apt-get install ${debianPackages}. Elsewhere, install them with pip, and name that Python in PYTHON.`,
  );
}

/** Runs a Python script of this folder on a request, both as JSON. */
export function peer(script, request, modules = "numpy, QuantLib", debianPackages = "python3-numpy quantlib-python") {
  const python = pythonWith(modules, debianPackages);
  const { status, stdout, stderr } = spawnSync(python, [`bench/${script}`], {
    input: JSON.stringify(request),
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}
