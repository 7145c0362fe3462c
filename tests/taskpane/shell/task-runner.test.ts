import { InputError } from "../../../src/core/errors";
import { throwIfCancelled } from "../../../src/core/progress";
import { Notices } from "../../../src/taskpane/shell/state/notices";
import { TaskRunner } from "../../../src/taskpane/shell/state/task-runner";

function setUp() {
  const notices = new Notices();
  let release;
  const held = new Promise((resolve) => (release = resolve));
  return { notices, tasks: new TaskRunner(notices), held, release };
}

test("a second task is refused while the first runs, and can run afterwards", async () => {
  const { tasks, notices, held, release } = setUp();
  const second = jest.fn(async () => 2);
  const first = tasks.run("Merging", () => held);
  expect(await tasks.run("Fixing", second)).toBeUndefined();
  expect(second).not.toHaveBeenCalled();
  expect(notices.get()[0].text).toContain("Merging");
  release(1);
  expect([await first, await tasks.run("Fixing", second)]).toEqual([1, 2]);
});

test.each([
  [new InputError("No list."), "No list."],
  [new TypeError("broken"), "Something went wrong: broken"],
])("%s becomes a notice and frees the runner", async (error, text) => {
  const { tasks, notices } = setUp();
  await tasks.run("Fixing", () => Promise.reject(error));
  expect(notices.get()).toMatchObject([{ intent: "error", text }]);
  expect(tasks.get()).toBeUndefined();
});

test("a cancel reaches the work and is not reported as an error", async () => {
  const { tasks, notices, held, release } = setUp();
  const running = tasks.run("Fixing", async (monitor) => {
    await held;
    throwIfCancelled(monitor);
  });
  tasks.cancel();
  expect(tasks.get().isCancelling).toBe(true);
  release();
  await running;
  expect(notices.get()).toMatchObject([{ intent: "info" }]);
});

test("background work and tasks take turns", async () => {
  const { tasks, held, release } = setUp();
  const order = [];
  const background = tasks.runInBackground(() => held.then(() => order.push("background")));
  const task = tasks.run("Fixing", async () => order.push("task"));
  const waiting = tasks.waitAndRun(async () => order.push("waiting"));
  expect(await tasks.runInBackground(async () => order.push("dropped"))).toBe("busy");
  release();
  await Promise.all([background, task, waiting]);
  expect(order).toEqual(["background", "task", "waiting"]);
});
