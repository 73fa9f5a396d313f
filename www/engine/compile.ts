export async function compile(url: string): Promise<WebAssembly.Module> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`The engine could not be loaded: HTTP ${response.status}.`);
  // Not streamed, because some hosts send wasm under the wrong type.
  return WebAssembly.compile(await response.arrayBuffer());
}
