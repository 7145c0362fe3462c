const vm = require("node:vm");
const { TestEnvironment } = require("jest-environment-node");

/** Jest's Node environment, with an ordinary global object. */
module.exports = class Environment extends TestEnvironment {
  constructor(config, context) {
    // Jest puts a proxy behind the global object, so every use of `Map` or `Math` costs a call into Node and back.
    // It has no option against that. Before Node 20.18 the constant is undefined, which is only slower.
    const { createContext } = vm;
    vm.createContext = () => createContext(vm.constants.DONT_CONTEXTIFY);
    try {
      super(config, context);
    } finally {
      vm.createContext = createContext;
    }
    // Loads a package once for all of a worker's test files, where `require` would load it again for each.
    this.global.requireShared = require;
  }
};
