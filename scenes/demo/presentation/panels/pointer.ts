import { type Game, h, type Panel } from 'runegate/browser';

const css = `
.goal-pointer {
  position: absolute; left: -24px; top: -24px; width: 48px; height: 48px; min-height: 0; border-radius: 50%;
  filter: drop-shadow(0 0 1px #33261a) drop-shadow(0 1px 2px #000b);
}
.goal-pointer::before {
  content: ''; position: absolute; inset: 9px; background: #ffd977;
  clip-path: polygon(100% 50%, 8% 4%, 30% 50%, 8% 96%);
  animation: goal-pointer 0.7s ease-in-out infinite alternate;
}
.goal-pointer:hover::before { background: #fff6d8 }
@keyframes goal-pointer { to { translate: -7px 0 } }
`;

/** How far above its target the pointer floats, and from the player it circles, in CSS pixels. */
const LIFT = 24;
const ORBIT = 110;

/** An arrow over the target of the goal, which circles the player while that is off screen. Pressing it goes there. */
export const pointerPanel: Panel = {
  id: 'pointer',
  title: 'The way to your goal',
  place: 'top-left',
  css,
  mount(element, game) {
    const label = 'Follow the arrow';
    const arrow = h('button', { class: 'rg-bare goal-pointer', 'aria-label': label, onclick: () => follow(game) });
    element.append(arrow);
    game.bind({ key: 'q', button: 10, label }, () => follow(game));
    const corner = cornerOfGoal(game);
    let drawn: string | undefined;
    game.onFrame(() => {
      const transform = placeArrow(game, corner);
      if (transform === drawn) return;
      drawn = transform;
      arrow.hidden = transform === '';
      arrow.style.transform = transform;
    });
  },
};

/** The bottom right of the goal's card. It is measured when it changes, so that no frame asks for a layout. */
function cornerOfGoal(game: Game): { x: number; y: number } {
  const corner = { x: 0, y: 0 };
  const card = game.element.querySelector<HTMLElement>('.goal-card');
  if (!card) return corner;
  const observer = new ResizeObserver(() => {
    corner.x = card.offsetLeft + card.offsetWidth;
    corner.y = card.offsetTop + card.offsetHeight;
  });
  observer.observe(card);
  game.signal.addEventListener('abort', () => observer.disconnect());
  return corner;
}

function follow(game: Game): void {
  const { own, entities } = game.view;
  const errand = own.quest?.errand;
  if (!errand?.at) return;
  game.send({ type: 'walkTo', ...errand.at });
  if (entities.some(({ uid }) => uid === errand.uid)) game.send({ type: 'interact', target: errand.uid });
}

function placeArrow(game: Game, corner: { x: number; y: number }): string {
  const { own, self } = game.view;
  const errand = own.quest?.errand;
  if (!errand?.at || own.customer?.shop?.uid === errand.uid) return '';
  const target = game.project(errand.uid) ?? game.project(errand.at);
  const player = game.project(self);
  if (!target || !player) return '';

  const at = (x: number, y: number, angle: number) =>
    `translate(${Math.round(x)}px, ${Math.round(y)}px) rotate(${angle.toFixed(2)}rad)`;
  const { x, y } = target;
  const { clear } = game;
  const isOnScreen = x > 0 && x < clear.width && y > clear.y + 2 * LIFT && y < clear.y + clear.height;
  const isUnderGoal = x < corner.x + LIFT && y < corner.y + 2 * LIFT;
  if (isOnScreen && !isUnderGoal) return at(Math.max(LIFT, Math.min(clear.width - LIFT, x)), y - LIFT, Math.PI / 2);
  const angle = Math.atan2(y - player.y, x - player.x);
  const orbit = { x: player.x + ORBIT * Math.cos(angle), y: player.y + ORBIT * Math.sin(angle) };
  // Over the card it would hide the goal's words, and take the taps that are meant for its buttons.
  return at(orbit.x, orbit.x < corner.x + LIFT ? Math.max(orbit.y, corner.y + LIFT) : orbit.y, angle);
}
