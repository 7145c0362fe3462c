// npm runs this for `npm pack`, `npm link` and an install from git, which need dist/,
// and also after installing the checkout's own dependencies, which does not.
const fs = require("node:fs");
const path = require("node:path");

const { npm_command: command = "", npm_config_local_prefix: project, npm_config_global: global } = process.env;
const isThisProject = project !== undefined && fs.realpathSync(project) === fs.realpathSync(path.join(__dirname, ".."));
const isOwnInstall = isThisProject && global !== "true" && /^(ci|install|update)/.test(command);

if (!isOwnInstall) {
  require("./ensure-installed");
  require("./build");
}
