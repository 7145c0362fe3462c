const path = require("node:path");
const { default: JestRuntime } = require("jest-runtime");

/** The pane, the ribbon and the tests hold state, so each test file gets its own. Nothing that is kept imports them. */
const KEPT = /^(node_modules\/|src\/(?!taskpane|ribbon)|tests\/simulated-word\/(?!checks))/;
/** Jest's own modules are kept too, but for those that belong to one test file. */
const KEPT_OF_JEST = /^(?!.*node_modules\/(jest-circus|source-map-support)\/)/;

const kept = { modules: new Map(), ofJest: new Map(), sourceMaps: new Map(), runtime: undefined };

/**
 * Hands loaded modules on from one test file of a worker to the next. Loading them again, and running them before V8
 * has optimised them again, would take longer than most files' tests do.
 */
module.exports = class Runtime extends JestRuntime {
  constructor(config, environment, ...rest) {
    super(config, environment, ...rest);
    if (!environment.isShared) return;
    kept.runtime = this;
    this.nameOf = (file) => path.relative(config.rootDir, file).replaceAll(path.sep, "/");
    this.stores = [
      [this.registries.getActiveCjsRegistry(), kept.modules, KEPT],
      [this.registries.getInternalCjsRegistry(), kept.ofJest, KEPT_OF_JEST],
      [this.getSourceMaps(), kept.sourceMaps, KEPT],
    ];
    for (const [own, handedOn] of this.stores) for (const [file, value] of handedOn) own.set(file, value);
  }

  teardown() {
    for (const [own, handedOn, names] of this.stores ?? [])
      for (const [file, value] of own)
        if (!handedOn.has(file) && names.test(this.nameOf(file))) handedOn.set(file, value);
    super.teardown();
  }

  // A kept module that imports another later on still asks the runtime that loaded it, so these two pass that on.
  requireModuleOrMock(...args) {
    return super.requireModuleOrMock.apply(this.stores ? kept.runtime : this, args);
  }

  requireInternalModule(...args) {
    return super.requireInternalModule.apply(this.stores ? kept.runtime : this, args);
  }
};
