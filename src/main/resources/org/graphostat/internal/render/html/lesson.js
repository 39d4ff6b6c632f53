// A lesson: the printed figure until the engine runs, then the live one.

const givenProblem = datum(byId("problem", HTMLElement));
const reset = byId("reset", HTMLButtonElement);
let taught = givenProblem;

/** @param {string} text */
async function teach(text) {
  taught = text;
  try {
    const changed = text !== givenProblem;
    const unclaimed = changed ? (await engine.ask("unclaimed", text)).text : text;
    if (text !== taught || !(await stage.show(unclaimed))) return;
    document.body.classList.add("live");
    const moved = changed || !reset.disabled;
    reset.disabled = !changed;
    if (moved) await renewPrint();
  } catch (failure) {
    // The construction may take what the formulas refuse.
    if (stage.view) stage.sayWhy(failure);
    else stage.say(faultsOf(failure)[0]?.message ?? "");
    if (stage.view && stage.view.text !== text) await teach(stage.view.text);
  }
}

stage.onChange = teach;
stage.onResize = () => teach(taught);
reset.disabled = true;
reset.onclick = () => {
  stage.say("");
  teach(givenProblem);
};

// lesson.html#3 opens at the third step.
function openAsked() {
  if (/^#\d+$/.test(location.hash) && all(".unsolved").length === 0) steps.show(Number(location.hash.slice(1)));
}
addEventListener("hashchange", openAsked);
stage.element.addEventListener("shown", () => steps.show(steps.current), { once: true });
document.body.classList.add("scripted");
steps.show(0);
openAsked();
teach(givenProblem);
