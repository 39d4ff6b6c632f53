// Steps through the construction, and lights a force wherever it appears.

const steps = {
  current: 0,
  /** Whether the last step stays the one shown when their number changes. */
  atEnd: false,
  player: 0,
  range: byId("step", HTMLInputElement),
  items: () => all("#steps li"),

  /** Told of the sheet that a step draws on. */
  onTurn: /** @type {(sheet: number) => unknown} */ (() => {}),

  /** @param {number} step */
  show(step) {
    const before = this.current;
    const count = this.items().length;
    this.current = Math.max(0, Math.min(count, step));
    this.atEnd = count > 0 ? this.current === count : this.atEnd;
    // The finished construction, when it is leapt to, shows its main figure.
    const leapt = this.atEnd && this.current !== before + 1;
    this.onTurn(leapt ? 0 : Number(this.items()[this.current - 1]?.dataset.sheet ?? 0));
    this.refresh();
    if (this.current === before + 1 && !matchMedia("(prefers-reduced-motion: reduce)").matches) {
      all(`g[data-step="${this.current}"] > :not([class])`).forEach(drawOn);
    }
    if (this.atEnd && this.player) this.togglePlay();
  },

  /** Brings the page into line with the step, as after new figures or notes. */
  refresh() {
    const items = this.items();
    this.current = this.atEnd ? items.length : Math.min(this.current, items.length);
    this.hideLater(document);
    const item = items[this.current - 1];
    items.forEach((li, i) => {
      li.classList.toggle("later", i >= this.current);
      li.classList.toggle("now", li === item);
      li.onclick = () => this.show(i + 1);
    });
    const sentence = byId("sentence", HTMLElement);
    const number = Object.assign(document.createElement("b"), { textContent: `${this.current} ` });
    sentence.replaceChildren(...(item ? [number, ...item.cloneNode(true).childNodes] : [sentence.dataset.given ?? ""]));
    Object.assign(this.range, { max: items.length, value: this.current });
    byId("count", HTMLElement).textContent = `${this.current} / ${items.length}`;
    byId("back", HTMLButtonElement).disabled = this.current === 0;
    byId("next", HTMLButtonElement).disabled = this.current === items.length;
  },

  /** @param {ParentNode} root */
  hideLater(root) {
    for (const element of all("[data-step]", root)) {
      element.classList.toggle("later", !this.atEnd && Number(element.dataset.step) > this.current);
    }
  },

  togglePlay() {
    const play = byId("play", HTMLElement);
    [play.textContent, play.dataset.other] = [play.dataset.other ?? "", play.textContent ?? ""];
    clearInterval(this.player);
    this.player = this.player ? 0 : setInterval(() => this.show(this.current + 1), 3500);
    if (this.player) this.show(this.atEnd ? 0 : this.current + 1);
  },
};

/** @param {Element} mark */
function drawOn(mark) {
  if (mark.getClientRects().length === 0) return;
  const isLine = mark.getAttribute("fill") === "none" && !mark.hasAttribute("stroke-dasharray");
  const length = isLine && mark instanceof SVGGeometryElement ? mark.getTotalLength() : 0;
  const frames = isLine ? { strokeDasharray: [`0 ${length + 1}`, `${length} ${length + 1}`] } : { opacity: [0, 0, 1] };
  mark.animate(frames, { duration: 800, easing: "ease-in-out" });
}

/** Lays a copy of a line under it, in another class. @param {Element} line @param {string} name */
function shadow(line, name) {
  const copy = /** @type {SVGElement} */ (line.cloneNode());
  copy.removeAttribute("stroke-dasharray");
  copy.removeAttribute("data-result");
  copy.setAttribute("class", name);
  line.parentNode?.prepend(copy);
  return copy;
}

/** Fine lines are hard to point at. @param {ParentNode} root */
function widenLinks(root) {
  all("g[data-link] > path[stroke]", root).forEach((line) => shadow(line, "reach"));
}

/** @param {Event} event */
function light({ target }) {
  const link = target instanceof Element ? target.closest("[data-link]")?.getAttribute("data-link") : null;
  all(".glow").forEach((glow) => glow.remove());
  all(".lit").forEach((element) => element.classList.remove("lit"));
  for (const element of link ? all(`[data-link="${CSS.escape(link)}"]`) : []) {
    element.classList.add("lit");
    for (const line of all("[stroke]:not([class])", element)) {
      shadow(line, "glow").style.strokeWidth = `${Number(line.getAttribute("stroke-width")) + 1.6}`;
    }
  }
}

widenLinks(document);
["pointerover", "focusin"].forEach((name) => document.addEventListener(name, light));
byId("back", HTMLElement).onclick = () => steps.show(steps.current - 1);
byId("next", HTMLElement).onclick = () => steps.show(steps.current + 1);
byId("play", HTMLElement).onclick = () => steps.togglePlay();
steps.range.oninput = () => steps.show(steps.range.valueAsNumber);
document.addEventListener("keydown", (event) => {
  const target = event.target instanceof Element ? event.target : document.body;
  const forward = steps.current + 1;
  const back = steps.current - 1;
  /** @type {Record<string, number | undefined>} */
  const goals = { ArrowRight: forward, PageDown: forward, ArrowLeft: back, PageUp: back, Home: 0, End: Infinity };
  const goal = event.key === " " && !target.closest("button") ? forward : goals[event.key];
  const busy = event.defaultPrevented || target.closest("textarea, select, dialog, input:not(#step)") || all(".unsolved").length > 0;
  if (goal !== undefined && !busy && !event.altKey && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    steps.show(goal);
  }
});
all("nav").forEach((nav) => (nav.hidden = false));
