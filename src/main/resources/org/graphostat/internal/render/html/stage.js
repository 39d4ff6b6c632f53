// Shows what the engine draws for the window's size, with its handles and sliders.

const engine = new Engine();

/** Numbers that change more often than every so many milliseconds cannot be read. */
const READABLE = 80;

const stage = {
  element: byId("stage", HTMLElement),
  picture: byId("picture", HTMLElement),
  views: byId("views", HTMLSelectElement),
  /** Pixels to a millimetre. */
  scale: 1,
  /** @type {View | undefined} */
  view: undefined,
  sheet: 0,
  /** Whether a handle or a slider is in use, so that the layout must stay. */
  held: false,
  turn: 0,
  /** The last frame, and the timer that brings its numbers into the table. @type {Findings | undefined} */
  unreported: undefined,
  reporting: 0,
  /** The name of the tool in hand; empty on a page that cannot build. */
  tool: "",

  /** Told of a text that a handle or slider has made. */
  onChange: /** @type {(text: string) => unknown} */ (() => {}),

  /** The same while it is still in motion. */
  onFrame: /** @type {(text: string) => unknown} */ (() => {}),

  /** Told that the window has another size. */
  onResize: () => {},

  /** Resolves to false if a later text has come meanwhile. @param {string} text @param {boolean} anew */
  async show(text, anew = false) {
    const turn = ++this.turn;
    const { width, height } = this.element.getBoundingClientRect();
    const view = await engine.ask("show", text, width, height, this.tool, anew);
    if (turn !== this.turn) return false;
    Object.assign(this, { view, scale: view.scale });
    byId("working", HTMLElement).innerHTML = view.working;
    this.views.replaceChildren(...view.sheets.map((sheet) => new Option(sheet.name)));
    this.views.hidden = view.sheets.length < 2;
    this.report(view);
    this.turnTo(this.sheet);
    this.fillSliders(view.sliders);
    steps.refresh();
    this.element.dispatchEvent(new Event("shown"));
    return true;
  },

  /** @param {number} index */
  turnTo(index) {
    const sheet = this.view?.sheets[index] ?? this.view?.sheets[0];
    if (!this.view || !sheet) return;
    this.sheet = this.views.selectedIndex = this.view.sheets.indexOf(sheet);
    this.picture.classList.remove("moving");
    this.paint(sheet);
    widenLinks(this.picture);
    const focused = all(".grip").findIndex((grip) => grip === document.activeElement);
    const grips = sheet.grips.map(({ name }) => Object.assign(document.createElement("button"), { className: "grip", title: name }));
    byId("grips", HTMLElement).replaceChildren(...grips);
    this.placeGrips(sheet);
    grips[focused]?.focus({ preventScroll: true });
  },

  /** A figure in motion. @param {Frame} frame */
  follow(frame) {
    this.picture.classList.add("moving");
    this.paint(frame.sheet);
    this.placeGrips(frame.sheet);
    this.unreported = frame;
    this.reporting ||= setTimeout(() => this.report(this.unreported ?? frame), READABLE);
    this.say("");
    this.onFrame(frame.text);
  },

  /** @param {Sheet} sheet */
  paint(sheet) {
    this.picture.innerHTML = sheet.svg;
    const svg = this.picture.querySelector("svg");
    svg?.style.setProperty("width", `${svg.viewBox.baseVal.width * this.scale}px`);
    if (!steps.atEnd) steps.hideLater(this.picture);
  },

  /** @param {Sheet} sheet */
  placeGrips(sheet) {
    const places = new Map(sheet.grips.map((grip) => [grip.name, grip]));
    const own = this.view?.sheets[this.sheet] === sheet;
    all(".grip").forEach((button, i) => {
      const grip = own ? sheet.grips[i] : places.get(button.title);
      if (grip) button.style.translate = `${grip.x * this.scale}px ${grip.y * this.scale}px`;
    });
  },

  /** @param {Findings} found */
  report(found) {
    clearTimeout(this.reporting);
    this.reporting = 0;
    for (const id of /** @type {const} */ (["findings", "summary"])) {
      byId(id, HTMLElement).innerHTML = found[id];
      steps.hideLater(byId(id, HTMLElement));
    }
  },

  /** @param {string} words */
  say(words) {
    byId("status", HTMLElement).textContent = words;
  },

  /** @param {unknown} failure */
  sayWhy(failure) {
    this.say(`${this.element.dataset.notThere} ${faultsOf(failure)[0]?.message}`);
  },

  /** Sliders that are there already keep their ends, and so their places under the pointer. @param {Slider[]} sliders */
  fillSliders(sliders) {
    const list = byId("slider-list", HTMLElement);
    const choice = byId("slider-choice", HTMLSelectElement);
    const inputs = [...list.querySelectorAll("input")];
    const same = sliders.length === inputs.length && sliders.every((slider, i) => {
      const input = inputs[i];
      if (input) input.valueAsNumber = slider.value;
      return input?.name === slider.path && input.valueAsNumber === slider.value;
    });
    if (!same) {
      list.replaceChildren(...sliders.map(sliderRow));
      choice.replaceChildren(...sliders.map(({ name }) => new Option(name)));
    }
    all("output", list).forEach((output, i) => (output.textContent = amount(sliders[i]?.value ?? 0, sliders[i]?.unit ?? "")));
    choice.onchange = () => all("label", list).forEach((row, i) => row.classList.toggle("chosen", i === choice.selectedIndex));
    choice.dispatchEvent(new Event("change"));
  },
};

