const { default: JestSequencer } = require("@jest/test-sequencer");
const fs = require("node:fs");

const usesBrowser = ({ path }) => fs.readFileSync(path, "utf8").includes("browserSuite");

/**
 * Browser tests are the longest, so they must not come last; but all wait for the pane to be built. So one goes
 * first and builds it, and the rest follow when the other workers have done a part of the other files.
 */
module.exports = class Sequencer extends JestSequencer {
  sort(tests) {
    const sorted = super.sort(tests);
    const inBrowser = sorted.filter(usesBrowser);
    const others = sorted.filter((test) => !inBrowser.includes(test));
    const meanwhile = others.splice(0, others.length / 3);
    return [...inBrowser.splice(0, 1), ...meanwhile, ...inBrowser, ...others];
  }
};
