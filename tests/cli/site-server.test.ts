import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import path from "node:path";
import { text } from "node:stream/consumers";
import { serveSite } from "../../src/cli/serve/site-server";

const scratch = mkdtempSync(path.join(tmpdir(), "docfixer-serve-"));
const folder = path.join(scratch, "site");
let site;

const port = () => Number(new URL(site.url).port);

/** Not fetch, which would tidy the path before sending it. */
function ask(target, method = "GET") {
  return new Promise((resolve, reject) => {
    request({ host: "127.0.0.1", port: port(), path: target, method }, async (response) =>
      resolve({ status: response.statusCode, headers: response.headers, body: await text(response) }),
    )
      .on("error", reject)
      .end();
  });
}

beforeAll(async () => {
  for (const name of [
    "site/index.html",
    "site/scripts/a b.js",
    "site/shortcuts.json",
    "site-other/outside.txt",
    "outside.txt",
  ]) {
    mkdirSync(path.dirname(path.join(scratch, name)), { recursive: true });
    writeFileSync(path.join(scratch, name), name);
  }
  symlinkSync(path.join(scratch, "site-other"), path.join(folder, "link"), "junction");
  site = await serveSite(folder);
});

afterAll(async () => {
  await site.close();
  rmSync(scratch, { recursive: true });
});

test.each([
  ["/", "site/index.html", { "content-type": "text/html; charset=utf-8" }],
  ["/index.html?sample", "site/index.html", {}],
  ["/scripts/a%20b.js", "site/scripts/a b.js", { "content-type": "text/javascript; charset=utf-8" }],
  ["/shortcuts.json", "site/shortcuts.json", { "access-control-allow-origin": "*" }],
])("%s is served", async (target, body, headers) => {
  expect(await ask(target)).toMatchObject({ status: 200, body, headers });
});

test.each([
  "/missing.html",
  "/scripts",
  "/../outside.txt",
  "/%2e%2e/outside.txt",
  "/..%2foutside.txt",
  "/..%5coutside.txt",
  "/../site-other/outside.txt",
  "/link/outside.txt",
  "/%00",
  "/%E0%A4%A",
])("%s is not found", async (target) => {
  expect(await ask(target)).toMatchObject({ status: 404, body: "Not found\n" });
});

test("it only reads", async () => {
  expect(await ask("/", "PUT")).toMatchObject({ status: 405 });
  expect(await ask("/", "HEAD")).toMatchObject({ status: 200, body: "" });
});

test("a port in use is named, or another is taken", async () => {
  await expect(serveSite(folder, port())).rejects.toThrow(`Port ${port()} is in use.`);
  const other = await serveSite(folder, port(), { orAnyPort: true });
  expect(other.url).not.toBe(site.url);
  await other.close();
});

test.each([
  ["a missing build", path.join(scratch, "nothing"), {}, /npm run build/],
  ["a bad certificate", folder, { tls: { cert: Buffer.from("x"), key: Buffer.from("x") } }, /certificate/],
])("%s is named", async (_, served, options, message) => {
  await expect(serveSite(served, 0, options)).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringMatching(message),
  });
});
