// Jest's environment for Node, with an ordinary global object. By default, every mention of a global such as Math
// leaves JavaScript to ask the sandbox, which makes a calculation many times slower than it is for users.
import vm from "node:vm";
import { TestEnvironment } from "jest-environment-node";

export default class extends TestEnvironment {
  constructor(...settings) {
    // Jest has no option for this, so the function that it calls is replaced while it does so.
    const { createContext } = vm;
    vm.createContext = () => createContext(vm.constants.DONT_CONTEXTIFY);
    try {
      super(...settings);
    } finally {
      vm.createContext = createContext;
    }
  }
}
