import { type Game, h, type Panel } from 'runegate/browser';

const CSS = `
.goal-pointer {
  position: absolute; left: -22px; top: -22px; width: 44px; height: 44px; pointer-events: none;
  filter: drop-shadow(0 1px 2px #000b);
}
.goal-pointer::before {
  content: ''; position: absolute; inset: 7px; background: #ffd977;
  clip-path: polygon(100% 50%, 8% 4%, 30% 50%, 8% 96%);
}
.goal-pointer:not(.still)::before { animation: goal-pointer 0.7s ease-in-out infinite alternate; }
@keyframes goal-pointer { to { translate: -7px 0; } }
`;

/** How far above its target the pointer floats, and from the player it circles, in CSS pixels. */
const LIFT = 22;
const ORBIT = 120;

/** An arrow over the target of the goal. While that is out of sight, it circles the player and shows the way. */
export const pointerPanel: Panel = {
  id: 'pointer',
  title: 'The way to your goal',
  place: 'top-left',
  mount(element, game) {
    const arrow = h('div', { class: 'goal-pointer', 'aria-hidden': 'true', hidden: true });
    element.hidden = true;
    element.append(h('style', {}, CSS));
    game.element.append(arrow);
    let drawn = '';
    game.onFrame(() => {
      const transform = placeArrow(game);
      if (transform === drawn) return;
      drawn = transform;
      arrow.hidden = transform === '';
      arrow.style.transform = transform;
      arrow.classList.toggle('still', game.reducedMotion);
    });
  },
};

function placeArrow(game: Game): string {
  const { own, self } = game.view;
  const errand = own.quest?.errand;
  if (!errand?.at || own.reading) return '';
  const target = game.project(errand.uid) ?? game.project(errand.at);
  const player = game.project(self);
  if (!target || !player) return '';

  const at = (x: number, y: number, angle: number) =>
    `translate(${Math.round(x)}px, ${Math.round(y)}px) rotate(${angle.toFixed(2)}rad)`;
  const { clientWidth, clientHeight } = game.element;
  const isInSight = target.x > LIFT && target.x < clientWidth - LIFT && target.y > 2 * LIFT && target.y < clientHeight;
  if (isInSight) return at(target.x, target.y - LIFT, Math.PI / 2);
  const angle = Math.atan2(target.y - player.y, target.x - player.x);
  return at(player.x + ORBIT * Math.cos(angle), player.y + ORBIT * Math.sin(angle), angle);
}
