import { columnFinder, nearestColumn } from "../../src/data/tables/columns";

const LONG = "Which of our branches did you visit most often last year?";
const COLUMNS = ["First Name", "1st line", "E-mail (work)", "Prénom", LONG, "Sum $", "Sum %", "id", "ID"];

test.each([
  ["first_name", "First Name"],
  ["FIRSTNAME", "First Name"],
  ["M_1st_line", "1st line"],
  ["Email_work", "E-mail (work)"],
  ["Pre\u0301nom", "Prénom"],
  ["Prenom", "Prénom"],
  ["Which_of_our_branches_did_you_visit_most", LONG],
  ["sum %", "Sum %"],
  ["ID", "ID"],
  ["Sum", undefined],
  ["First", undefined],
  ["constructor", undefined],
])("%s finds %s", (field, column) => expect(COLUMNS[columnFinder(COLUMNS)(field)]).toBe(column));

test.each([
  ["Date", undefined],
  ["Rate", undefined],
  ["Nmae", "Name"],
  ["Adress", "Address"],
  ["Stat", "State"],
  ["Game", undefined],
])("the nearest column to %s is %s", (name, column) => {
  expect(nearestColumn(name, ["State", "Name", "Address"])).toBe(column);
});
