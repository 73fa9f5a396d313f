import type { JSX } from "preact";
import { plainWasm } from "../engine/plain.ts";
import { duration, grouped } from "../shared/format.ts";
import { Icon } from "../shared/Icon.tsx";
import { TableHead } from "../shared/TableHead.tsx";
import { Approximately } from "./Approximately.tsx";
import { forecast } from "./pace.ts";
import { BY_ARGUMENT, type Counting, nameOf, SEQUENCES, type SequenceProps } from "./problems.ts";
import type { Result } from "./results.ts";
import { runner } from "./runner.ts";
import { type Term, termsOf } from "./terms.ts";

export function SequenceTable({ kind, ...rest }: SequenceProps & Counting): JSX.Element {
  const { name, letter } = SEQUENCES[kind];
  const atWork = runner.isBusy ? runner.run?.job.plan.problem : undefined;
  return (
    <table class="terms">
      <TableHead
        names={[<var key="index">{letter}</var>, name, "Published", "Time"]}
        numbers={[0, 1, 3]}
      />
      <tbody>
        {termsOf(kind, rest.threads).map((term) => {
          const { text } = term.choice;
          const isAtWork = atWork === `${kind}:${text}`;
          const isZero = term.plan?.reason || term.result?.method === BY_ARGUMENT;
          return (
            <tr key={text} class={isZero ? "zero" : ""} aria-busy={isAtWork}>
              <th scope="row" class="number">
                {text}
              </th>
              <td class="number">{isAtWork ? <i>counting…</i> : <Size {...term} />}</td>
              <td>{!isAtWork && term.result && <Comparison {...term.result} />}</td>
              <td class="number">{!isAtWork && <Cost {...term} {...rest} />}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

function Size({ result, plan, estimate }: Term): JSX.Element {
  if (result) return <b>{grouped(result.count)}</b>;
  if (plan?.reason) return <b>0</b>;
  return estimate ? <Approximately {...estimate} /> : <span class="hint">…</span>;
}

function Comparison({ kind, text, count }: Result): JSX.Element {
  const published = plainWasm.publishedTerm({ kind, text });
  if (published === undefined) return <span class="hint">none</span>;
  if (published === count) return <span class="good">✓ same</span>;
  return (
    <strong class="bad" title={`The OEIS has ${grouped(published)}.`}>
      ✗ differs
    </strong>
  );
}

function Cost(props: Term & Counting & { threads: number }): JSX.Element | null {
  const { choice, result, plan, threads, onCount } = props;
  if (plan?.reason || result?.method === BY_ARGUMENT) {
    return (
      <span title="A triple adds up to twice its sum, so the total must be even.">odd total</span>
    );
  }
  if (result) return <>{result.resumed ? "resumed" : duration(result.seconds)}</>;
  if (!plan) return null;
  const time = plainWasm.roughDuration(forecast({ plan, threads }).seconds);
  const label = `Compute ${nameOf(choice)}: ${time}`;
  return (
    <button
      type="button"
      class="quiet"
      aria-label={label}
      title={label}
      disabled={runner.isBusy}
      onClick={() => onCount(choice)}
    >
      <i>{time}</i>
      <Icon name="play" />
    </button>
  );
}
