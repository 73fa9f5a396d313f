import type { JSX } from "preact";
import { linkBackTo, linkedView } from "../address/address.ts";
import { VIEWS } from "../address/link.ts";
import { Icon } from "../shared/Icon.tsx";
import { toggleTheme } from "./theme.ts";
import { PAGES } from "./views.ts";
import "./header.css";

export function Header(): JSX.Element {
  return (
    <header class="masthead">
      <span class="brand">
        <Icon name="arcs" />
        <span>sumtriples</span>
      </span>
      <nav aria-label="Views">
        {VIEWS.map((view) => (
          <a
            key={view}
            href={linkBackTo(view, PAGES[view].takesProblem)}
            data-returns
            aria-current={view === linkedView.value ? "page" : undefined}
          >
            {PAGES[view].title}
          </a>
        ))}
      </nav>
      <button
        type="button"
        class="quiet"
        aria-label="Light or dark"
        title="Light or dark"
        onClick={toggleTheme}
      >
        <Icon name="theme" />
      </button>
    </header>
  );
}
