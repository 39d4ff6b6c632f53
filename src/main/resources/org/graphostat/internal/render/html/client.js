"use strict";
// The way to the engine. It runs in a worker, so that a slow problem never holds up the page.

/**
 * @typedef {{line: number, message: string}} Fault
 * @typedef {{name: string, x: number, y: number}} Grip
 * @typedef {{name: string, svg: string, grips: Grip[]}} Sheet
 * @typedef {{path: string, name: string, unit: string, value: number, min: number, max: number, step: number}} Slider
 * @typedef {{text: string, findings: string, summary: string}} Findings
 * @typedef {{name: string, label: string, hint: string}} Tool
 * @typedef {Findings & {
 *   scale: number, title: string, working: string, sheets: Sheet[], sliders: Slider[],
 *   tools: Tool[], tool: string, faults: Fault[], lacks: string,
 * }} View
 * @typedef {Findings & {sheet: Sheet}} Frame
 * @typedef {{
 *   begin(language: string, blackAndWhite: boolean): {},
 *   solve(text: string): {report: object},
 *   show(text: string, width: number, height: number, tool: string, anew: boolean): View,
 *   grab(sheet: number, grip: number): {},
 *   move(x: number, y: number, locked: boolean, pull: number): Frame,
 *   slide(sheet: number, path: string, value: number): Frame,
 *   build(tool: string, x: number, y: number, toX: number, toY: number, reach: number, locked: boolean): {text: string},
 *   unclaimed(text: string): {text: string},
 *   check(typed: string, key: string, unit: string, value: number, tolerance: number): {right: boolean, words: string},
 *   figures(): {figures: string},
 *   sheets(): {files: string[]},
 * }} Calls
 */

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 */
function byId(id, type) {
  const element = document.getElementById(id);
  if (element instanceof type) return element;
  throw new Error(`the page has no ${id}`);
}

/** @type {(selector: string, root?: ParentNode) => HTMLElement[]} */
const all = (selector, root = document) => /** @type {HTMLElement[]} */ ([...root.querySelectorAll(selector)]);

/** @type {(holder: Element) => string} */
const datum = (holder) => JSON.parse(holder.querySelector("script")?.textContent ?? "");

/** @type {(base64: string) => Blob} */
function decoded(base64) {
  const letters = atob(base64);
  const bytes = new Uint8Array(letters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = letters.charCodeAt(i);
  return new Blob([bytes]);
}

/** The engine's answer to bad input. */
class Refusal extends Error {
  /** @param {string} message @param {Fault[]} faults */
  constructor(message, faults = [{ line: 1, message }]) {
    super(message);
    this.faults = faults;
  }
}

/** @type {(failure: unknown) => Fault[]} */
const faultsOf = (failure) => (failure instanceof Refusal ? failure.faults : [{ line: 1, message: String(failure) }]);

const packedEngine = byId("engine", HTMLScriptElement);
const tooOld = packedEngine.dataset.tooOld ?? "";
const workerScript = URL.createObjectURL(new Blob([byId("worker", HTMLScriptElement).text], { type: "text/javascript" }));

async function unpackEngine() {
  // The sheet is painted first.
  await new Promise((done) => setTimeout(done));
  return new Response(decoded(packedEngine.text).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

class Engine {
  /** @type {{resolve(answer: never): void, reject(reason: Error): void}[]} */
  #waiting = [];

  /** @type {Promise<Worker> | undefined} */
  #worker;

  /**
   * @template {keyof Calls} Name
   * @param {Name} name
   * @param {Parameters<Calls[Name]>} values
   * @returns {Promise<ReturnType<Calls[Name]>>}
   */
  ask(name, ...values) {
    if (!this.#worker) {
      this.#worker = this.#start();
      this.ask("begin", document.documentElement.lang, all("main[data-bw]").length > 0).catch(() => {});
    }
    const worker = this.#worker;
    return new Promise((resolve, reject) => {
      this.#waiting.push({ resolve, reject });
      worker.then((ready) => ready.postMessage([name, ...values]), () => this.stop(tooOld));
    });
  }

  /** Breaks off all work. The next call starts afresh. @param {string} reason */
  stop(reason) {
    this.#worker?.then((worker) => Object.assign(worker, { onmessage: null }).terminate(), () => {});
    this.#worker = undefined;
    this.#waiting.splice(0).forEach(({ reject }) => reject(new Refusal(reason)));
  }

  async #start() {
    const worker = new Worker(workerScript);
    worker.postMessage(await unpackEngine());
    worker.onerror = () => this.stop(tooOld);
    worker.onmessage = ({ data }) => {
      if (!data) return this.stop(tooOld);
      const answer = JSON.parse(data);
      const call = this.#waiting.shift();
      if (answer.error) call?.reject(new Refusal(answer.error, answer.faults));
      else call?.resolve(/** @type {never} */ (answer));
    };
    return worker;
  }
}

// Other scripts get an engine of their own, so that they and the figure do not wait for each other.
const guest = new Engine();
Object.assign(window, {
  graphostat: { solve: async (/** @type {string} */ text) => (await guest.ask("solve", String(text))).report },
});
