import fc from "fast-check";
import * as format from "../../../src/fields/format";

const { applySwitches, SwitchError } = format;
const apply = (text, name, argument, locale = "en-US") => applySwitches({ text }, [{ name, argument }], locale);
const inLocale = (rows) =>
  rows.map(([text, argument, expected, locale = "en-US"]) => [text, argument, locale, expected]);

test.each(
  inLocale([
    ["7", "000.0", "007.0"],
    ["1.005", "0.00", "1.01"],
    ["999.995", ",0.00", "1,000.00"],
    ["-2.5", "0", "-3"],
    ["-0.001", "0.00", "0.00"],
    ["-1200", "£,0", "-£1,200"],
    ["42", "£#,##0.0#", "£  42.0 "],
    ["7654321", "#,##0", "7,654,321"],
    ["7654", "x0", "54"],
    ["-8.25", ".0", ".3"],
    ["4", "+0", "+4"],
    ["4", "-0", " 4"],
    ["-4", "0-", "4-"],
    ["-4", "0;(0);'nil'", "(4)"],
    ["0", "0;(0);'nil'", "nil"],
    ["0", "0;(0)", "0"],
    ["0", "s;s;", ""],
    ["-12", ";-000;", "-012"],
    ["3", "'a;b #'0", "a;b #3"],
    ["3", "', ';;' '", ", "],
    ["3", "Rs. 0.00 p.a.", "Rs. 3.00 p.a."],
    ["3", "Fr.0.00", "Fr.3.00"],
    ["12", "0.0%", "12.0%"],
    ["about $1,500.25 a year", "0.0", "1500.3"],
    ["10-3", "0", "7"],
    ["none", "0.00", "none"],
    ["", "0.00", ""],
    ["5550100123", "(000) 000'-'0000", "(555) 010-0123"],
    ["555-010-0123", "(000) 000-0000", "(555) 010-0123"],
    ["0299990000", "(##) #### ####", "(02) 9999 0000"],
    ["0", "'t. '## ##;;", ""],
    ["123456789", "00.00.00.00.00", "01.23.45.67.89", "fr-FR"],
    ["612345678", "0# ## ## ## ##", "06 12 34 56 78", "fr-FR"],
    ["9999111122223333", "0000 0000 0000 0000", "9999 1111 2222 3333"],
    ["1234567,5", "# ##0,00 €", "1\u00A0234\u00A0567,50 €", "fr-FR"],
    ["1234,5", ",0.00", "1\u00A0234,50", "fr-FR"],
    ["1234,5", "#.##0,00", "1.234,50", "de-DE"],
    ["1234,5", "#.##0", "1.235", "de-DE"],
    ["1234,5", "#,##0", "1.235", "de-DE"],
    ["1234,5", "0,000", "1234,500", "de-DE"],
    ["1234.5", "#'##0.00", `1${(1000).toLocaleString("de-CH")[1]}234.50`, "de-CH"],
    ["12345678", ",0", "1,23,45,678", "en-IN"],
  ]),
)("%j \\# %j in %s", (text, picture, locale, expected) => expect(apply(text, "#", picture, locale)).toBe(expected));

test.each(
  inLocale([
    ["2025-09-07 00:04:09", "ddd dddd d dd DD", "Sun Sunday 7 07 07"],
    ["2025-09-07 00:04:09", "M MM MMM MMMM yy YYYY", "9 09 Sep September 25 2025", "en-GB"],
    ["2025-09-07 00:04:09", "h hh H HH m mm s ss am/pm a/p", "12 12 0 00 4 04 9 09 AM a"],
    ["2025-09-07", "'day' d 'of' MMMM", "day 7 of September"],
    ["07/09/2025", "dddd d MMMM", "dimanche 7 septembre", "fr-FR"],
    ["25/12/2025", "MMMM d", "December 25"],
    ["2025-09-07", "d MMMM", "7 września", "pl-PL"],
    ["2025-09-07", "MMMM", "wrzesień", "pl-PL"],
    ["Sunday, September 7th, 2025", "yyyyMMdd", "20250907"],
    ["20250907", "d MMM", "7 Sep"],
    ["45385", "d MMM yyyy", "3 Apr 2024"],
    ["3 pm", "HH:mm", "15:00"],
    ["soon", "d MMM", "soon"],
  ]),
)("%j \\@ %j in %s", (text, picture, locale, expected) => expect(apply(text, "@", picture, locale)).toBe(expected));

