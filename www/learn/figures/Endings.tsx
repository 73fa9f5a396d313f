// The ten cases of Theorem 3, for an n that the reader chooses.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { LastSixSet } from "../../engine/page.ts";
import { plainWasm } from "../../engine/plain.ts";
import { Formula } from "../../shared/Formula.tsx";
import { grouped } from "../../shared/format.ts";
import { ruleClass } from "../../shared/rules.tsx";
import { useKept } from "../../shared/useKept.ts";
import { ExploreLink } from "../parts.tsx";
import { Figure, Head, Options, sizeOptions } from "./controls.tsx";

const SIZES = [4, 5, 8];

const tex = ([x, y, z]: number[]): string => `b_${x} + b_${y} = b_${z}`;

export function Endings(): JSX.Element {
  const [n, setN] = useKept("learn:endings:n", 8);
  const [chosen, setChosen] = useKept("learn:endings:case", 1);
  const endings = useMemo(() => plainWasm.endings(n), [n]);
  const ending = endings[chosen];
  return (
    <Figure name="The ten cases" class={ruleClass("3")}>
      <Options options={sizeOptions(SIZES)} value={n} onValue={setN} />
      <table class="endings">
        <Head
          words={["The two triples", "Possible?"]}
          numbers={[`Partitions at n\u00a0=\u00a0${n}`]}
        />
        <tbody>
          {endings.map(({ triples, isOutOfOrder, isPossible, least, partitions }, at) => (
            <tr key={at} class={isPossible ? "possible" : ""}>
              <td>
                <label>
                  <input
                    type="radio"
                    name="ending"
                    aria-label={`Case ${at + 1}`}
                    checked={at === chosen}
                    onChange={() => setChosen(at)}
                  />
                  <Formula tex={tex(triples[0])} />
                  <Formula tex={tex(triples[1])} />
                </label>
              </td>
              <td>
                {isPossible ? (
                  "yes"
                ) : isOutOfOrder ? (
                  "no: order"
                ) : (
                  <>
                    no: <Formula tex={`b_6 \\ge ${least[5]}`} />
                  </>
                )}
              </td>
              <td class="number">{grouped(partitions)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p role="status" class="steady">
        {ending && <Reason ending={ending} n={n} />}
      </p>
    </Figure>
  );
}

function Reason({ ending, n }: { ending: LastSixSet; n: number }): JSX.Element {
  const { triples, isOutOfOrder, isPossible, least, example } = ending;
  const [first, second] = triples;
  if (isOutOfOrder) {
    return (
      <>
        <strong>The order forbids it.</strong> <Formula tex={`b_1 + b_${first[1]}`} /> is less than{" "}
        <Formula tex={`b_${second[0]} + b_${second[1]}`} />, term by term, so it cannot be the
        larger sum.
      </>
    );
  }
  if (!isPossible) {
    return (
      <>
        <strong>The numbers grow too large.</strong> Start from{" "}
        <Formula tex={`b_1 \\ge ${least[0]}`} /> and make each number as small as the order and the
        two sums allow: {least.join(", ")}. The last is more than {3 * n}.
      </>
    );
  }
  return (
    <>
      <strong>Both sums are high,</strong> so <Formula tex="S_1 = S_2" />.{" "}
      {example ? (
        <>
          The search ends this way on {example[0].join(", ")}.{" "}
          <ExploreLink params={{ n: String(n), rules: "3", at: example[1] }} rule="3" />
        </>
      ) : (
        `It happens that no partition for n = ${n} ends this way.`
      )}
    </>
  );
}
