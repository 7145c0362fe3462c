import { useMemo } from "react";
import { applyIgnored } from "../../core/review/ignored";
import { useFix } from "../fix/fix-controller";
import type { Review } from "../fix/runs";
import { useStore } from "../shell/state/store";

type Listed = ReturnType<typeof applyIgnored>;

/** The review's plan without what the document ignores, and what that took out. */
export function useListed(review: Review): Listed;
export function useListed(review?: Review): Listed | undefined;
export function useListed(review?: Review): Listed | undefined {
  const { ignored } = useStore(useFix().reviewer);
  return useMemo(() => review && applyIgnored(review.prepared.plan, ignored), [review, ignored]);
}
