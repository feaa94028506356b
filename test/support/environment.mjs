// Jest's environment for Node, made quicker. Jest has no option for either change, so the functions that it calls are replaced.
import vm from "node:vm";
import { TestEnvironment } from "jest-environment-node";

// Each suite gets modules of its own, and Jest compiles every one again. A script is compiled once, and runs in any context.
const scripts = new Map();
const { compileFunction } = vm;
vm.compileFunction = (source, parameters, options) => {
  if (!options?.parsingContext) return compileFunction(source, parameters, options);
  const { filename, parsingContext } = options;
  if (scripts.get(filename)?.source !== source) {
    const wrapped = `(function (${parameters}) {\n${source.replace(/^#!/, "//")}\n})`;
    scripts.set(filename, { source, script: new vm.Script(wrapped, { filename, lineOffset: -1 }) });
  }
  return scripts.get(filename).script.runInContext(parsingContext);
};

export default class extends TestEnvironment {
  // By default, every mention of a global such as Math leaves JavaScript to ask the sandbox, which makes a calculation
  // many times slower than it is for users.
  constructor(...settings) {
    const { createContext } = vm;
    vm.createContext = () => createContext(vm.constants.DONT_CONTEXTIFY);
    try {
      super(...settings);
    } finally {
      vm.createContext = createContext;
    }
  }

  /** Jest does not tell `afterEach` how its test ended. */
  handleTestEvent({ name }) {
    if (name === "test_start" || name === "test_fn_failure") this.global.hasTestFailed = name === "test_fn_failure";
  }
}
