import type { Notices } from 'runegate';
import type { Game, Reactions, Sound } from 'runegate/browser';
import { luckOf } from './paint/chance.ts';
import { palette } from './paint/palette.ts';
import { confetti, soot, sparkle, stoneDust, understanding } from './particles/bursts.ts';
import { bells, body, goods, learning, portal, story, voice } from './sounds/effects.ts';
import { note } from './sounds/instruments.ts';

/** The step of the scale that each bell sounds. */
const BELL_NOTES = { rain: -1, moon: 0, sun: 2, star: 3 };

const PORTAL_SOUNDS: Readonly<Record<string, Sound>> = portal;

/** A reaction that is only a sound, heard from no place. */
const play = (sound: Sound) => (_notice: unknown, game: Game) => game.sound(sound);

/** A reaction of a sound and a few glints, both at the notice's source or else at the player. */
const celebrate =
  (sound: Sound, colour: string, count?: number) =>
  ({ source }: { source: string | null }, game: Game) => {
    game.sound(sound, { at: source });
    game.burst(sparkle(colour, count), source ?? game.view.self);
  };

function gain({ data }: { data: Notices['received'] }, game: Game): void {
  game.sound(goods.take);
  game.burst(sparkle(palette.sun, 6), game.view.self);
  game.toast(game.icon(data.prefab), ` +${data.count} ${data.name}`);
}

function enlighten(sound: Sound, game: Game): void {
  game.sound(sound);
  for (const runes of understanding) game.burst(runes, game.view.self);
}

/** What the player sees and hears when something happens. */
export const reactions: Reactions = {
  learned: (_notice, game) => enlighten(learning.level, game),
  guessesConfirmed: (_notice, game) => enlighten(learning.confirmed, game),
  forgot: play(learning.lost),
  speech: ({ data: { speaker } }, game) => game.sound(voice, { at: speaker, pitch: 0.7 + luckOf(speaker) * 0.7 }),

  pickedUp: gain,
  received: gain,
  dropped: play(goods.drop),
  traded: celebrate(goods.trade, palette.gold),
  bought: celebrate(goods.trade, palette.gold),
  exchanged: celebrate(goods.trade, palette.gold),
  refused: play(goods.refuse),

  hurt(_notice, game) {
    game.sound(body.hurt);
    game.burst(soot, game.view.self);
    game.shake(0.12);
  },
  died: play(body.faint),
  resurrected: celebrate(body.revive, palette.rune),

  sound({ data: { sound: name }, source }, game) {
    const sound = PORTAL_SOUNDS[name];
    if (sound) game.sound(sound, { at: source });
    if (sound !== portal.portalBuild && sound !== portal.portalComplete) return;
    game.burst(stoneDust, source);
    game.shake(sound === portal.portalComplete ? 0.2 : 0.08);
  },
  migratorActivated: play(portal.portalClose),
  keyNoticed: celebrate(story.friend, palette.flame),

  rang: ({ data: { sign }, source }, game) =>
    game.sound(bells.stroke, { at: source, pitch: note(BELL_NOTES[sign]) / note(0) }),
  chimed(notice, game) {
    if (notice.data.right) celebrate(bells.right, palette.rose, 40)(notice, game);
    else game.sound(bells.wrong);
  },
  searched: (notice, game) => celebrate(story.dig, palette.sand, notice.data.found ? 24 : 0)(notice, game),
  befriended: celebrate(story.friend, palette.flame, 24),
  goalReached: play(story.goal),
  ended(_notice, game) {
    game.sound(story.ending);
    game.burst(confetti, game.view.self);
  },
};
