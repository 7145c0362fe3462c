import { runInNewContext } from "node:vm";
import { buildDocx, showDocx } from "../../support/markup";
import { browserScript } from "../browser-script";

test("the page's script works without Node or `Function`", async () => {
  const page: any = { TextEncoder, TextDecoder, atob, btoa, setTimeout, performance };
  const script = await browserScript({ platform: "mac", document: buildDocx(["a"]) });
  runInNewContext(script, page, { contextCodeGeneration: { strings: false } });
  expect(await page.Office.onReady()).toEqual({ host: "Word", platform: "Mac" });
  await page.Word.run(async (context) => context.document.body.insertText("b", "End"));
  expect(showDocx(Buffer.from(page.simulatedWord.base64(), "base64"))).toEqual(["ab"]);
});
