import path from "node:path";
import { Linter } from "eslint";
import layers from "../../scripts/lint/rules";

const ROOT = path.join(__dirname, "../..");
const rules = {
  "layers/imports-point-inward": ["error", { features: ["docx"] }],
  "layers/no-import-cycles": "error",
  "layers/no-field-markup": "error",
};

function problems(file: string, code: string) {
  const config: any = { files: ["**/*.ts"], plugins: { layers }, rules };
  return new Linter({ cwd: ROOT }).verify(code, config, path.join(ROOT, "src", file)).map(({ message }) => message);
}

test.each([
  ["features/tables/new.ts", 'import "../fill";', /One feature may not import another/],
  ["features/tables/new.ts", 'import("../merge/report");', /One feature may not import another/],
  ["operations/tags/new.ts", 'import "../whitespace/trim";', /One operation may not import another/],
  ["operations/new.ts", 'import "./keywords";', /One operation may not import another/],
  ["operations/shared/new.ts", 'import "../terms";', /One operation may not import another/],
  ["docx/new.ts", 'export * from "../data/tables/cell";', /src\/docx may not import from src\/data/],
  ["features/tables/new.ts", 'const name = "w:fldChar";', /Only src\/docx knows fldChar/],
  ["core/errors.ts", 'import "./progress";', /cycle: core\/progress.ts -> core\/errors.ts/],
])("the linter refuses in %s: %s", (file, code, message) => {
  expect(problems(file, code)).toEqual([expect.stringMatching(message)]);
});

test("a feature may import its own files, the engine and core", () => {
  const code = 'import "./report"; import "../../docx/model/walk"; import "../../core/errors";';
  expect(problems("features/fill/new.ts", code)).toEqual([]);
});
