// The tools that build with the pointer. The engine decides what a click or a stroke does.

const toolbox = byId("tools", HTMLElement);

/** One stroke is done before the next is read, or that would aim at an older figure. @type {Promise<unknown>} */
let strokes = Promise.resolve();

/** @param {string} name */
function takeTool(name) {
  stage.tool = name;
  stage.sheet = 0;
  stage.say("");
  work.solve();
}

stage.element.addEventListener("shown", () => {
  const { tools = [], tool = "MOVE", lacks = "" } = stage.view ?? {};
  const [bar, hint] = toolbox.children;
  stage.tool = tool;
  if (bar?.textContent !== tools.map(({ label }) => label).join("")) {
    const button = (/** @type {Tool} */ { name, label, hint: title }) =>
      Object.assign(document.createElement("button"), { name, title, textContent: label, onclick: () => takeTool(name) });
    bar?.replaceChildren(...tools.map(button));
  }
  all("button", toolbox).forEach((button) => (button.ariaPressed = String(button.getAttribute("name") === tool)));
  hint?.replaceChildren(tools.find(({ name }) => name === tool)?.hint ?? "");
  stage.element.classList.toggle("building", tool !== "MOVE");
  document.body.classList.toggle("stepless", steps.items().length === 0);
  byId("sentence", HTMLElement).dataset.given = lacks || (hint?.textContent ?? "");
  if (steps.items().length === 0) steps.refresh();
});

stage.element.addEventListener("pointerdown", (down) => {
  if (stage.tool === "MOVE" || down.button !== 0 || !down.isPrimary || document.body.classList.contains("stale")) return;
  const from = onStage(down);
  const reach = (down.pointerType === "touch" ? 18 : 9) / stage.scale;
  const trace = document.createElementNS("http://www.w3.org/2000/svg", "path");
  trace.setAttribute("class", "trace");
  follow(
    down,
    (event) => {
      const to = onStage(event);
      const level = Math.abs(to.x - from.x) > Math.abs(to.y - from.y);
      const end = !event.shiftKey ? `L${to.x} ${to.y}` : level ? `H${to.x}` : `V${to.y}`;
      trace.setAttribute("d", `M${from.x} ${from.y}${end}`);
      stage.picture.querySelector("svg")?.append(trace);
    },
    (event) => {
      trace.remove();
      if (!event) return;
      const to = onStage(event);
      const { tool } = stage;
      stage.say("");
      strokes = strokes
        .then(() => engine.ask("build", tool, from.x, from.y, to.x, to.y, reach, event.shiftKey))
        .then(({ text }) => work.change(text))
        .catch((failure) => stage.say(faultsOf(failure)[0]?.message ?? ""));
    },
  );
});
