const { readFileSync } = require("node:fs");

/**
 * The source of a function that returns a fresh copy of Microsoft's batching runtime and Word proxies.
 * The rest of their file talks to a real host frame and sends telemetry, so it is left out.
 */
function librarySource() {
  const file = readFileSync(require.resolve("@microsoft/office-js/dist/word-web-16.00.js"), "utf8");
  const between = (from, to) => {
    const start = file.indexOf(from);
    const end = file.indexOf(to, start);
    if (start < 0 || end < 0) throw new Error(`@microsoft/office-js has changed: "${from}" … "${to}" is not in it.`);
    return file.slice(start, end);
  };
  return `function (window) {
    var __extends;
    ${between("var OfficeExtension;", "var OfficeFirstPartyDialog,")}
    var OfficeCore = { RequestContext: OfficeExtension.ClientRequestContext };
    ${between("var Word;", ",OSFAriaLogger.")};
    return { OfficeExtension: OfficeExtension, Word: Word };
  }`;
}

module.exports = { librarySource };
