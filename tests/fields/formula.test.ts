import { evaluate } from "./support";

test.each([
  ["1+2*3-4/8", "6.5"],
  ["(1+2)*3^2", "27"],
  ["--2*-3", "-6"],
  ["200*15%", "30"],
  ["0.1+0.2", "0.3"],
  ["10/3", "3.33"],
  ["10/3 \\# 0.0000", "3.3333"],
  ["1/3*3=1", "1"],
  ["INT(1/3*3)", "1"],
  ["$1,200.50+1", "1201.5"],
  ["(2<3)+(2>=3)+(2<>3)", "2"],
  ["ROUND(2.675,2)", "2.68"],
  ["ROUND(-1250,-2)", "-1300"],
  ["MOD(9876543210987.35,1)", "0.35"],
  ["MOD(-7,3)", "-1"],
  ["INT(-2.7)+ABS(-4)+SIGN(-9)", "1"],
  ["SUM(1,2,3)+AVERAGE(2,4)+COUNT(5,5)+PRODUCT(2,3)", "17"],
  ["max(1;7)-MIN(4,2)", "5"],
  ["AND(1,0)+OR(1,0)+NOT(FALSE)+TRUE", "3"],
  ["IF(1>2,1/0,5)", "5"],
  ["DEFINED(nothing)+DEFINED(2)", "1"],
  ["«Blank»+1", "1"],
  ["0«Negative»^2", "9"],
  ["«Money»/5", "250"],
  ["«Sum»*2", "5"],
  ["«Later»-«Earlier»", "29"],
])("=%s gives %s", (formula, text) => {
  const record = {
    Blank: "",
    Negative: "-3",
    Money: { text: "$1,250", number: 1250 },
    Sum: "1+2",
    Earlier: { text: "1 Feb 2028", date: new Date("2028-02-01") },
    Later: { text: "1 Mar 2028", date: new Date("2028-03-01") },
  };
  expect(evaluate(`{=${formula}}`, record)).toEqual({ text, problems: [] });
});

test.each([
  ["1,5*3", "4,5"],
  ["ROUND(1,25;1)", "1,3"],
  ["MOD(10,4)", "2"],
  ["«A»+0.5", "3"],
])("in German, =%s gives %s", (formula, text) => {
  expect(evaluate(`{=${formula}}`, { A: "2,5" }, { locale: "de-DE" }).text).toBe(text);
});

test.each([
  ["SUM(ABOVE)", "12"],
  ["SUM(LEFT)", "4"],
  ["COUNT(BELOW)", "1"],
  ["B2*B3", "35"],
  ["SUM(A2:B3)", "15"],
  ["SUM(2:2)+R3C1", "8"],
  ["SUM(C:C)", "$1,003.50"],
])("in a table, =%s gives %s", (formula, text) => {
  const rows = [
    ["Item", "Q1", "Cost"],
    ["1", "5", ""],
    ["2", "7 kg", "$1,000.00"],
    ["4", "", "$3.50"],
    ["", "9", ""],
  ];
  const cell = (row, column) => ({ text: rows[row][column] });
  const table = () => ({ rowCount: 5, columnCount: 3, position: { row: 3, column: 1 }, cell });
  expect(evaluate(`{=${formula}}`, {}, { table })).toEqual({ text, problems: [] });
});

test.each([
  ["1/0", /divides by zero/],
  ["1+", /ends too soon/],
  ["2 3", /cannot be read at "3"/],
  ["ROUND(1)", /ROUND/],
  ["missing+1", /no bookmark missing/],
  ["SUM(ABOVE)", /not in a table/],
  ["9^999", /not a number that can be shown/],
  [`${"(".repeat(5000)}1`, /nested more than 64/],
])("=%.20s is reported", (formula, problem) => {
  expect(evaluate(`{=${formula}}`).problems).toEqual([expect.stringMatching(problem)]);
});
