import { Atelier } from './art/atelier.ts';
import type { Area, Point } from './art/figure.ts';
import { Mixer } from './audio/mixer.ts';
import type { Sound } from './audio/sound.ts';
import type { GameStats } from './game.ts';
import { h } from './page/dom.ts';
import { Preferences } from './page/preferences.ts';
import { styles } from './page/styles/index.ts';
import { applyTheme } from './page/theme.ts';
import type { Presentation } from './presentation.ts';
import { Camera } from './stage/camera.ts';
import type { Cast } from './stage/cast.ts';
import { openRenderer } from './stage/renderer.ts';
import { Stage } from './stage/stage.ts';

const OBSTACLES = '.rg-place-top-left, .rg-place-top, .rg-place-top-right, .rg-menu, .rg-toasts';

/** The screen and the speakers: all that a game needs of the page, and can be made ready before it has a session. */
export class Theatre {
  /** Aborting this frees everything. */
  readonly ending = new AbortController();
  readonly element: HTMLElement;
  readonly atelier = new Atelier();
  readonly preferences = new Preferences(this.ending.signal);
  readonly mixer = new Mixer(this.preferences, this.ending.signal);
  readonly camera: Camera;
  /** The CSS pixels of the stage that no large panel covers. */
  clear: Area = { x: 0, y: 0, width: 1, height: 1 };
  /** The small things over the stage, such as the menu, that a name or a bubble keeps out from under. */
  obstacles: readonly Area[] = [];
  #size = { width: 1, height: 1 };
  #stage: Stage | undefined;

  constructor({ title, theme = {}, sight = 22 }: Presentation, parent: HTMLElement) {
    this.camera = new Camera(sight);
    this.element = h('div', { class: 'rg', tabindex: -1, role: 'group', 'aria-label': title }, h('style', {}, styles));
    applyTheme(this.element, theme);
    this.preferences.onChange(() => this.element.classList.toggle('rg-calm', this.preferences.reducedMotion));
    parent.append(this.element);
    this.ending.signal.addEventListener('abort', () => {
      this.#stage?.destroy();
      this.element.remove();
    });
  }

  get stage(): Stage {
    if (!this.#stage) throw new Error('The stage is used before it is open.');
    return this.#stage;
  }

  async openStage(renderer: GameStats['renderer'] | undefined): Promise<void> {
    this.#stage = new Stage(await openRenderer(renderer), this.camera, this.atelier);
    this.#stage.canvas.className = 'rg-stage';
    this.element.prepend(this.#stage.canvas);
  }

  /** Follows the size of the stage, of the part of it that is `clear`, and of the `obstacles`. */
  measure(clear: HTMLElement): void {
    const corner = clear.querySelector<HTMLElement>('.rg-place-top-left');
    const obstacles = [...this.element.querySelectorAll(OBSTACLES)];
    const read = (): void => {
      this.#size = { width: this.element.clientWidth, height: this.element.clientHeight };
      const { offsetWidth: width, offsetHeight: height } = clear;
      const below = Math.min(corner ? corner.offsetTop + corner.offsetHeight : 0, height / 2);
      // A panel in the corner that reaches past the middle, as on a phone, would hide what is above the player.
      const y = corner && corner.offsetWidth > width / 2 ? below : 0;
      this.clear = { x: 0, y, width, height: height - y };
      this.element.style.setProperty('--rg-corner-height', `${below}px`);
      this.element.style.setProperty('--rg-clear-width', `${width}px`);
      const origin = this.element.getBoundingClientRect();
      this.obstacles = obstacles
        .map((element) => element.getBoundingClientRect())
        .filter((box) => box.height > 0)
        .map((box) => ({ x: box.x - origin.x, y: box.y - origin.y, width: box.width, height: box.height }))
        .sort((a, b) => a.y - b.y);
    };
    const observer = new ResizeObserver(read);
    for (const element of [this.element, clear, ...obstacles]) observer.observe(element);
    this.ending.signal.addEventListener('abort', () => observer.disconnect());
    read();
  }

  /** Shows and sounds one frame of the cast. */
  show(cast: Cast, seconds: number, paused: boolean): void {
    const { camera, mixer } = this;
    const calm = this.preferences.reducedMotion;
    const played = paused ? 0 : seconds;
    const actors = [...cast.scenery, ...cast.entities.values()];
    camera.fit(this.#size.width, this.#size.height);
    camera.follow(cast.focus, this.clear, cast.look.bounds, seconds, calm);
    mixer.listener = cast.focus;
    if (cast.look.ambience) mixer.hold(cast.look.ambience);
    for (const actor of actors) {
      actor.advance(played, this.#playBeat);
      const { sound } = actor.figure;
      if (sound) for (const loop of [sound].flat()) if (loop) mixer.hold(loop, actor);
    }
    mixer.update(seconds);
    this.stage.draw(cast, actors, played, calm);
  }

  readonly #playBeat = (sound: Sound, at: Point): void => this.mixer.play(sound, at);
}
