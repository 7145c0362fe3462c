const fs = require("node:fs");
const vm = require("node:vm");
const { TestEnvironment } = require("jest-environment-node");

const REPLACES_MODULES = /jest\.(mock|doMock|resetModules|isolateModules)/;

/** Jest's Node environment, with an ordinary global object. */
class Environment extends TestEnvironment {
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
    // Loads a package outside jest, where it runs faster.
    this.global.requireShared = require;
  }
}

/** Serves one test file after another, so that runtime.js can keep modules. Globals are put back in between. */
class SharedEnvironment extends Environment {
  isShared = true;
  #restorers = [this.global, this.global.process, this.global.process.env].map(restorerOf);

  async teardown() {
    this.fakeTimersModern.useRealTimers();
    for (const restore of this.#restorers) restore();
  }
}

function restorerOf(object) {
  const properties = Object.getOwnPropertyDescriptors(object);
  return () => {
    for (const key of Reflect.ownKeys(object)) if (!Object.hasOwn(properties, key)) Reflect.deleteProperty(object, key);
    for (const key of Reflect.ownKeys(properties)) Reflect.defineProperty(object, key, properties[key]);
  };
}

let shared;

module.exports = function environmentFor(config, context) {
  const { watch, watchAll, collectCoverage } = config.globalConfig;
  const needsItsOwn = watch || watchAll || collectCoverage || REPLACES_MODULES.test(fs.readFileSync(context.testPath));
  return needsItsOwn ? new Environment(config, context) : (shared ??= new SharedEnvironment(config, context));
};
