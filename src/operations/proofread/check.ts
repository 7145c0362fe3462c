import type { OperationContext, Pass } from "../../core/operation";
import { dateCheck } from "./dates";
import { doubledWordCheck } from "./doubled-words";
import { figureCheck } from "./figures";
import { ligatureCheck, punctuationCheck } from "./marks";

export function create(context: OperationContext): Pass {
  const checks = [doubledWordCheck, punctuationCheck, figureCheck, dateCheck, ligatureCheck].map((make) =>
    make(context),
  );
  return {
    paragraph(paragraph) {
      for (const check of checks) check(paragraph);
    },
  };
}
