import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { COMMANDS, type Command } from "./commands.ts";
import { isHelpOpen } from "./settings.ts";

export function KeyHelp(): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const isOpen = isHelpOpen.value;
  useLayoutEffect(() => {
    if (isOpen) dialog.current?.showModal();
    return close;
  }, [isOpen]);
  function close(): void {
    if (isOpen) isHelpOpen.value = false;
  }
  return (
    <dialog ref={dialog} class="key-help" aria-labelledby="key-help-title" onClose={close}>
      <h2 id="key-help-title">Keys</h2>
      <dl>
        {Object.values<Command>(COMMANDS).map(({ key, cap, clicker, text }) => (
          <div key={key}>
            <dt>
              <kbd>{cap ?? key}</kbd>
            </dt>
            <dd>
              {text}
              {clicker && (
                <>
                  {" "}
                  (or <kbd>{clicker}</kbd>)
                </>
              )}
            </dd>
          </div>
        ))}
      </dl>
      <form method="dialog">
        <button type="submit">Close</button>
      </form>
    </dialog>
  );
}
