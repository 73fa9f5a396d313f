// Notes under the field: how a doubtful rule is read, and whose rule it is.

import type { JSX } from "preact";
import type { Trial } from "./useTrial.ts";

interface Props {
  trial: Trial;
  onEdit(rule: string): void;
}

/** The warnings, and the rule that they or a mistake offer. */
export function Warnings({ trial: { reading, isTyping }, onEdit }: Props): JSX.Element {
  const shown = isTyping ? undefined : reading;
  const likely = shown?.likely;
  return (
    <div class="rule-warnings" aria-live="polite">
      {shown?.kind === "rule" && shown.warnings.map((warning) => <p key={warning}>{warning}</p>)}
      {likely && (
        <button key={likely} type="button" onClick={() => onEdit(likely)}>
          {shown.kind === "mistake" ? (
            "Use that rule"
          ) : (
            <span>
              Change it to <code>{likely}</code>
            </span>
          )}
        </button>
      )}
    </div>
  );
}

/** For a rule that is not in the reader's notebook. */
export function LinkedNote(props: { onKeep(): void; onLeave(): void }): JSX.Element {
  return (
    <div class="row">
      <span class="hint">From a link: kept only if you edit or adopt it.</span>
      <button type="button" onClick={props.onKeep}>
        Adopt it
      </button>
      <button type="button" onClick={props.onLeave}>
        Back to my rule
      </button>
    </div>
  );
}
