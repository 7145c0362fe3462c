const path = require("node:path");

const ROOT = path.join(__dirname, "../..");

/** The library's type declarations, by path. Checking types is left to `npm run typecheck`. */
function declarationFiles() {
  const ts = require("typescript");
  const { config } = ts.readConfigFile(path.join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const program = ts.createProgram([path.join(ROOT, "src/library/index.ts")], {
    ...ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options,
    types: ["node"],
    noEmit: false,
    noCheck: true,
    incremental: false,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: path.join(ROOT, "src"),
    outDir: path.join(ROOT, "dist/types"),
  });
  const files = new Map([[path.join(ROOT, "dist/index.d.ts"), 'export * from "./types/library/index";\n']]);
  const { diagnostics } = program.emit(undefined, (file, text) => files.set(path.resolve(file), text));
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  return files;
}

module.exports = { declarationFiles };
