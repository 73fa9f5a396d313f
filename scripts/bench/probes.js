// The instruments that the benchmark puts into a page before it loads. Times are in seconds.

export function installProbes() {
  const now = () => performance.now() / 1000;

  /** @type {Probes["appearance"]} */
  const appearance = (selector) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!document.querySelector(selector)) return;
        observer.disconnect();
        resolve(now());
      });
      observer.observe(document, { subtree: true, childList: true, attributes: true });
    });

  /** @type {Probes["painted"]} */
  const painted = () =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(now());
      port2.postMessage(null);
    });

  /** @type {Probes["longestStall"]} */
  async function longestStall(end) {
    let [last, longest] = [now(), 0];
    const timer = setInterval(() => {
      longest = Math.max(longest, now() - last);
      last = now();
    }, 10);
    await end;
    clearInterval(timer);
    return longest;
  }

  /** @type {Probes["press"]} */
  const press = (name) =>
    [...document.querySelectorAll("button")].find((each) => each.textContent === name)?.click();

  const opened = appearance(".sentence").then(() =>
    new Promise(requestAnimationFrame).then(painted),
  );
  window.probes = { now, appearance, painted, longestStall, press, opened };

  WebAssembly.instantiate = new Proxy(WebAssembly.instantiate, {
    async apply(...call) {
      const result = await Reflect.apply(...call);
      window.probes.memory ??= (result.instance ?? result).exports.memory;
      return result;
    },
  });
}