test.each(
  inLocale([
    ["élise d'arcy-ORR, 2nd McLean", "Caps", "Élise D'arcy-Orr, 2nd McLean"],
    ["(see the UN)", "firstcap", "(See the UN)"],
    ["izmir", "Upper", "İZMİR", "tr-TR"],
    ["ÉTÉ", "Lower", "été"],
    ["007", "MERGEFORMAT", "007"],
    ["007", "Arabic", "7"],
    ["7", "ArabicDash", "- 7 -"],
    ["1994", "roman", "mcmxciv"],
    ["3.5", "Roman", "IV"],
    ["28", "alphabetic", "bb"],
    ["26", "ALPHABETIC", "Z"],
    ["255", "Hex", "FF"],
    ["112", "Ordinal", "112th"],
    ["23", "Ordinal", "23rd"],
    ["1", "Ordinal", "1er", "fr-FR"],
    ["105", "CardText", "one hundred five", "en-GB"],
    ["2000000", "CardText", "two million"],
    ["71", "CardText", "soixante et onze", "fr-FR"],
    ["40", "OrdText", "fortieth"],
    ["0", "OrdText", "zeroth"],
    ["19.999", "DollarText", "twenty and 00/100"],
    ["-0.5", "DollarText", "minus zero and 50/100"],
    ["3", "CircleNum", "③"],
    ["A1", "DBCHAR", "Ａ１"],
    ["Flat 2", "CardText", "Flat 2"],
  ]),
)("%j \\* %s in %s", (text, name, locale, expected) => expect(apply(text, "*", name, locale)).toBe(expected));

test.each([
  ["1", "#", undefined, /no argument/],
  ["1", "*", "Sparkle", /Sparkle/],
  ["-1", "*", "Roman", /cannot be shown/],
  ["-1", "*", "OrdText", /cannot be shown/],
  ["99999", "*", "alphabetic", /cannot be shown/],
])("%j \\%s %s is refused", (text, name, argument, message) =>
  expect(() => apply(text, name, argument)).toThrow(message),
);

test("a language without number words is refused, not answered in English", () => {
  expect(() => apply("1", "*", "CardText", "is-IS")).toThrow(SwitchError);
});

test("switches use the underlying value, pictures first", () => {
  const switches = [
    { name: "\\*", argument: "CardText" },
    { name: "\\*", argument: "Caps" },
    { name: "\\#", argument: "x0" },
  ];
  expect(applySwitches({ text: "1.2K", number: 1221 }, switches, "en-US")).toBe("Twenty-One");
  const day = { text: "3/4", date: new Date("2024-04-03T00:00Z") };
  expect(applySwitches(day, [{ name: "@", argument: "MMMM" }], "en-US")).toBe("April");
});

test.each([
  ["111-22-3333", -3244],
  ["Due: (40)", -40],
  ["No.5", 5],
  ["1.5 kg and 2 kg", 3.5],
  ["none", undefined],
])("readNumber(%j)", (text, expected) => expect(format.readNumber(text, "en-US")).toBe(expected));

test.each([
  [2.675, 2, 2.68],
  [-0.5, 0, -1],
  [1250, -2, 1300],
  [-0.2, 0, 0],
])("roundDecimal(%d, %d)", (value, places, expected) => expect(format.roundDecimal(value, places)).toBe(expected));

test.each([
  ["en-US", "M/d/yyyy", "h:mm am/pm", "0.0000003"],
  ["fr-FR", "dd/MM/yyyy", "HH:mm", "0,0000003"],
])("without a picture in %s", (locale, date, time, number) => {
  expect(format.defaultDatePicture(locale)).toBe(date);
  expect(format.defaultTimePicture(locale)).toBe(time);
  expect(format.plainNumber(1e-7 + 2e-7, locale)).toBe(number);
});

test("a grouped picture agrees with Intl", () => {
  const property = fc.property(fc.integer({ min: 0 }), fc.constantFrom("en-US", "de-DE", "en-IN"), (mills, locale) => {
    const expected = new Intl.NumberFormat(locale, { minimumFractionDigits: 2, maximumFractionDigits: 2 });
    expect(format.formatNumber(mills / 1000, ",0.00", locale)).toBe(expected.format(`${mills}e-3`));
  });
  fc.assert(property, { seed: 1 });
});

test("any picture gives text", () => {
  const picture = fc.string({ unit: fc.constantFrom(..."0#x.,;'+- dMyh/a"), minLength: 1 });
  const number = fc.double({ noNaN: true, min: -1e300, max: 1e300 });
  const property = fc.property(picture, number, fc.constantFrom("en-US", "fr-FR"), (argument, value, locale) => {
    const text = format.formatNumber(value, argument, locale) + format.formatDate(new Date(0), argument, locale);
    expect(text).not.toMatch(/undefined|NaN|[\0\x01]/);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
