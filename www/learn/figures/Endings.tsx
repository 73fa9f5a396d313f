// The ten cases of Theorem 3, for an n that the reader chooses.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { LastSixSet } from "../../engine/page.ts";
import { plainWasm } from "../../engine/plain.ts";
import { Formula } from "../../shared/Formula.tsx";
import { grouped } from "../../shared/format.ts";
import { ruleClass } from "../../shared/rules.tsx";
import { TableHead } from "../../shared/TableHead.tsx";
import { useKept } from "../../shared/useKept.ts";
import { ExploreLink } from "../parts.tsx";
import { Figure, Options, sizeOptions } from "./controls.tsx";

const SIZES = [4, 5, 8];

const tex = ([x, y, z]: number[]): string => `b_${x} + b_${y} = b_${z}`;

export function Endings(): JSX.Element {
  const [n, setN] = useKept("learn:endings:n", 8);
  const endings = useMemo(() => plainWasm.endings(n), [n]);
  return (
    <Figure name="The ten cases" class={ruleClass("3")}>
      <Options options={sizeOptions(SIZES)} value={n} onValue={setN} />
      <table class="endings">
        <TableHead
          names={["Triples", `Possible at n\u00a0=\u00a0${n}?`, "Partitions"]}
          numbers={[2]}
        />
        <tbody>
          {endings.map((ending, at) => (
            <tr key={at}>
              <td>
                <Formula tex={tex(ending.triples[0])} />
                <Formula tex={tex(ending.triples[1])} />
              </td>
              <td>
                <Reason ending={ending} n={n} />
              </td>
              <td class="number">{grouped(ending.partitions)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Figure>
  );
}

function Reason({ ending, n }: { ending: LastSixSet; n: number }): JSX.Element {
  const { isOutOfOrder, isPossible, least, example } = ending;
  if (isOutOfOrder) return <>No: the smaller summands would make the larger sum.</>;
  if (!isPossible) {
    return <>{`No: the six would be at least ${least.join(", ")}, which passes ${3 * n}.`}</>;
  }
  return (
    <>
      <strong class="verdict">Yes,</strong>{" "}
      {example ? (
        <>
          as in {example[0].join(", ")}.{" "}
          <ExploreLink params={{ n: String(n), rules: "3", at: example[1] }} rule="3" />
        </>
      ) : (
        "but no partition ends so."
      )}
    </>
  );
}
