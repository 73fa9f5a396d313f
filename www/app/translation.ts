// Keeps the page right under a browser's translation.
//
// A translator takes text nodes away: Chrome swaps them for <font> elements, Safari for new text
// nodes, and Firefox merges neighbours. Preact would go on changing the nodes that are gone. So
// they are put back, empty, beside their translations. When Preact next changes anything among
// them, the element is restored, and the browser translates the new text.

import { options } from "preact";

/** For each translated element, the children that Preact gave it, and what its texts said. */
const originals = new WeakMap<Node, Map<ChildNode, string | null>>();

export function surviveTranslation(root: Element): void {
  const observer = new MutationObserver(afterOthers);
  const changes = { childList: true, characterData: true, characterDataOldValue: true };
  observer.observe(root, { subtree: true, ...changes });

  /** Outside Preact's rendering, only a translator takes text away. */
  function afterOthers(records: MutationRecord[]): void {
    const takesText = ({ removedNodes }: MutationRecord): boolean =>
      [...removedNodes].some((node) => node instanceof Text);
    const translated = new Set(records.filter(takesText).map(({ target }) => target));
    for (const parent of translated) if (parent !== root) putBack(parent, records);
    observer.takeRecords();
  }

  options.debounceRendering = (render) =>
    queueMicrotask(() => {
      afterOthers(observer.takeRecords());
      render();
      const records = observer.takeRecords();
      for (const { target } of records) {
        restore(target instanceof Text ? (target.parentNode ?? target) : target, records);
      }
      observer.takeRecords();
    });
}

/** The children of an element and what they said, before these changes. */
function before(parent: Node, records: MutationRecord[]): Map<ChildNode, string | null> {
  const children: Node[] = [...parent.childNodes];
  const texts = new Map<Node, string | null>();
  for (const record of records.toReversed()) {
    const { target, addedNodes, removedNodes, previousSibling } = record;
    if (target instanceof Text) texts.set(target, record.oldValue);
    if (target !== parent) continue;
    const at = previousSibling ? children.indexOf(previousSibling) + 1 : 0;
    children.splice(at, addedNodes.length, ...removedNodes);
  }
  return new Map(children.map((node) => [node as ChildNode, texts.get(node) ?? node.nodeValue]));
}

function putBack(parent: Node, records: MutationRecord[]): void {
  const saved = originals.get(parent) ?? before(parent, records);
  originals.set(parent, saved);
  let next: Node | null = null;
  for (const node of [...saved.keys()].reverse()) {
    if (node.parentNode !== parent) {
      node.nodeValue = "";
      parent.insertBefore(node, next);
    }
    next = node;
  }
}

/** Undoes an element's translation, and keeps what Preact has just written. */
function restore(parent: Node, records: MutationRecord[]): void {
  const saved = originals.get(parent);
  if (!saved) return;
  originals.delete(parent);
  const written = new Set(records.flatMap(({ target, addedNodes }) => [target, ...addedNodes]));
  const isForeign = (node: ChildNode): boolean => !saved.has(node) && !written.has(node);
  for (const node of [...parent.childNodes].filter(isForeign)) node.remove();
  const moved = new Set(records.flatMap(({ addedNodes }) => [...addedNodes]));
  let last: ChildNode | undefined;
  for (const [node, text] of saved) {
    if (node.parentNode !== parent || moved.has(node)) continue;
    if (!written.has(node)) node.nodeValue = text;
    // A translation may have another word order.
    if (last?.compareDocumentPosition(node) === Node.DOCUMENT_POSITION_PRECEDING) last.after(node);
    last = node;
  }
}
