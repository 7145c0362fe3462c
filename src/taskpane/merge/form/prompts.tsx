import { Textarea } from "@fluentui/react-components";
import { Image16Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { counted } from "../../../core/report/report";
import type { TemplatePrompt } from "../../../features/merge";
import { Answers } from "../../../features/merge/answers";
import { CompactCheckbox } from "../../shell/controls/compact-controls";
import { Quiet } from "../../shell/controls/small-text";
import { useStore } from "../../shell/state/store";
import { answerKey, withEntry } from "../choices";
import { useMerge } from "../merge-controller";
import { Line, SmallButton, SmallField } from "./parts";

const MOST_LINES = 5;

/** The questions of the template's ASK and FILLIN fields. */
export function Prompts({ prompts }: { prompts: readonly TemplatePrompt[] }): ReactElement[] {
  const controller = useMerge();
  const { answers } = useStore(controller.choices);
  // An empty box is not scolded until the user tries to merge.
  const hasTried = /^(mapping|answers)$/.test(useStore(controller.refusal)?.field?.option ?? "");
  const given = new Answers(prompts, Object.fromEntries(answers));

  return prompts.map((prompt, index) => {
    const answer = given.to(prompt);
    const setAnswer = (text: string | undefined): void =>
      controller.choose({ answers: withEntry(answers, answerKey(prompt), text) });
    const isOpen = (answer ?? prompt.default) === undefined;
    const lines = Math.min((answer ?? "").split("\n").length, MOST_LINES);
    return (
      <div key={index} role="group" aria-label={`Question ${index + 1}`}>
        <SmallField
          label={prompt.text || prompt.bookmark || "Text to fill in"}
          validationMessage={hasTried && isOpen ? "Answer this, or leave it empty on purpose." : undefined}
        >
          <Textarea
            textarea={{ rows: lines, style: { minHeight: 0, height: "auto", paddingBlock: 3 } }}
            placeholder={answer === undefined ? prompt.default : undefined}
            value={answer ?? ""}
            onChange={(_, { value }) => setAnswer(value || undefined)}
          />
        </SmallField>
        {!answer && prompt.default !== "" && (
          <CompactCheckbox
            label="Leave empty"
            checked={answer === ""}
            onChange={(isEmpty) => setAnswer(isEmpty ? "" : undefined)}
          />
        )}
      </div>
    );
  });
}

/** `wanted` are the paths in the template's INCLUDEPICTURE fields. */
export function Pictures({ wanted }: { wanted: readonly string[] }): ReactElement {
  const controller = useMerge();
  const { pictures } = useStore(controller.choices);
  const names = wanted.map((path) => path.split(/[\\/]/).at(-1)).join(", ");
  return (
    <>
      <Quiet>
        Pictures for {names}.{" "}
        {pictures.length === 0
          ? "Only files that you add here are used."
          : `${counted(pictures.length, "file")} added.`}
      </Quiet>
      <Line>
        <SmallButton icon={<Image16Regular />} onClick={() => controller.addPictures()}>
          Add pictures…
        </SmallButton>
        {pictures.length > 0 && (
          <SmallButton appearance="subtle" onClick={() => controller.choose({ pictures: [] })}>
            Remove all
          </SmallButton>
        )}
      </Line>
    </>
  );
}