/** @type {(value: number, unit: string) => string} */
const amount = (value, unit) =>
  value.toLocaleString(document.documentElement.lang, { maximumSignificantDigits: 6 }) + (unit === "°" ? unit : ` ${unit}`);

/** One motion of a handle or a slider. Of the places that come while the engine works, it gets only the last. */
class Motion {
  /** @type {(() => Promise<Frame>) | undefined} */
  #next;
  /** @type {Promise<void> | undefined} */
  #working;
  #text = "";

  /** @param {() => Promise<Frame>} request */
  to(request) {
    stage.held = true;
    this.#next = request;
    this.#working ??= this.#work();
  }

  async #work() {
    for (let asked = this.#ask(); asked; ) {
      const [answer] = await Promise.allSettled([asked]);
      // The engine begins the next frame while the page shows this one.
      asked = this.#ask();
      if (answer.status === "fulfilled") {
        this.#text = answer.value.text;
        stage.follow(answer.value);
      } else {
        stage.sayWhy(answer.reason);
      }
    }
    this.#working = undefined;
  }

  #ask() {
    const request = this.#next;
    this.#next = undefined;
    return request?.();
  }

  /** The last figure that had a solution stays, unless the motion is given up. @param {boolean} keep */
  async end(keep = true) {
    await this.#working;
    stage.held = false;
    const text = keep && this.#text ? this.#text : stage.view?.text;
    this.#text = "";
    if (text) stage.onChange(text);
  }
}

/** @param {Slider} slider */
function sliderRow({ path, name, unit, value, min, max, step }) {
  const input = Object.assign(document.createElement("input"), { type: "range", name: path, min, max, step });
  const output = document.createElement("output");
  const row = document.createElement("label");
  const motion = new Motion();
  let pause = 0;
  input.valueAsNumber = value;
  input.oninput = () => {
    const wanted = input.valueAsNumber;
    clearTimeout(pause);
    output.textContent = amount(wanted, unit);
    motion.to(() => engine.ask("slide", stage.sheet, path, wanted));
  };
  // Each press of an arrow key is a change, so the layout waits for a pause.
  input.onchange = () => (pause = setTimeout(() => motion.end(), 250));
  row.append(Object.assign(document.createElement("span"), { textContent: name }), input, output);
  return row;
}

/** Keeps what the page prints in line with what it shows. */
async function renewPrint() {
  byId("figures", HTMLElement).innerHTML = (await engine.ask("figures")).figures;
}

steps.onTurn = (/** @type {number} */ sheet) => sheet === stage.sheet || stage.held || stage.turnTo(sheet);
stage.views.onchange = () => stage.turnTo(stage.views.selectedIndex);
new ResizeObserver(() => stage.turn > 0 && !stage.held && stage.onResize()).observe(stage.element);
