import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { withLock } from "../../scripts/build/lock";
import { removeOthers, writeFiles } from "../../scripts/build/output";

const folder = fs.mkdtempSync(path.join(tmpdir(), "docfixer-output-"));
const filesOf = (...names) => new Map(names.map((name) => [path.join(folder, name), name]));

afterAll(() => fs.rmSync(folder, { recursive: true }));

test("chunks are in place before the file that loads them, and only a sweep removes old ones", () => {
  writeFiles(filesOf("old.00000000.js"));
  const rename = jest.spyOn(fs, "renameSync");
  const files = filesOf("cli.js", "new.0123abcd.js");
  writeFiles(files);
  expect(rename.mock.calls.map(([, to]) => path.basename(to))).toEqual(["new.0123abcd.js", "cli.js"]);
  expect(fs.readdirSync(folder)).toHaveLength(3);
  removeOthers(folder, files);
  expect(fs.readdirSync(folder).sort()).toEqual(["cli.js", "new.0123abcd.js"]);
});

test("builds of one target take turns, also after a failure", async () => {
  const events = [];
  const build = (name) =>
    withLock(`test-${process.pid}`, async () => {
      events.push(`${name} starts`);
      await new Promise(setImmediate);
      events.push(`${name} fails`);
      throw new Error(name);
    });
  await Promise.allSettled([build("a"), build("b")]);
  expect(events).toEqual(["a starts", "a fails", "b starts", "b fails"]);
});
