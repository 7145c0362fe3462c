import { commonest, median, remembered, rowsOf, tally } from "../../src/core/helpers/collections";

test("a row ends where an item does not follow the one before", () => {
  expect(rowsOf([1, 2, 3, 7, 9, 10], (item, previous) => item === previous + 1)).toEqual([[1, 2, 3], [7], [9, 10]]);
  expect(rowsOf([], () => true)).toEqual([]);
});

test("the commonest key goes by count or by weight, and a tie has none", () => {
  const initial = (word) => word[0];
  const length = (word) => word.length;
  expect(commonest(tally(["ash", "alder", "blackthorn"], initial))).toBe("a");
  expect(commonest(tally(["ash", "alder", "blackthorn"], initial, length))).toBe("b");
  expect(commonest(tally(["ash", "beech"], initial))).toBeUndefined();
});

test("the median is by value", () => expect(median([10, 9, 200, 1])).toBe(10));

test("a value is worked out once, even if it is undefined", () => {
  const [known, workOut] = [new Map(), jest.fn()];
  remembered(known, "key", workOut);
  remembered(known, "key", workOut);
  expect(workOut).toHaveBeenCalledTimes(1);
});
