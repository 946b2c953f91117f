import { arg } from '../../../engine/chat/arguments.ts';
import type { Reply } from '../../../engine/chat/reply.ts';
import { type Entity, refuse, Transform } from '../../../engine/index.ts';
import { nameOf } from '../../creatures/name-of.ts';
import { Locomotor } from '../../movement/locomotor.ts';
import { topic } from '../define-command.ts';
import { Posture, RESCUE_SECONDS } from '../posture.ts';
import { Targeting } from '../targeting.ts';

const command = topic('Moving');
const when = (player: Entity): boolean => player.has(Locomotor);
const name = { name: arg.optional(arg.text()) };
const IMMOBILE = refuse('immobile', 'You cannot move just now.');

function stand(player: Entity): string {
  player.get(Posture).state.sitting = false;
  return 'You stand.';
}

function setWalking(player: Entity, walking: boolean): string {
  player.get(Posture).setWalking(walking);
  return walking ? 'You walk.' : 'You run.';
}

/** Does something that sets the player moving, as their own keys would. */
function move(player: Entity, act: (locomotor: Locomotor) => Reply): Reply {
  if (player.hasTag('immobile')) return IMMOBILE;
  player.emit('steered');
  return act(player.get(Locomotor));
}

export const MOVEMENT_COMMANDS = [
  command({
    name: 'location',
    synonyms: ['loc'],
    help: 'Says where you are.',
    when: (player) => player.has(Transform),
    run(player) {
      const { x, y } = player.get(Transform);
      return `You are at ${x.toFixed(1)}, ${y.toFixed(1)} in ${player.world.name}.`;
    },
  }),
  command({
    name: 'face',
    synonyms: ['facetarget'],
    help: 'Turns you towards something, by default your target.',
    args: name,
    when,
    run(player, { name }) {
      const target = player.get(Targeting).resolve(name);
      if ('ok' in target) return target;
      player.get(Locomotor).face(target.get(Transform));
      return `You face ${nameOf(target)}.`;
    },
  }),
  command({
    name: 'follow',
    synonyms: ['f', 'autofollow'],
    help: 'Follows someone, by default your target, until you move or type it again.',
    args: name,
    when,
    run(player, { name }) {
      const locomotor = player.get(Locomotor);
      if (name === undefined && locomotor.state.leader) {
        locomotor.stop();
        return 'You stop following.';
      }
      const leader = player.get(Targeting).resolve(name);
      if ('ok' in leader) return leader;
      if (leader === player) return refuse('self', 'You cannot follow yourself.');
      return move(player, () => {
        locomotor.follow(leader);
        return `You follow ${nameOf(leader)}.`;
      });
    },
  }),
  command({
    name: 'autorun',
    help: 'Keeps you going the way that you face, until you steer or type it again.',
    when,
    run: (player) =>
      move(player, (locomotor) => {
        const { heading, facing } = locomotor.state;
        locomotor.steer(heading ? { x: 0, y: 0 } : facing);
        return heading ? 'You stop.' : 'You keep going.';
      }),
  }),
  command({
    name: 'walk',
    help: 'Switches between walking and running.',
    when,
    run: (player) => setWalking(player, !player.get(Posture).state.walking),
  }),
  command({ name: 'run', help: 'Goes back to running.', when, run: (player) => setWalking(player, false) }),
  command({
    name: 'sprint',
    help: 'Gives you a short burst of speed.',
    when,
    run(player) {
      const started = player.get(Posture).sprint();
      return started.ok ? 'You sprint.' : started;
    },
  }),
  command({
    name: 'sit',
    help: 'Sits down, or stands up.',
    when,
    run(player) {
      if (player.get(Posture).state.sitting) return stand(player);
      player.get(Posture).sit();
      return 'You sit.';
    },
  }),
  command({ name: 'stand', help: 'Stands up.', when, run: stand }),
  command({
    name: 'stuck',
    synonyms: ['unstick', 'unstuck', 'eject'],
    help: 'Moves you to a safe place, after a short wait.',
    when,
    run(player) {
      if (player.hasTag('immobile')) return IMMOBILE;
      const posture = player.get(Posture);
      if (posture.timeLeft('rescue') !== undefined) return refuse('busy', 'You are about to be moved. Keep still.');
      player.get(Locomotor).stop();
      posture.after(RESCUE_SECONDS, 'rescue');
      return `Keep still for ${RESCUE_SECONDS} seconds, and you will be moved.`;
    },
  }),
];
