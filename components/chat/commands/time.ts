import { TICKS_PER_SECOND } from '../../../engine/index.ts';
import { topic } from '../define-command.ts';
import { Playtime } from '../playtime.ts';

const command = topic('Game');
const UNITS = { day: 86_400, hour: 3600, minute: 60, second: 1 };

/** As in "1 hour, 5 seconds". */
function duration(seconds: number): string {
  let left = Math.floor(seconds);
  const parts = Object.entries(UNITS).flatMap(([unit, size]) => {
    const count = Math.floor(left / size);
    left %= size;
    return count > 0 ? `${count} ${unit}${count === 1 ? '' : 's'}` : [];
  });
  return parts.join(', ') || '0 seconds';
}

export const TIME_COMMANDS = [
  command({
    name: 'played',
    synonyms: ['playtime'],
    help: 'Shows how long you have played.',
    run(player) {
      const { total, visit } = player.get(Playtime).state;
      return `You have played for ${duration(total / TICKS_PER_SECOND)} (this visit: ${duration(visit / TICKS_PER_SECOND)}).`;
    },
  }),
  command({
    name: 'time',
    synonyms: ['clock'],
    help: "Shows this world's time.",
    run: ({ world }) => `This world is ${duration(world.time)} old.`,
  }),
];
