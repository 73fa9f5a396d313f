// Parts of a drawing that lead to a step of the search, which their `data-position` names.

export function positionOf({ target }: Event): string | undefined {
  return (target as Element).closest<SVGGElement>("[data-position]")?.dataset.position;
}

/** The whole drawing listens, so that its parts need no drawing again for a new listener. */
export function goingTo(onGoTo: (position: string) => void) {
  function go(event: Event): void {
    const position = positionOf(event);
    if (position === undefined) return;
    event.preventDefault();
    onGoTo(position);
  }
  const onKeyDown = (event: KeyboardEvent) => ["Enter", " "].includes(event.key) && go(event);
  return { role: "group", onClick: go, onKeyDown } as const;
}
