// The problem's text, with its line numbers and its faults.

const editor = {
  area: byId("text", HTMLTextAreaElement),
  /** @type {Fault[]} */
  faults: [],

  /** @param {string} text */
  set(text) {
    if (this.area.value !== text) {
      const top = this.area.scrollTop;
      this.area.value = text;
      this.area.scrollTop = top;
    }
    this.number();
  },

  /** @param {Fault[]} faults */
  blame(faults) {
    this.faults = faults.slice(0, 50);
    const buttons = this.faults.map(({ line, message }) =>
      Object.assign(document.createElement("button"), { textContent: `${line}: ${message}`, onclick: () => this.select(line) }),
    );
    byId("faults", HTMLElement).replaceChildren(...buttons);
    this.number();
  },

  /** @param {number} line */
  select(line) {
    const lines = this.area.value.split("\n", line);
    const end = lines.join("\n").length;
    this.area.focus();
    this.area.setSelectionRange(end - (lines.at(-1)?.length ?? 0), end);
    this.area.scrollTop = (line - 3) * this.pitch();
  },

  pitch() {
    return Number.parseFloat(getComputedStyle(this.area).lineHeight);
  },

  /** Only the lines in sight get numbers, so that a long text stays quick. */
  number() {
    const gutter = byId("lines", HTMLElement);
    const first = Math.floor(this.area.scrollTop / this.pitch());
    const last = this.area.value.split("\n", first + Math.ceil(this.area.clientHeight / this.pitch()) + 1).length;
    gutter.replaceChildren();
    for (let line = first + 1; line <= last; line++) {
      const fault = this.faults.find((one) => one.line === line);
      const number = Object.assign(document.createElement(fault ? "mark" : "span"), { textContent: line, title: fault?.message ?? "" });
      number.style.translate = `0 ${first * this.pitch() - this.area.scrollTop}px`;
      gutter.append(number);
    }
  },
};

editor.area.onscroll = () => editor.number();
new ResizeObserver(() => editor.number()).observe(editor.area);

// A new line begins under the last, or further in below a key that opens a block.
editor.area.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.isComposing) return;
  const { value, selectionStart, selectionEnd } = editor.area;
  const line = value.slice(0, selectionStart).split("\n").at(-1) ?? "";
  event.preventDefault();
  editor.area.setRangeText(`\n${line.match(/^ */)}${/:\s*$/.test(line) ? "  " : ""}`, selectionStart, selectionEnd, "end");
  editor.area.dispatchEvent(new Event("input"));
});
