// What the figures of the sign sum share: signs to flip, and sums of products.

import type { JSX } from "preact";
import "./signs.css";

export const signed = (value: number): string => (value > 0 ? `+${value}` : plain(value));
export const plain = (value: number): string => String(value).replace("-", "−");
export const toneOf = (value: number): string =>
  value > 0 ? "plus" : value < 0 ? "minus" : "zero";

interface FlipsProps {
  evens: number[];
  /** Bit i is set if the sign of even number i is −1, as in the core. */
  choice: number;
  onChoice(choice: number): void;
}

export function Flips({ evens, choice, onChoice }: FlipsProps): JSX.Element {
  return (
    <div class="row flips">
      {evens.map((even, at) => {
        const sign = choice & (1 << at) ? -1 : 1;
        return (
          <button key={even} type="button" onClick={() => onChoice(choice ^ (1 << at))}>
            Sign of {even}: <b class={toneOf(sign)}>{signed(sign)}</b>
          </button>
        );
      })}
      <span class="hint screen-only">Press to flip.</span>
    </div>
  );
}

/** Numbers to multiply, each over the numbers of the set that it belongs to. */
export type Product = { value?: number; of: number[] }[];

export function Factors({ product }: { product: Product }): JSX.Element {
  return (
    <>
      {product.map(({ value = 0, of }, at) => (
        <span key={at} class="factor">
          <b class={toneOf(value)}>({signed(value)})</b>
          <small>
            <span class="unseen">for </span>
            {of.join(", ")}
          </small>
        </span>
      ))}
    </>
  );
}

interface SumProps {
  /** The odd numbers of each pair in it, and the even numbers that it can take. */
  pairs: { odds: number[]; evens: number[] }[];
  products: Product[];
  total?: number;
}

export function SumOfProducts({ pairs, products, total = 0 }: SumProps): JSX.Element {
  const takes = pairs.map(
    ({ odds, evens }) => `${odds.join(" and ")} can take ${evens.join(" or ") || "nothing"}`,
  );
  return (
    <>
      {takes.join("; ")}.
      <span class="row products">
        {products.map((product, at) => (
          <span key={at}>
            <Factors product={product} /> {at < products.length - 1 ? "+" : "="}
          </span>
        ))}
        <b class={toneOf(total)}>{plain(total)}</b>
      </span>
    </>
  );
}
