// A value that outlasts the page. docs/formats.md lists them all.

import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import { attempt } from "../engine/attempt.ts";
import { type StorageFault, storage } from "./storage.ts";

export interface Format<T> {
  /** Gives `undefined`, or throws, if the text is not in this format. */
  read(text: string): T | undefined;
  write(value: T): string;
}

/**
 * JSON such as `{"version": 1, "results": […]}`. `isValid` may throw in place of saying no.
 * `earlier` makes the value from all that an earlier version stored.
 */
export function versioned<T>(
  version: number,
  field: string,
  isValid: (value: T) => boolean,
  earlier: Record<number, (stored: never) => T> = {},
): Format<T> {
  return {
    read(text) {
      const stored = JSON.parse(text);
      const value =
        stored.version === version ? stored[field] : earlier[stored.version]?.(stored as never);
      return value !== undefined && isValid(value) ? value : undefined;
    },
    write: (value) => JSON.stringify({ version, [field]: value }),
  };
}

/**
 * Reading `value` or `fault` subscribes, as with a signal. What cannot be read, such as the data
 * of a later release, is never overwritten: changes then last only until the page closes.
 */
export class Stored<T> {
  readonly #key: string;
  readonly #initial: T;
  readonly #format: Format<T>;
  readonly #stored: ReadonlySignal<T | undefined>;
  /** The changes that the storage has not taken. Each later one tries them again. */
  readonly #unsaved = signal<((before: T) => T)[]>([]);
  readonly #refusal = signal<StorageFault | undefined>(undefined);
  readonly #value = computed(() => this.#changed(this.#stored.value ?? this.#initial));

  /** `undefined` stands for what cannot be read, so it is no value of `T`. */
  constructor(key: string, initial: T, format: Format<T>) {
    this.#key = key;
    this.#initial = initial;
    this.#format = format;
    const text = computed(() => storage.texts.value.get(key));
    this.#stored = computed(() => this.#parse(text.value));
  }

  get value(): T {
    return this.#value.value;
  }

  /** Why changes are not being stored. */
  get fault(): "unreadable" | StorageFault | undefined {
    return this.#stored.value === undefined ? "unreadable" : this.#refusal.value;
  }

  /** The change is made to what is stored now, so that another tab's changes are kept. */
  update(change: (before: T) => T): void {
    batch(() => {
      this.#unsaved.value = [...this.#unsaved.value, change];
      const before = this.#parse(storage.read(this.#key));
      if (before === undefined) return;
      this.#refusal.value = storage.write(this.#key, this.#format.write(this.#changed(before)));
      if (!this.#refusal.value) this.#unsaved.value = [];
    });
  }

  /** Removes what cannot be read, and stores the changes made since. */
  discardUnreadable(): void {
    storage.remove(this.#key);
    if (this.#unsaved.value.length > 0) this.update((value) => value);
  }

  /** Forgets the value, even one that cannot be read. */
  clear(): void {
    batch(() => {
      this.#unsaved.value = [];
      this.#refusal.value = undefined;
      storage.remove(this.#key);
    });
  }

  #parse(text: string | undefined): T | undefined {
    return text ? attempt(() => this.#format.read(text)).value : this.#initial;
  }

  #changed(value: T): T {
    return this.#unsaved.value.reduce((before, change) => change(before), value);
  }
}
