// Marks a student's answers, and shows the solution when asked.

byId("task", HTMLFormElement).onsubmit = async (event) => {
  event.preventDefault();
  if (event.submitter?.id === "reveal") {
    all(".unsolved").forEach((main) => main.classList.remove("unsolved"));
    event.submitter.remove();
    steps.show(1);
    await renewPrint();
    return;
  }
  for (const input of byId("task", HTMLElement).querySelectorAll("input")) {
    const { unit = "", value, tolerance } = input.dataset;
    const { right, words } = await engine.ask("check", input.value, input.name, unit, Number(value), Number(tolerance));
    const output = input.parentElement?.querySelector("output");
    if (output) Object.assign(output, { textContent: words, className: right ? "holds" : "missed" });
    input.oninput = () => output?.replaceChildren();
  }
};
