// These come first, so that a view's own styles can override them.
import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/drawing.css";
import { render } from "preact";
import { reload } from "./address/address.ts";
import { spareTheHost } from "./address/frame.ts";
import { App } from "./app/App.tsx";
import { surviveTranslation } from "./app/translation.ts";
import { messageOf } from "./engine/attempt.ts";
import { loadPageWasm } from "./engine/page.ts";
import { greetNewcomer } from "./explore/tour/entry.ts";
import { registerServiceWorker } from "./offline/register.ts";

const root = document.getElementById("app") as HTMLElement;

// Without this, index.html reports that the scripts could not be loaded.
document.documentElement.dataset.started = "true";
surviveTranslation(root);
spareTheHost();
greetNewcomer();
loadPageWasm()
  .then(
    () => <App />,
    (error) => (
      <p class="splash" role="alert">
        {messageOf(error)}
      </p>
    ),
  )
  .then((page) => {
    root.replaceChildren();
    render(page, root);
    return registerServiceWorker(reload);
  });
