// Drags the handles, by mouse, finger or keys.

/** From so many pixels away, neighbours and round values draw a handle to them. */
const PULL = 5;

/** @type {(event: PointerEvent) => {x: number, y: number}} */
function onStage(event) {
  const { left, top } = stage.element.getBoundingClientRect();
  return { x: (event.clientX - left) / stage.scale, y: (event.clientY - top) / stage.scale };
}

/** Takes hold of the handle with this number, and gives the means to move it from where it lies. @param {number} index */
function takeGrip(index) {
  const start = stage.view?.sheets[stage.sheet]?.grips[index] ?? { x: 0, y: 0 };
  const motion = new Motion();
  const grabbed = engine.ask("grab", stage.sheet, index);
  grabbed.catch((failure) => stage.sayWhy(failure));
  /** @type {(right: number, down: number, locked: boolean, pull: number) => void} */
  const shift = (right, down, locked, pull) =>
    motion.to(async () => {
      const moved = engine.ask("move", start.x + right, start.y + down, locked, pull);
      return (await Promise.all([grabbed, moved]))[1];
    });
  return { motion, shift };
}

/** The handles' round areas overlap, so the nearest counts; of several at one place, the last. @param {PointerEvent} event */
function nearestGrip(event) {
  const at = onStage(event);
  const distances = (stage.view?.sheets[stage.sheet]?.grips ?? []).map(({ x, y }) => Math.hypot(x - at.x, y - at.y));
  return distances.lastIndexOf(Math.min(...distances));
}

/**
 * Follows one pointer until it is lifted, or given up with Escape.
 * @param {PointerEvent} down
 * @param {(event: PointerEvent) => void} move
 * @param {(event?: PointerEvent) => void} end gets no event if the stroke was given up
 */
function follow(down, move, end) {
  const listening = new AbortController();
  const { signal } = listening;
  const finish = (/** @type {PointerEvent | undefined} */ event) => {
    listening.abort();
    end(event);
  };
  stage.element.setPointerCapture(down.pointerId);
  addEventListener("pointermove", (event) => event.pointerId === down.pointerId && move(event), { signal });
  addEventListener("pointerup", (event) => event.pointerId === down.pointerId && finish(event), { signal });
  addEventListener("pointercancel", () => finish(undefined), { signal });
  addEventListener("keydown", (event) => event.key === "Escape" && finish(undefined), { signal });
}

byId("grips", HTMLElement).onpointerdown = (down) => {
  if (down.button !== 0 || !down.isPrimary || stage.held) return;
  const from = onStage(down);
  const { motion, shift } = takeGrip(nearestGrip(down));
  follow(
    down,
    (event) => shift(onStage(event).x - from.x, onStage(event).y - from.y, event.shiftKey, PULL / stage.scale),
    (event) => motion.end(event !== undefined),
  );
};

/** The presses of arrow keys until a pause are one drag. @type {(ReturnType<typeof takeGrip> & {right: number, down: number, pause: number}) | undefined} */
let keyed;

byId("grips", HTMLElement).onkeydown = (event) => {
  /** @type {Record<string, [number, number] | undefined>} */
  const ways = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
  const way = ways[event.key];
  if (!way || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const drag = (keyed ??= { ...takeGrip(all(".grip").findIndex((grip) => grip === event.target)), right: 0, down: 0, pause: 0 });
  const stride = event.shiftKey ? 10 : 2;
  drag.shift((drag.right += stride * way[0]), (drag.down += stride * way[1]), false, 0);
  clearTimeout(drag.pause);
  drag.pause = setTimeout(() => {
    keyed = undefined;
    drag.motion.end();
  }, 500);
};
