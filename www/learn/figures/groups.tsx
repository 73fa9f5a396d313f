// The table of groups: to step through, to fill in, and counted for a large set.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type Group, type GroupTables, plainWasm } from "../../engine/plain.ts";
import { grouped, plural, sum } from "../../shared/format.ts";
import { NotKept } from "../../shared/NotKept.tsx";
import { TableHead } from "../../shared/TableHead.tsx";
import { useKept } from "../../shared/useKept.ts";
import { writing, written } from "../memory.ts";
import { Figure } from "./controls.tsx";
import { Flips, plain, SumOfProducts, toneOf } from "./flips.tsx";
import { type Examples, useTriedSet } from "./useTriedSet.tsx";
import "./groups.css";

const groupsOf = (tables: GroupTables, choice: number): Group[] =>
  tables.choices[choice]?.groups ?? [];

export function Groups({ examples }: { examples: Examples }): JSX.Element {
  const [tables, controls] = useTriedSet("groups", examples, plainWasm.groupTables);
  return (
    <Figure name="The table of groups" class="groups">
      {controls}
      {tables && <WorkedTable tables={tables} />}
    </Figure>
  );
}

function WorkedTable({ tables }: { tables: GroupTables }): JSX.Element {
  const [choice, onChoice] = useKept("learn:groups:signs", 1);
  const [step, setStep] = useKept("learn:groups:step", 0);
  const groups = groupsOf(tables, choice);
  const entry = ({ worth }: Group, at: number): JSX.Element => (
    <button type="button" title="Show how it is made" onClick={() => setStep(at)}>
      {at > step && <span class="screen-only hint">?</span>}
      <b class={`${toneOf(worth)} ${at > step ? "print-only" : ""}`}>{plain(worth)}</b>
    </button>
  );
  const steps = [
    ...groups.map((_, at) => <Working key={at} groups={groups} at={at} />),
    <Average key="average" tables={tables} choice={choice} />,
  ];
  return (
    <>
      <Flips evens={tables.evens} {...{ choice, onChoice }} />
      <Diagram groups={groups} now={step} entry={entry} />
      <div class="row screen-only">
        <button type="button" onClick={() => setStep(Math.max(step - 1, 0))}>
          Back
        </button>
        <button
          type="button"
          class="primary"
          onClick={() => setStep(Math.min(step + 1, groups.length))}
        >
          Step
        </button>
      </div>
      <div role="status" class="working screen-only">
        {steps[step]}
      </div>
      {/* The worths of the pairs need no working on paper. */}
      <div class="print-only">{steps.filter((_, at) => groups[at]?.odds.length !== 2)}</div>
    </>
  );
}

/** The reader types each worth, for a choice of signs that starts as `choice`. */
export function OwnTable(props: { set: string; choice: number }): JSX.Element {
  const tables = useMemo(() => plainWasm.groupTables(props.set), [props.set]);
  const [signs, setSigns] = written("table:signs", String(props.choice));
  const choice = Number(signs);
  const [{ now, isHelped }, setPlace] = useKept("learn:own:place", { now: 0, isHelped: false });
  const groups = groupsOf(tables, choice);
  const cell = (at: number) => written(`table:${choice}:${at}`);
  const isRight = groups.map(({ worth }, at) => readNumber(cell(at)[0]) === worth);
  const entry = ({ odds }: Group, at: number): JSX.Element => (
    <input
      class={isRight[at] ? "right" : ""}
      aria-label={`Worth of ${odds.join(", ")}`}
      aria-invalid={!isRight[at] && /\w/.test(cell(at)[0])}
      value={cell(at)[0]}
      onFocus={() => setPlace({ now: at, isHelped: false })}
      onInput={(event) => cell(at)[1](event.currentTarget.value)}
    />
  );
  return (
    <Figure name="Your own table" class="groups">
      <Flips evens={tables.evens} choice={choice} onChoice={(next) => setSigns(String(next))} />
      <Diagram groups={groups} now={now} entry={entry} />
      <p class="row screen-only">
        <button type="button" onClick={() => setPlace({ now, isHelped: true })}>
          Show how for {groups[now]?.odds.join(", ")}
        </button>
        <span role="status">
          {isRight.filter(Boolean).length} of {groups.length} right.
        </span>
      </p>
      <div role="status" class="screen-only">
        {isHelped && <Working groups={groups} at={now} />}
        {isRight.every(Boolean) && <Average tables={tables} choice={choice} />}
      </div>
      <NotKept what="Your writing" stored={writing} />
    </Figure>
  );
}

