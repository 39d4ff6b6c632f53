"use strict";
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const [slider, sentence, back, next, play, count] =
  ["step", "sentence", "back", "next", "play", "count"].map((id) => document.getElementById(id));
const steps = all("#steps li");
const stepped = all("[data-step]");
const linked = all("[data-link]");
const still = matchMedia("(prefers-reduced-motion: reduce)");
let current = 0;
let player = null;

// A copy of a line in another class, laid under it.
function shadow(line, name) {
  const copy = line.cloneNode();
  copy.removeAttribute("stroke-dasharray");
  copy.removeAttribute("data-result");
  copy.setAttribute("class", name);
  line.parentNode.prepend(copy);
  return copy;
}

function drawOn(group) {
  for (const mark of all(":scope > :not([class])", group)) {
    const isLine = mark.getAttribute("fill") === "none" && !mark.hasAttribute("stroke-dasharray");
    const length = isLine ? mark.getTotalLength() : 0;
    const frames = isLine
      ? { strokeDasharray: [`0 ${length + 1}`, `${length} ${length + 1}`] }
      : { opacity: [0, 0, 1] };
    mark.animate(frames, { duration: 800, easing: "ease-in-out" });
  }
}

function show(step) {
  const before = current;
  current = Math.max(0, Math.min(steps.length, step));
  const item = steps[current - 1];
  // A step shows the sheet that it draws on; at the end all sheets are there to scroll through.
  const sheets = all(".sheet");
  const active = sheets[Number(item?.dataset.sheet ?? 0)];
  sheets.forEach((sheet) => sheet.classList.toggle("away", sheet !== active && current < steps.length));
  if (sheets.length > 1 && current === before + 1) active.scrollIntoView({ block: "nearest" });
  for (const element of stepped) {
    const own = Number(element.dataset.step);
    element.classList.toggle("later", own > current);
    if (own === current && current === before + 1 && element.tagName === "g" && !still.matches) drawOn(element);
  }
  steps.forEach((li, i) => {
    li.classList.toggle("later", i >= current);
    li.classList.toggle("now", li === item);
  });
  if (item) {
    const number = document.createElement("b");
    number.textContent = `${current} `;
    sentence.replaceChildren(number, ...item.cloneNode(true).childNodes);
  } else {
    sentence.textContent = sentence.dataset.given;
  }
  slider.value = current;
  count.textContent = `${current} / ${steps.length}`;
  back.disabled = current === 0;
  next.disabled = current === steps.length;
  if (next.disabled && player) togglePlay();
}

function togglePlay() {
  [play.textContent, play.dataset.other] = [play.dataset.other, play.textContent];
  if (player) {
    player = clearInterval(player);
  } else {
    player = setInterval(() => show(current + 1), 3500);
    show(current === steps.length ? 0 : current + 1);
  }
}

function light(event) {
  const link = event.target.closest?.("[data-link]")?.dataset.link;
  all(".glow").forEach((glow) => glow.remove());
  for (const element of linked) {
    const lit = element.dataset.link === link;
    element.classList.toggle("lit", lit);
    for (const line of lit ? all("[stroke]:not([class])", element) : []) {
      shadow(line, "glow").style.strokeWidth = Number(line.getAttribute("stroke-width")) + 1.6;
    }
  }
}

// Fine lines are hard to point at.
all("g[data-link] > path[stroke]").forEach((line) => shadow(line, "reach"));
["pointerover", "focusin"].forEach((name) => document.addEventListener(name, light));
back.onclick = () => show(current - 1);
next.onclick = () => show(current + 1);
play.onclick = togglePlay;
slider.oninput = () => show(Number(slider.value));
steps.forEach((li, i) => (li.onclick = () => show(i + 1)));
document.addEventListener("keydown", (event) => {
  const forward = current + 1;
  const goals = { ArrowRight: forward, PageDown: forward, ArrowLeft: current - 1, PageUp: current - 1, Home: 0, End: steps.length };
  const goal = event.key === " " && event.target.tagName !== "BUTTON" ? forward : goals[event.key];
  if (goal !== undefined && !event.altKey && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    show(goal);
  }
});

// lesson.html#3 opens at the third step.
const asked = () => show(Number.parseInt(location.hash.slice(1), 10) || 0);
addEventListener("hashchange", asked);
document.querySelector("nav").hidden = false;
asked();
