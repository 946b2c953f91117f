import { type BLEND_MODES, Container, Sprite, Texture } from 'pixi.js';

/** How a texture is put on a sheet, beyond its position. */
export interface Placing {
  scaleX?: number;
  scaleY?: number;
  rotation?: number;
  alpha?: number;
  tint?: string | undefined;
}

interface Slot extends Required<Placing> {
  sprite: Sprite;
}

/**
 * One layer of the stage, which is told each frame what to show, back to front. It reuses its sprites, and knows
 * whether the frame differs from the last.
 */
export class Sheet {
  readonly container: Container;
  readonly #slots: Slot[] = [];
  #used = 0;
  #shown = 0;
  #changed = false;

  constructor(blendMode: BLEND_MODES = 'normal') {
    this.container = new Container({ blendMode });
  }

  put(texture: Texture, x: number, y: number, placing: Placing = {}): void {
    const { scaleX = 1, scaleY = scaleX, rotation = 0, alpha = 1, tint = 'white' } = placing;
    if (alpha <= 0) return;
    const slot = this.#slots[this.#used++] ?? this.#grow();
    const { sprite } = slot;
    const moved = sprite.x !== x || sprite.y !== y || slot.rotation !== rotation;
    const resized = slot.scaleX !== scaleX || slot.scaleY !== scaleY;
    if (!moved && !resized && sprite.texture === texture && slot.alpha === alpha && slot.tint === tint) return;
    this.#changed = true;
    if (slot.tint !== tint) sprite.tint = tint;
    if (sprite.texture !== texture) sprite.anchor.copyFrom(texture.defaultAnchor ?? { x: 0, y: 0 });
    slot.scaleX = scaleX;
    slot.scaleY = scaleY;
    slot.rotation = rotation;
    slot.alpha = alpha;
    slot.tint = tint;
    sprite.texture = texture;
    sprite.position.set(x, y);
    sprite.scale.set(scaleX, scaleY);
    sprite.rotation = rotation;
    sprite.alpha = alpha;
    sprite.visible = true;
  }

  /** Hides what was not put in this frame, and says whether the sheet needs drawing. */
  finish(): boolean {
    for (const { sprite } of this.#slots.slice(this.#used, this.#shown)) {
      sprite.visible = false;
      // A hidden sprite must not hold a texture that may be freed.
      sprite.texture = Texture.EMPTY;
    }
    const changed = this.#changed || this.#used !== this.#shown;
    this.#shown = this.#used;
    this.#used = 0;
    this.#changed = false;
    return changed;
  }

  #grow(): Slot {
    const slot = {
      sprite: this.container.addChild(new Sprite()),
      scaleX: 1,
      scaleY: 1,
      rotation: 0,
      alpha: 1,
      tint: 'white',
    };
    this.#slots.push(slot);
    return slot;
  }
}
