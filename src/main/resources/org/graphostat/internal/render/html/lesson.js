// A lesson: the printed figure until the engine runs, then the live one.

const givenProblem = datum(byId("problem", HTMLElement));
const reset = byId("reset", HTMLButtonElement);

/** @param {string} text */
async function teach(text) {
  const changed = text !== givenProblem;
  if (await stage.show(changed ? (await engine.ask("unclaimed", text)).text : text)) {
    if (changed || !reset.disabled) await renewPrint();
    reset.disabled = !changed;
  }
}

stage.onChange = (text) =>
  teach(text).catch((failure) => {
    // The construction took what the formulas refuse.
    stage.sayWhy(failure);
    return stage.show(stage.view?.text ?? givenProblem);
  });
reset.disabled = true;
reset.onclick = () => {
  stage.say("");
  teach(givenProblem);
};

// lesson.html#3 opens at the third step.
const openAsked = () => /^#\d+$/.test(location.hash) && all(".unsolved").length === 0 && steps.show(Number(location.hash.slice(1)));
addEventListener("hashchange", openAsked);
document.body.classList.add("scripted");
steps.show(0);
openAsked();
teach(givenProblem).then(
  () => {
    document.body.classList.add("live");
    steps.show(steps.current);
  },
  (failure) => stage.say(faultsOf(failure)[0]?.message ?? ""),
);
