import type { JSX } from "preact";
import type { Estimate } from "../engine/plain.ts";

const MOST_DECIMALS = 4;

/** Such as ≈ (4.93 ± 0.04) × 10¹⁵. It has only the digits that its error leaves, unlike any count. */
export function Approximately({ estimate, standard_error: standardError }: Estimate): JSX.Element {
  if (estimate === 0) return <i class="approximate">no partition met</i>;
  const exponent = Math.floor(Math.log10(estimate));
  const [value, error] = [estimate / 10 ** exponent, standardError / 10 ** exponent];
  // An error that starts with a 1 keeps a second digit.
  const decimals = Math.max(1, Math.min(MOST_DECIMALS, -Math.floor(Math.log10(error / 2))));
  const shownError = Math.ceil(error * 10 ** decimals) / 10 ** decimals;
  return (
    <i class="approximate" data-estimate={estimate} data-error={standardError}>
      ≈ ({value.toFixed(decimals)} ± {shownError.toFixed(decimals)}) × 10
      <span class="unseen">^</span>
      <sup>{exponent}</sup>
    </i>
  );
}
