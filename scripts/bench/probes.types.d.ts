interface Probes {
  now(): number;
  /** The time at which the element appears. */
  appearance(selector: string): Promise<number>;
  /** The time at which the frame that is under way has been laid out and painted. */
  painted(): Promise<number>;
  /** The longest time for which the page could not have answered the user, until `end`. */
  longestStall(end: Promise<unknown>): Promise<number>;
  press(button: string): void;
  /** The time at which Explore was first on screen. */
  opened: Promise<number>;
  /** That of the page's own wasm module. */
  memory?: WebAssembly.Memory;
}

interface Window {
  probes: Probes;
}
