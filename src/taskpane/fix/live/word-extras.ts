import { lazy, type ComponentType } from "react";

/** What an operation has in Word besides its options, by the operation's id. It shows while that is on. */
export const WORD_EXTRAS: Record<string, ComponentType<{ isOpen: boolean }> | undefined> = {
  terms: lazy(() => import(/* webpackChunkName: "definitions" */ "./definitions-at-cursor")),
  keywords: lazy(() => import(/* webpackChunkName: "options" */ "./as-you-type-switch")),
};
