const fs = require("node:fs");

const STARTS_A_PROGRAM = /browserSuite|browserScript|validationErrors|node:child_process/;
const HAS_PROPERTY_TESTS = /from "fast-check"/;
const ABOUT_THE_WORD_HOST = /[\\/]tests[\\/](simulated-)?word[\\/]|in-word\.test/;

function isUnitTest(file) {
  const source = fs.readFileSync(file, "utf8");
  return !ABOUT_THE_WORD_HOST.test(file) && !STARTS_A_PROGRAM.test(source) && !HAS_PROPERTY_TESTS.test(source);
}

/** Jest's `--filter` for `npm run test:unit`. */
module.exports = async (files) => ({ filtered: files.filter(isUnitTest) });
