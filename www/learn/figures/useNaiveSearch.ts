import { useEffect, useMemo, useState } from "preact/hooks";
import { core, type Explorer, type Moment } from "../../engine/core.ts";

export interface SmallSearch {
  labels: string[];
  moment: Moment;
  move(action: (explorer: Explorer) => unknown): void;
}

/** The naive search of {1, …, 3n} for a figure, from a position on. */
export function useNaiveSearch(n: number, position = ""): SmallSearch {
  const { labels, explorer } = useMemo(() => {
    const { labels, text } = core.readSet({ kind: "n", text: String(n) });
    const explorer = new core.Explorer(text, "naive");
    explorer.goTo(position);
    return { labels, explorer };
  }, [n, position]);
  useEffect(() => () => explorer.free(), [explorer]);
  const [moment, setMoment] = useState(() => explorer.moment());
  function move(action: (explorer: Explorer) => unknown): void {
    action(explorer);
    setMoment(explorer.moment());
  }
  return { labels, moment, move };
}
