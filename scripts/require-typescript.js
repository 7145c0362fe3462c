const swc = require("@swc/core");

// Lets the scripts require modules of src/, so the manifest and the server have one source.
require.extensions[".ts"] = (module, filename) => {
  const options = { jsc: { target: "es2022", parser: { syntax: "typescript" } }, module: { type: "commonjs" } };
  module._compile(swc.transformFileSync(filename, options).code, filename);
};
