const path = require("node:path");
const { forEachImport, importsOf } = require("./imports");

const SOURCE = path.join(__dirname, "../../src");
const foldersOf = (file) => path.relative(SOURCE, file).split(path.sep);

/** These parts of src/operations list the operations, run them or store their settings. */
const RUNNERS = ["index.ts", "run.ts", "general-check.ts", "offers.ts", "presets"];
const mayImportInOperations = (from, to) => RUNNERS.includes(from) || to === from || to === "shared";

/** Its option says what each folder of src/ may import besides itself and core/. */
const importsPointInward = {
  meta: { schema: [{ type: "object" }] },
  create(context) {
    const [from, ownFeature] = foldersOf(context.filename);
    const allowed = [from, "core", ...(context.options[0][from] ?? [])];
    return forEachImport(context, (target, node) => {
      const [to, feature] = foldersOf(target);
      if (to !== ".." && !allowed.includes(to)) {
        context.report({ node, message: `src/${from} may not import from src/${to}.` });
      } else if (from === "features" && to === from && feature !== ownFeature) {
        const message = `One feature may not import another. Move what ${ownFeature} and ${feature} share into the engine.`;
        context.report({ node, message });
      } else if (from === "operations" && to === from && !mayImportInOperations(ownFeature, feature)) {
        const message = `One operation may not import another. Move what ${ownFeature} needs into analysis/, text/ or operations/shared/.`;
        context.report({ node, message });
      }
    });
  },
};

const noImportCycles = {
  meta: { schema: [] },
  create(context) {
    /** The shortest chain of imports from `start` back to the file being linted. */
    const wayBack = (start) => {
      const ways = new Map([[start, [start]]]);
      for (const [file, way] of ways) {
        if (file === context.filename) return way;
        for (const next of importsOf(file)) if (!ways.has(next)) ways.set(next, [...way, next]);
      }
      return undefined;
    };
    return forEachImport(context, (target, node) => {
      const way = wayBack(target)?.map((file) => foldersOf(file).join("/"));
      if (way) context.report({ node, message: `This import closes a cycle: ${way.join(" -> ")}.` });
    });
  },
};

const noFieldMarkup = {
  meta: { schema: [] },
  create: (context) => ({
    Program() {
      const { sourceCode } = context;
      for (const { 0: name, index } of sourceCode.text.matchAll(/fldChar|fldSimple|instrText/g)) {
        const message = `Only src/docx knows ${name}. Use its model/walk.ts, model/marks.ts or edit/fields.ts.`;
        context.report({ loc: sourceCode.getLocFromIndex(index), message });
      }
    },
  }),
};

module.exports = {
  rules: {
    "imports-point-inward": importsPointInward,
    "no-import-cycles": noImportCycles,
    "no-field-markup": noFieldMarkup,
  },
};
