import { Component, type ComponentChildren, type ComponentType } from "preact";

/**
 * A component that is drawn again only when one of its props has changed, so it may read no signal.
 * `preact/compat` has the same, but importing it changes how every event handler behaves.
 */
export function memo<Props extends object>(
  draw: (props: Props) => ComponentChildren,
): ComponentType<Props> {
  return class extends Component<Props> {
    override shouldComponentUpdate(next: Props): boolean {
      const before: Props = this.props;
      const names = Object.keys({ ...before, ...next }) as (keyof Props)[];
      return names.some((name) => before[name] !== next[name]);
    }

    render(props: Props): ComponentChildren {
      return draw(props);
    }
  };
}
