// The real stepper, for a figure that shows one moment of the search.

import { useEffect, useMemo } from "preact/hooks";
import { type Explorer, type NumberSet, pageWasm, type StepReport } from "../../engine/page.ts";

export function useExplorer(set: NumberSet, rules: string): Explorer {
  const explorer = useMemo(() => new pageWasm.Explorer(set.text, rules), [set, rules]);
  useEffect(() => () => explorer.free(), [explorer]);
  return explorer;
}

/** The moment at a position, or at the nearest one that these rules reach. */
export function useMomentAt(set: NumberSet, rules: string, position: string): StepReport {
  const explorer = useExplorer(set, rules);
  return useMemo(() => {
    explorer.goTo(position);
    return explorer.report();
  }, [explorer, position]);
}
