import { InputError } from "../errors";
import { NothingToWorkOn, type Operation, type OperationContext } from "../operation";
import { type OptionValues, readOptions, readOptionValue } from "../options";
import type { Grouping, Plan } from "../plan";
import type { Steps } from "../progress";
import { ignoredBy } from "../review/ignore-list";
import type { Settings } from "../settings";
import type { Place, Snapshot } from "../snapshot";
import { PlanBuilder } from "./plan-builder";
import { Scope } from "./scope";

const PARAGRAPHS_A_STEP = 32;

/** Runs the ticked operations, in the order of `operations`, with settings that are valid. `selection` limits them to those places. */
export function* planInSteps(
  snapshot: Snapshot,
  operations: readonly Operation[],
  settings: Settings,
  selection?: readonly Place[],
): Steps<Plan> {
  const scope = new Scope(snapshot, settings.skipStories, selection);
  const builder = new PlanBuilder(snapshot, scope, settings.suggestions === true);
  const ticked = operations.filter(({ id }) => settings.operations[id]?.enabled);
  for (const operation of ticked) {
    try {
      const options = readOptions(operation.options, settings.operations[operation.id]!.options);
      yield* run(operation, options, builder, scope, ignoredBy(settings.ignore, operation));
    } catch (thrown) {
      if (!(thrown instanceof NothingToWorkOn) || ticked.length === 1) throw blamed(operation, thrown);
      builder.notes.push(`“${operation.label}” did nothing. ${thrown.message}`);
    }
  }
  const track = settings.track === true || snapshot.tracksChanges || snapshot.protection.editing === "trackedChanges";
  return yield* builder.finish(
    ticked.map(({ id, label, purpose, kinds }) => ({ id, label, purpose, kinds })),
    track,
  );
}

/** What is wrong with the ticked operations' options, as far as can be told without a document. */
export function validateSettings(operations: readonly Operation[], settings: Settings): InputError[] {
  const errors: InputError[] = [];
  for (const operation of operations) {
    const chosen = settings.operations[operation.id];
    if (!chosen?.enabled) continue;
    const passes = (check: () => unknown): boolean => {
      try {
        check();
        return true;
      } catch (thrown) {
        if (!(thrown instanceof InputError)) throw thrown;
        errors.push(blamed(operation, thrown));
        return false;
      }
    };
    const results = Object.entries(operation.options).map(([key, option]) =>
      passes(() => readOptionValue(key, option, chosen.options?.[key] ?? option.default)),
    );
    if (results.every(Boolean)) passes(() => operation.validate?.(readOptions(operation.options, chosen.options)));
  }
  return errors;
}

function* run(
  operation: Operation,
  options: OptionValues,
  builder: PlanBuilder,
  scope: Scope,
  isIgnored: (grouping: Grouping) => boolean,
): Steps<void> {
  const { snapshot, original } = builder;
  const context: OperationContext<OptionValues> = {
    options,
    snapshot,
    original,
    change: (proposal) => !isIgnored(proposal) && builder.propose(operation.id, proposal),
    finding: (message, place, details = {}) => {
      if (!isIgnored(details)) builder.report(operation.id, message, place, details);
    },
    note(note, option) {
      builder.notes.push(note);
      if (option) builder.advice.push({ note, operation: operation.id, option, flag: operation.options[option]!.flag });
    },
    inScope: (place) => builder.inScope(place),
    toOriginal: (place) => builder.toOriginal(place),
  };
  yield { step: operation.label, done: 0, total: snapshot.paragraphs.length };
  const passes = [operation.create(context)].flat();
  for (const [passIndex, pass] of passes.entries()) {
    const count = snapshot.paragraphs.length;
    // A list has a pass for each of its hundreds of rows, which need no walk.
    const walks = pass.paragraph ?? pass.storyEnd;
    if (!walks) yield { step: operation.label, done: Math.floor((passIndex * count) / passes.length), total: count };
    for (const story of walks ? snapshot.stories.filter((each) => scope.hasStory(each)) : []) {
      for (let id = story.paragraphs.start; id < story.paragraphs.end; id++) {
        pass.paragraph?.(snapshot.paragraphs[id]!, story);
        if (id % PARAGRAPHS_A_STEP > 0) continue;
        yield { step: operation.label, done: Math.floor((passIndex * count + id) / passes.length), total: count };
      }
      pass.storyEnd?.(story);
    }
    pass.end?.();
    yield* builder.commit();
  }
}

function blamed<Thrown>(operation: Operation, thrown: Thrown): Thrown | InputError {
  if (!(thrown instanceof InputError) || !thrown.field) return thrown;
  return new InputError(thrown.message, { operation: operation.id, option: thrown.field.option });
}
