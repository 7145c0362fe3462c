const IMPORT = /import \{([^}]*)\} from ["']@fluentui\/react-icons["'];/g;
const ICON = /^([A-Z]\w*?)\d*(Regular|Filled)\b/;

/** "ArrowDown16Regular" is in svg/arrow-down. What is no icon, such as `bundleIcon`, is in utils. */
function fileOf(name) {
  const icon = ICON.exec(name)?.[1];
  return icon ? `svg/${icon.replace(/(?<=.)[A-Z]/g, "-$&").toLowerCase()}` : "utils";
}

/** Imports each of Fluent's icons from its own file. Through the package's index, webpack would read 17 MB of them. */
module.exports = (source) =>
  source.replace(IMPORT, (_, names) =>
    names
      .split(",")
      .map((name) => name.trim())
      .filter(Boolean)
      .map((name) => `import { ${name} } from "@fluentui/react-icons/${fileOf(name)}";`)
      .join(" "),
  );
