// Keeps the page right under a browser's translation.
//
// A translator swaps text nodes for <font> elements, and Preact would go on changing the nodes
// that are gone. So they are put back, empty, beside their translations. When Preact next changes
// anything among them, the translations go, and the browser translates the new text.

/** For each element that holds translations, its text nodes and what they said. */
const originals = new WeakMap<Node, Map<Text, string>>();

export function surviveTranslation(root: Element): void {
  const observer = new MutationObserver((records) => {
    const translated = new Set(
      records.filter(({ addedNodes }) => [...addedNodes].some(isTranslation)).map(parentOf),
    );
    const isTranslator = (record: MutationRecord): boolean => translated.has(parentOf(record));
    const written = new Set(records.map(({ target }) => target));
    for (const record of records) if (!isTranslator(record)) restore(parentOf(record), written);
    for (const record of records.filter(isTranslator).reverse()) putBack(record);
    observer.takeRecords();
  });
  observer.observe(root, { subtree: true, childList: true, characterData: true });
}

function isTranslation(node: Node): boolean {
  return node.nodeName === "FONT";
}

function parentOf({ target }: MutationRecord): Node {
  return target instanceof Text ? (target.parentNode ?? target) : target;
}

function putBack({ target, removedNodes, previousSibling }: MutationRecord): void {
  const texts = [...removedNodes].filter((node) => node instanceof Text);
  const saved = originals.get(target) ?? new Map<Text, string>();
  const next =
    previousSibling?.parentNode === target ? previousSibling.nextSibling : target.firstChild;
  for (const text of texts.filter((each) => !each.parentNode && each.data)) {
    originals.set(target, saved.set(text, text.data));
    text.data = "";
    target.insertBefore(text, next);
  }
}

function restore(parent: Node, written: Set<Node>): void {
  const saved = originals.get(parent);
  if (!saved) return;
  originals.delete(parent);
  for (const node of [...parent.childNodes].filter(isTranslation)) node.remove();
  for (const [text, data] of saved) if (!written.has(text)) text.data = data;
}
