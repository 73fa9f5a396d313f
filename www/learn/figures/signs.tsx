// The sign sum in the open: the scores that cancel, the short way to a total, and all the totals.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { plainWasm } from "../../engine/plain.ts";
import { grouped, plural } from "../../shared/format.ts";
import { useKept } from "../../shared/useKept.ts";
import { Figure, Options } from "./controls.tsx";
import { countAtOnce } from "./examine.ts";
import { Factors, Flips, type Product, plain, SumOfProducts, signed, toneOf } from "./flips.tsx";
import { type Examples, firstOf, useTriedSet } from "./useTriedSet.tsx";

interface Signs {
  sheet: plainWasm.Worksheet;
  /** The index of the present choice of signs, and of those that the reader has seen. */
  choice: number;
  tried: number[];
  onChoice(choice: number): void;
  /** The present signs of some even numbers. */
  signsOf(evens: number[]): Product;
}

/** `Scores` chooses the set, and `Shortcut` further down shares it and its signs. */
const SET_KEY = "learn:signs:set";

function useSigns(text: string): Signs {
  const sheet = useMemo(() => plainWasm.worksheet(text), [text]);
  const [{ choice, tried }, keep] = useKept(`learn:signs:${text}`, { choice: 0, tried: [0] });
  const { evens, choices } = sheet.totals;
  const onChoice = (choice: number): void =>
    keep({ choice, tried: [...new Set([...tried, choice])] });
  const signsOf = (some: number[]): Product =>
    some.map((even) => ({ value: choices[choice]?.signs[evens.indexOf(even)], of: [even] }));
  return { sheet, choice, tried, onChoice, signsOf };
}

export function Scores({ examples }: { examples: Examples }): JSX.Element {
  const [text, setText] = useKept(SET_KEY, firstOf(examples));
  const { sheet, choice, tried, onChoice, signsOf } = useSigns(text);
  const { evens, choices, average } = sheet.totals;
  const untried = choices.length - tried.length;
  const cells = (values: number[], mean: number, show: typeof plain): JSX.Element[] =>
    [...values, mean].map((value, at) => {
      const isMean = at === values.length;
      const isKnown = isMean ? untried === 0 : tried.includes(at);
      return (
        <td key={at} class={isMean ? "mean" : at === choice ? "now" : ""}>
          {!isKnown && <span class="screen-only hint">?</span>}
          <b class={`${toneOf(value)} ${isKnown ? "" : "print-only"}`}>
            {isMean ? plain(value) : show(value)}
          </b>
        </td>
      );
    });
  return (
    <Figure name="Scores that cancel">
      <Flips {...{ evens, choice, onChoice }} />
      <table class="scores">
        <thead>
          <tr>
            <th>
              <div class="row">
                <span>Arrangement</span>
                <span>Signs used × all signs</span>
              </div>
            </th>
            {choices.map((each, at) => (
              <th key={at} class={at === choice ? "now" : ""}>
                {evens.map((even, place) => (
                  <div key={even} class="nowrap">
                    {even}:&thinsp;{(each.signs[place] ?? 0) > 0 ? "+" : "−"}
                  </div>
                ))}
              </th>
            ))}
            <th class="mean">Aver&shy;age</th>
          </tr>
        </thead>
        <tbody>
          {sheet.arrangements.map(({ triples, used, missed, scores, average }) => (
            <tr key={triples.join()}>
              <th scope="row">
                <div class="row">
                  <div>
                    {triples.map((triple) => (
                      <Triple key={triple.join()} triple={triple} />
                    ))}
                    <small class={missed.length ? "hint" : "good"}>
                      {missed.length ? `False: misses ${missed.join(", ")}` : "A partition"}
                    </small>
                  </div>
                  <div class="nowrap">
                    <Factors product={signsOf(used)} /> × <Factors product={signsOf(evens)} />
                  </div>
                </div>
              </th>
              {cells(scores, average, signed)}
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">Total</th>
            {cells(
              choices.map(({ total }) => total),
              average,
              plain,
            )}
          </tr>
        </tfoot>
      </table>
      <p role="status" class="screen-only two-lines">
        With these signs the scores add up to {plain(choices[choice]?.total ?? 0)}.{" "}
        {untried > 0 ? (
          `Flip a sign: ${plural(untried, "choice")} to go.`
        ) : (
          <strong>
            The four totals average {average}, and the set has {plural(average, "partition")}.
          </strong>
        )}
      </p>
      <Options options={Object.entries(examples)} value={text} onValue={setText} />
    </Figure>
  );
}

function Triple({ triple }: { triple: number[] }): JSX.Element {
  const [x, y, z] = triple.map((value) => (value % 2 ? value : <mark key={value}>{value}</mark>));
  return (
    <div class="nowrap">
      {x} + {y} = {z}
    </div>
  );
}

export function Shortcut(): JSX.Element {
  const [text] = useKept(SET_KEY, "1, 2, 3");
  const { sheet, choice, onChoice, signsOf } = useSigns(text);
  const { evens, choices } = sheet.totals;
  const pairs = sheet.pairings.flatMap(({ pairs }) => pairs);
  const products = sheet.pairings.map(({ pairs }) =>
    pairs.map(({ odds, worths }) => ({ value: worths[choice], of: odds })),
  );
  return (
    <Figure name="A total without arrangements">
      <Flips {...{ evens, choice, onChoice }} />
      <p>
        In {text}: <SumOfProducts {...{ pairs, products }} total={choices[choice]?.pairings} />
      </p>
      <p role="status">
        Multiply that by every sign, <Factors product={signsOf(evens)} />, to get{" "}
        <strong>{plain(choices[choice]?.total ?? 0)}</strong>, the total in the table of scores.
      </p>
    </Figure>
  );
}

export function Totals({ examples }: { examples: Examples }): JSX.Element {
  const [value, controls] = useTriedSet("totals", examples, (text) => ({
    ...plainWasm.signTotals(text),
    count: countAtOnce("set", text, "sign-sum"),
  }));
  const totals = value?.choices.map(({ orderedTotal }) => orderedTotal / value.orders) ?? [];
  return (
    <Figure name="All the totals">
      {controls}
      {value && (
        <>
          <ul class="totals-grid" aria-label="The total for each choice of signs">
            {totals.map((total, at) => (
              <li key={at} class={toneOf(total)}>
                {plain(total)}
              </li>
            ))}
          </ul>
          <p role="status">
            {value.orders > 1
              ? `Each total is divided by ${value.orders}, for the orders of the even triples.`
              : `With only plus signs every score is 1, so the first total counts the ${plural(totals[0] ?? 0, "arrangement")}.`}{" "}
            The totals add up to {grouped(value.sum)}, and{" "}
            <strong class="nowrap">
              {grouped(value.sum)} ÷ {value.choices.length} = {value.average}
            </strong>
            . <span class="hint">The Count view finds {plural(value.count, "partition")}.</span>
          </p>
        </>
      )}
    </Figure>
  );
}