/** With any dash for a minus, and in brackets as the figures write it. */
function readNumber(text: string): number {
  const plainText = text.normalize("NFKC").replace(/\p{Dash}/gu, "-");
  return Number(/^[\s(]*([+-]?\s*\d+)[\s)]*$/.exec(plainText)?.[1]?.replace(/\s/g, ""));
}

interface DiagramProps {
  groups: Group[];
  /** The place in the table of the group in hand. */
  now: number;
  entry(group: Group, at: number): JSX.Element;
}

/** A row for each size of group, with a line from each entry to those that are made from it. */
function Diagram({ groups, now, entry }: DiagramProps): JSX.Element {
  const sizes = [...new Set(groups.map(({ odds }) => odds.length))];
  const rows = sizes.map((size) => groups.filter(({ odds }) => odds.length === size));
  const middles = rows.flatMap((row) => row.map((_, at) => `${(100 * at + 50) / row.length}%`));
  const used = (at: number): number[] => groups[at]?.terms.flatMap(({ rest }) => rest ?? []) ?? [];
  const stateOf = (at: number): string => (at === now ? "now" : at > now ? "later" : "");
  function draw(group: Group): JSX.Element {
    const at = groups.indexOf(group);
    return (
      <li key={at} class={used(now).includes(at) ? "used" : stateOf(at)}>
        <svg aria-hidden="true" class={stateOf(at)}>
          {used(at).map((from) => (
            <line key={from} x1={middles[from]} x2={middles[at]} y2="100%" />
          ))}
        </svg>
        {group.odds.join(", ")} {entry(group, at)}
      </li>
    );
  }
  return (
    <div class="diagram">
      {rows.map((row) => (
        <ul key={row.length}>{row.map(draw)}</ul>
      ))}
    </div>
  );
}

/** How one entry is made. */
function Working({ groups, at }: { groups: Group[]; at: number }): JSX.Element {
  const { odds, terms, worth: total } = groups[at] as Group;
  const pairs = terms.map(({ pair, evens }) => ({ odds: pair, evens }));
  const products = terms.map(({ pair, worth, rest = -1 }) => {
    const left = groups[rest];
    return [{ value: worth, of: pair }, ...(left ? [{ value: left.worth, of: left.odds }] : [])];
  });
  return (
    <p>
      <strong>Worth of {odds.join(", ")}:</strong> <SumOfProducts {...{ pairs, products, total }} />
    </p>
  );
}

function Average({ tables, choice }: { tables: GroupTables; choice: number }): JSX.Element {
  const totals = tables.choices.map(({ total }) => plain(total));
  return (
    <p>
      The last entry, multiplied by every sign, is <strong>{totals[choice]}</strong>. The{" "}
      {totals.length} choices of signs give {totals.join(", ")}. Their average is {tables.sum} ÷{" "}
      {totals.length}, so <strong>the set has {plural(tables.average, "partition")}</strong>.
    </p>
  );
}

export function GroupCounts({ odds }: { odds: number }): JSX.Element {
  const rows = plainWasm.groupCounts(odds);
  const [all, needed] = [sum(rows.map((row) => row.all)), sum(rows.map((row) => row.needed))];
  return (
    <Figure name="The size of the table">
      <table>
        <TableHead
          names={[`Numbers left, of ${odds}`, "All such groups", "In the table"]}
          numbers={[1, 2]}
        />
        <tbody>
          {[...rows, { size: "Together", all, needed }].map((row) => (
            <tr key={row.size}>
              <th scope="row">{row.size}</th>
              <td class="number">{grouped(row.all)}</td>
              <td class="number">{grouped(row.needed)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Figure>
  );
}
