import { retype } from "./retype";

const DIALECT =
  "\"I was 'bout to go, 'cept it rained.\"¶\"It's 'bove us, 'cept for the 'lection.\"¶\"'Twas 'twixt us.\"";
const WHOLE_WORDS = "They talked about the election above, betwixt meals.";
const CODE = Array.from({ length: 6 }, () => 'Call open() for a "file like" thing.').join("¶");

test.each([
  ["en-GB", "'My sisters' hats are here,' said Tom.", "‘My sisters’ hats are here,’ said Tom."],
  ["en-GB", "'I was waitin' for 'em,' she said.", "‘I was waitin’ for ’em,’ she said."],
  ["en-GB", "'Round the bend,' she said. 'Er, left.'", "‘Round the bend,’ she said. ‘Er, left.’"],
  ["en-GB", "'Roses are red,¶Violets too.'¶'Nice.'", "‘Roses are red,¶Violets too.’¶‘Nice.’"],
  ["en-GB", "''Ware the dog!'", "‘’Ware the dog!’"],
  ["en-GB", "‘N.B. Buy milk.’", "‘N.B. Buy milk.’"],
  ["en-US", "\"Tell 'im I'm comin' back.\"", "“Tell ’im I’m comin’ back.”"],
  ["en-US", "\"Press 'sign in' on the 'user login' page.\"", "“Press ‘sign in’ on the ‘user login’ page.”"],
  ["en-US", '"--but why," she asked.', "“—but why,” she asked."],
  ["fr-FR", 'Les mots " un ", " deux " et " trois. " Fin.', "Les mots «~un~», «~deux~» et «~trois.~» Fin."],
  ["fr-FR", '" Il a dit : " Pars, " et voilà. "', "«~Il a dit~: “Pars,” et voilà.~»"],
  ["fr-FR", '" Lis ce " billet. " Il est court. "', "«~Lis ce “billet.” Il est court.~»"],
  ["fr-FR", '" Elle a crié " stop " ce matin ", dit-il.', "«~Elle a crié “stop” ce matin~», dit-il."],
  ["fr-FR", '" Viens, dit-il.¶— Non ! " fit-elle.', "«~Viens, dit-il.¶—~Non^!~» fit-elle."],
  ["fr-FR", 'Un " avis sur le " projet " local " ici.', "Un «~avis sur le “projet” local~» ici."],
  ["en-GB", "Hold 'Ctrl+Shift' down.", "Hold ‘Ctrl+Shift’ down."],
  ["fr-FR", "47 pF, 3 mH, 12 MΩ, 5 GHz, 2 µs", "47~pF, 3~mH, 12~MΩ, 5~GHz, 2~µs"],
])("%s: %s", (locale, input, text) => expect(retype(input, { locale })).toMatchObject({ text, findings: [] }));

test("a document that is full of elisions shows how to read one more", () => {
  const last = (source) => retype(source, { locale: "en-US" }).text.split("¶").at(-1);
  const line = '"Go \'way, they said."';
  expect(last(`${WHOLE_WORDS}¶${DIALECT}¶A way out, a way in.¶${line}`)).toBe("“Go ’way, they said.”");
  expect(last(`A way out.¶${line}`)).toBe("“Go 'way, they said.”");
});

test("a missing mark is reported, and spoils nothing after it", () => {
  const { text, findings } = retype('Il dit : " Oui.¶Un " mot " ici.¶Un " autre " là.', { locale: "fr-FR" });
  expect(text).toBe('Il dit~: " Oui.¶Un «~mot~» ici.¶Un «~autre~» là.');
  expect(findings).toEqual([expect.stringMatching(/no partner/)]);
});

test("a closing single mark without a partner is reported", () => {
  expect(retype("Go home,' he said.", { locale: "en-GB" }).findings).toEqual([expect.stringMatching(/no partner/)]);
});

test.each([
  ["en-US", "Split at each word with the , key or a . if you like.", 0],
  ["en-US", "Type a ( to start and the ) to end.", 0],
  ["fr-FR", "Mettez ( et ) autour, puis le . final.", 0],
  ["en-US", "Note that : is not allowed, nor . in names.", 2],
  ["en-US", 'Add \'!s\' or "\\t" after the "?" there.', 3],
])("%s leaves the marks that “%s” is about", (locale, text, suggestions) => {
  const result = retype(text, { locale });
  expect([result.text, result.suggestions.length]).toEqual([text, suggestions]);
});

test("in a document about code, a quoted value is only a suggestion", () => {
  const line = 'Pass \'auto\' or "PUT" to the "real" one.';
  const { text, suggestions } = retype(`${CODE}¶${line}`, { locale: "en-US" });
  expect(text.split("¶").at(-1)).toBe("Pass 'auto' or \"PUT\" to the “real” one.");
  expect(suggestions).toHaveLength(2);
  expect(retype(line, { locale: "en-US" }).text).toBe("Pass ‘auto’ or “PUT” to the “real” one.");
});

test("a contract whose items end in a bracket and a semicolon is not about code", () => {
  const items = "the levy (as amended);¶".repeat(6);
  expect(retype(`${items}It is called "VAT".`, { locale: "en-GB" }).suggestions).toEqual([]);
});

test("marks that are left in code are counted in a note", () => {
  expect(retype('Use print("a").', { locale: "en-US" }).notes).toEqual([expect.stringMatching(/^2 straight.*print/)]);
});

test("that note's example has whole words", () => {
  const { notes } = retype('Programmers often use print("a") while troubleshooting a script.', { locale: "en-US" });
  expect(notes).toEqual([expect.stringMatching(/as in: use print\("a"\) while$/)]);
});
