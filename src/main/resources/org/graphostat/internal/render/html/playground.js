// Ties the playground together. The text is the one truth; the figure follows it.

const gallery = byId("gallery", HTMLDialogElement);

/** A problem that has taken so many milliseconds gives way to the next. */
const PATIENCE = 3000;

const work = {
  text: "",
  /** @type {string[]} */
  past: [],
  /** @type {string[]} */
  future: [],
  /** The timer of the pause that ends a burst of typing. */
  typing: 0,
  /** When the engine was given a text that it has not answered yet. */
  busySince: Infinity,
  /** Whether the text is another problem than the one shown. */
  anew: true,
  /** The text in the page's address, while that is unchanged. @type {string | undefined} */
  linked: undefined,

  /** A change that can be undone by itself. @param {string} text */
  change(text) {
    if (text !== this.text) {
      this.past = [...this.past.slice(-500), this.text];
      this.future = [];
    }
    this.take(text);
    return this.solve();
  },

  /** @param {string[]} from @param {string[]} to */
  travel(from, to) {
    const text = from.pop();
    if (text === undefined) return;
    to.push(this.text);
    this.take(text);
    this.solve();
  },

  /** @param {string} text */
  take(text) {
    clearTimeout(this.typing);
    this.typing = 0;
    // A link that is only looked at replaces nobody's work. Once it is changed, a reload must bring the change back.
    if (text !== this.linked && store.write([...this.past, text])) {
      this.linked = undefined;
      history.replaceState(null, "", location.href.replace(/#.*/, ""));
    }
    this.text = text;
    editor.set(text);
    byId("undo", HTMLButtonElement).disabled = this.past.length === 0;
    byId("redo", HTMLButtonElement).disabled = this.future.length === 0;
  },

  async solve() {
    const { text } = this;
    if (performance.now() - this.busySince > PATIENCE) {
      engine.stop("");
      this.busySince = Infinity;
    }
    this.busySince = Math.min(this.busySince, performance.now());
    document.body.classList.add("busy");
    const faults = await stage.show(text, this.anew).then((last) => last && (stage.view?.faults ?? []), faultsOf);
    if (text !== this.text || !faults) return;
    this.busySince = Infinity;
    const fresh = stage.view?.text === text;
    this.anew &&= !fresh;
    editor.blame(faults);
    document.body.classList.remove("busy");
    document.body.classList.toggle("stale", !fresh);
    document.body.classList.add("live");
    byId("svg", HTMLButtonElement).disabled = faults.length > 0;
    all("main h1").forEach((heading) => (heading.textContent = stage.view?.title ?? document.title));
    if (fresh) await renewPrint().catch(() => {});
  },
};

/** Opens a problem at its finished figure. @param {string} text @param {string} tool */
function openProblem(text, tool = "MOVE") {
  work.anew = true;
  stage.tool = tool;
  stage.sheet = 0;
  steps.atEnd = true;
  stage.say("");
  return work.change(text.replaceAll("\r\n", "\n"));
}

async function openLink() {
  if (!location.hash.startsWith(LINK)) return false;
  try {
    work.linked = (await linkedText()).replaceAll("\r\n", "\n");
    openProblem(work.linked);
    return true;
  } catch {
    await work.solve();
    stage.say(gallery.dataset.badLink ?? "");
    return true;
  }
}

const fileName = () => stage.view?.title.toLowerCase().match(/[\p{L}\d]+/gu)?.join("-").slice(0, 60) || "problem";

stage.onChange = (/** @type {string} */ text) => work.change(text);
stage.onResize = () => work.solve();
stage.onFrame = (/** @type {string} */ text) => editor.set(text);
editor.area.oninput = () => {
  if (!work.typing) work.past.push(work.text);
  work.future = [];
  work.take(editor.area.value);
  stage.say("");
  work.typing = setTimeout(() => {
    work.typing = 0;
    work.solve();
  }, 300);
};
byId("undo", HTMLElement).onclick = () => work.travel(work.past, work.future);
byId("redo", HTMLElement).onclick = () => work.travel(work.future, work.past);
addEventListener("keydown", (event) => {
  const key = event.key.toLowerCase();
  if ((event.ctrlKey || event.metaKey) && (key === "z" || key === "y")) {
    event.preventDefault();
    if (!stage.held) byId(key === "y" || event.shiftKey ? "redo" : "undo", HTMLElement).click();
  }
});
byId("blank", HTMLSelectElement).onchange = () => {
  const blank = byId("blank", HTMLSelectElement);
  openProblem(blank.value, blank.selectedOptions[0]?.dataset.tool);
  blank.selectedIndex = 0;
  blank.blur();
};
byId("examples", HTMLElement).onclick = () => gallery.showModal();
all(".cards button").forEach((card) => (card.onclick = () => openProblem(datum(card))));
byId("yaml", HTMLElement).onclick = () => download(`${fileName()}.yaml`, work.text, "application/yaml");
byId("svg", HTMLElement).onclick = async () => {
  const { files } = await engine.ask("sheets");
  files.forEach((file, i) => download(`${fileName()}${i > 0 ? `.sheet${i + 1}` : ""}.svg`, file, "image/svg+xml"));
};
byId("link", HTMLElement).onclick = async () => {
  const link = await linkTo(work.text);
  history.replaceState(null, "", link);
  const copied = await navigator.clipboard?.writeText(link).then(() => true, () => false);
  stage.say((copied ? gallery.dataset.copied : gallery.dataset.inAddress) ?? "");
};
addEventListener("hashchange", openLink);

document.body.classList.add("scripted");
work.past = store.read();
work.text = work.past.pop() ?? datum(byId("first", HTMLElement));
editor.set(work.text);
stage.tool = "MOVE";
steps.atEnd = true;
openLink().then((linked) => (linked ? undefined : openProblem(work.text)));
