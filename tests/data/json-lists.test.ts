import { readTable } from "../../src/data/tables/table";

const read = (data) => readTable(new TextEncoder().encode(JSON.stringify(data)), "d.json", { locale: "en-US" });
const show = ({ columns, rows }) => [columns.join("|"), ...rows.map((row) => row.map(({ text }) => text).join("|"))];

test("a record keeps its lists, which share their columns and their way of reading dates", async () => {
  const { lists, columns } = await read([
    { Client: "Lee", Orders: [{ On: "03/04/2024", Lines: [{ Item: "nib" }, { Item: "wax" }] }], Tags: ["a", "b"] },
    {},
    { Client: "Kim", Orders: [{ On: "25/04/2024", Note: "late" }] },
    { Client: "Zed", Orders: [] },
  ]);
  expect(columns).toContain("Orders.1.On");
  expect(lists.map((each) => show(each.get("Orders")))).toEqual([
    ["On|Note", "03/04/2024|"],
    ["On|Note", "25/04/2024|late"],
    ["On|Note"],
  ]);
  expect(lists[0].get("Orders").rows[0][0].date).toEqual(new Date("2024-04-03"));
  expect(show(lists[0].get("Orders").lists[0].get("Lines"))).toEqual(["Item", "nib", "wax"]);
  expect(show(lists[1].get("Orders").lists[0].get("Lines"))).toEqual(["Item"]);
  expect(show(lists[0].get("Tags"))).toEqual(["Tags", "a", "b"]);
});

test("a list inside an object is found by its path", async () => {
  const { lists } = await read([{ order: { id: 1, lines: [{ n: 2 }] } }, { name: "none" }]);
  expect(lists.map((each) => show(each.get("order.lines")))).toEqual([["n", "2"], ["n"]]);
  expect(show(lists[0].get("order"))).toEqual(["id", "1"]);
});

test("an object around the records can be read as one record", async () => {
  const table = await read({ Client: "Lee", Items: [{ n: 1 }, { n: 2 }] });
  expect(show(table)).toEqual(["n", "1", "2"]);
  expect(show(table.whole)).toEqual(["Client", "Lee"]);
  expect(show(table.whole.lists[0].get("Items"))).toEqual(["n", "1", "2"]);
});
