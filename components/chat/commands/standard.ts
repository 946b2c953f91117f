import { CIRCLE_COMMANDS } from './circles.ts';
import { EMOTE_COMMANDS } from './emotes.ts';
import { FILTER_COMMANDS } from './filters.ts';
import { GAME_COMMANDS } from './game.ts';
import { HELP_COMMAND } from './help.ts';
import { MANNER_COMMANDS } from './manner.ts';
import { MOVEMENT_COMMANDS } from './movement.ts';
import { PEOPLE_COMMANDS } from './people.ts';
import { PET_COMMANDS } from './pets.ts';
import { SHORTCUT_COMMANDS } from './shortcuts.ts';
import { SPEECH_COMMANDS } from './speech.ts';
import { STAFF_COMMANDS } from './staff.ts';
import { TARGET_COMMANDS } from './targets.ts';
import { THING_COMMANDS } from './things.ts';
import { TIME_COMMANDS } from './time.ts';
import { TRADE_COMMANDS } from './trade.ts';

/** In the order in which help lists them. */
export const STANDARD_COMMANDS = [
  ...SPEECH_COMMANDS,
  ...EMOTE_COMMANDS,
  ...MANNER_COMMANDS,
  ...PEOPLE_COMMANDS,
  ...CIRCLE_COMMANDS,
  ...TARGET_COMMANDS,
  ...MOVEMENT_COMMANDS,
  ...THING_COMMANDS,
  ...TRADE_COMMANDS,
  ...PET_COMMANDS,
  ...SHORTCUT_COMMANDS,
  ...FILTER_COMMANDS,
  HELP_COMMAND,
  ...TIME_COMMANDS,
  ...GAME_COMMANDS,
  ...STAFF_COMMANDS,
];
