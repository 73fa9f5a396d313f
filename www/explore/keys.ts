// The keyboard. The step keys work wherever the focus is, unless its control needs them.

import { useRef } from "preact/hooks";
import { useWindowEvent } from "../shared/useWindowEvent.ts";
import { COMMANDS, type Command } from "./commands.ts";
import type { Session } from "./session.ts";
import { isHelpOpen } from "./settings.ts";

const BRACKETS: Record<string, string> = { BracketLeft: "[", BracketRight: "]" };
/** A clicker must work whatever was touched last. */
const NEVER_TAKEN = ["Escape", "PageDown", "PageUp"];
const FIELDS = "textarea, input:not([type])";

export function useKeys(session: Session): void {
  useWindowEvent("keydown", (event) => {
    if (isShortcut(event) || event.defaultPrevented || isHelpOpen.value) return;
    const target = event.target instanceof HTMLElement ? event.target : undefined;
    if (target?.matches(FIELDS)) {
      if (!leavesField(event, target as HTMLInputElement)) return;
      target.blur();
    } else if (target && isTaken(event.key, target)) return;
    const pressed = latinKey(event);
    const command = Object.values<Command>(COMMANDS).find(
      ({ key, clicker }) => key.toLowerCase() === pressed || clicker === event.key,
    );
    if (!command) return;
    event.preventDefault();
    command.run(session);
  });
  useReleasedControls();
}

/** Many layouts type brackets with Option, or with AltGr, which arrives as Ctrl with Alt. */
function isShortcut({ key, metaKey, ctrlKey, altKey }: KeyboardEvent): boolean {
  return metaKey || (ctrlKey ? !altKey : altKey && !Object.values(BRACKETS).includes(key));
}

/** On a layout of other letters, such as Cyrillic, the key that a US keyboard has in that place. */
function latinKey({ key, code }: KeyboardEvent): string {
  if (!/^\p{L}$/u.test(key) || /\p{Script=Latin}/u.test(key)) return key.toLowerCase();
  return BRACKETS[code] ?? code.replace("Key", "").toLowerCase();
}

/** A field gives up the keys that would do nothing in it, such as → at the end of its text. */
function leavesField({ key, repeat, shiftKey }: KeyboardEvent, field: HTMLInputElement): boolean {
  const { selectionStart, selectionEnd, value, form } = field;
  if (repeat || shiftKey) return false;
  if (NEVER_TAKEN.includes(key)) return true;
  if (key === "ArrowRight") return selectionStart === value.length;
  if (key === "ArrowLeft") return selectionEnd === 0;
  // A field of one line holds a whole number, and a form has its own use for Enter.
  const idle = ["ArrowUp", "ArrowDown", " ", !form && "Enter"];
  return field.matches("input") && idle.includes(key);
}

/** Whether the control in focus has its own use for the key. */
function isTaken(key: string, control: HTMLElement): boolean {
  if (NEVER_TAKEN.includes(key)) return false;
  if (control.matches("button, [type=checkbox], [type=file]")) return key === " ";
  if (control.matches("[type=range], [type=radio]")) return key.length > 1;
  return control.matches("select") && key !== "ArrowLeft" && key !== "ArrowRight";
}

/** A control that was used with a pointer gives up the focus, so that the step keys still work. */
function useReleasedControls(): void {
  const isPointing = useRef(false);
  function note({ type }: Event): void {
    isPointing.current = type === "pointerdown";
  }
  function release({ type, target }: Event): void {
    if (!isPointing.current || !(target instanceof Element)) return;
    const controls = type === "click" ? "button" : "select, [type=radio], [type=checkbox]";
    target.closest<HTMLElement>(controls)?.blur();
  }
  useWindowEvent("pointerdown", note, { capture: true });
  useWindowEvent("keydown", note, { capture: true });
  useWindowEvent("change", release, { capture: true });
  useWindowEvent("click", release, { capture: true });
}
