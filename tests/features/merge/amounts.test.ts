import { showDocx } from "../../support/markup";
import { merged, mergeOf, table } from "./support";

function letter(lines, data, options = {}) {
  const merge = mergeOf(lines, data, options);
  const text = showDocx([...merge.files()][0].bytes)[0].replace(/<\/?field[^>]*>/g, "");
  return { text, ...merge.report };
}

describe.each(["#DIV/0!", "Err:502", "#¡DIV/0!", "#ДЕЛ/0!", "Fehler:502", "#N/A"])("the error %s", (error) => {
  const DATA = ["Name\tDue", `Ida\t${error}`];

  test("is no amount, and is pointed out", () => {
    expect(letter(['{MERGEFIELD Due \\# "$0.00"}'], DATA)).toMatchObject({
      text: error,
      notes: [expect.stringContaining(error)],
    });
  });

  test("is not counted as a number, nor passed over", () => {
    const formulas = ["{SET x «Due»}{=x+1}", "{=Due+1}", table("«Due»;{=A1+1}"), table("«Due»", "1", "{=SUM(ABOVE)}")];
    for (const line of [...formulas, "{IF «Due» > 0 a b}"]) {
      expect(letter([line, "."], DATA).problems).toMatchObject([{ problem: expect.stringContaining(error) }]);
    }
  });

  test("is no key that makes a group", () => {
    expect(merged(["«Name»"], [...DATA, `Jo\t${error}`], { groupBy: "Due" })).toEqual([["Ida"], ["Jo"]]);
  });
});

describe("a column's bare name in a formula", () => {
  const DATA = ["Unit price,Months,Blank,Start,End,Name,Round,B1", "$1.50,6,,2030-01-01,2030-01-31,Flat 2,9,7"];

  test.each([
    ["{=unit_price * Months + Blank}", "9"],
    ["{=End - Start}", "30"],
    ["{=ROUND(Round / 2, 0)}", "5"],
    ["{SET Months 1}{=Months}", "1"],
    [table("{=B1};3"), table("3;3")],
    ["{=Name * 2}", "!Syntax Error, Flat 2"],
    ["{=SUM(Months)}", "!Undefined Bookmark, MONTHS"],
  ])("%s", (line, expected) => expect(letter([line, "."], DATA).text).toBe(expected));

  test("can be mapped", () => {
    expect(letter(["{=Term + 1}"], DATA, { mapping: { Term: "Months" } })).toMatchObject({ text: "7", notes: [] });
  });
});

describe("all the records in one table", () => {
  const DATA = ["Name,Fee,Note", "Ida,1,", "Jo,2,", "Kit,4,secret"];
  const LIST = [table("Name;Fee", "«Name»;{=Fee * 2}", "Total;{=SUM(ABOVE)}"), "«Note»."];

  test("lists the chosen records, and nothing of the others", () => {
    const options = { groupAll: true, records: "2-3", sort: "-Name" };
    expect(merged(LIST, DATA, options)).toEqual([[table("Name;Fee", "Jo;4", "Ida;2", "Total;6"), "."]]);
  });

  test.each([
    [["«Name»"], {}, /needs a table row/],
    [LIST, { groupBy: "Name" }, /not both/],
  ])("is refused for %j with %j", (template, options, message) => {
    expect(() => mergeOf(template, DATA, { groupAll: true, ...options })).toThrow(message);
  });
});
