import { arg } from '../../../engine/chat/arguments.ts';
import type { Reply } from '../../../engine/chat/reply.ts';
import { type Entity, Player, refuse } from '../../../engine/index.ts';
import { joinSpans } from '../../../engine/text/span.ts';
import { Inspectable } from '../../creatures/inspectable.ts';
import { Light } from '../../creatures/light.ts';
import { nameOf } from '../../creatures/name-of.ts';
import { actionsOf } from '../../interaction/actions.ts';
import { Interactor } from '../../interaction/interactor.ts';
import { Hands } from '../../items/hands.ts';
import { Inventory } from '../../items/inventory.ts';
import { Item } from '../../items/item.ts';
import { textFor } from '../../language/passage.ts';
import { topic } from '../define-command.ts';
import { ChatLog } from '../log.ts';
import { Targeting } from '../targeting.ts';
import { describePlayer } from './people.ts';

const command = topic('Things');
const name = { name: arg.optional(arg.text()) };
/** These actions have commands of their own, and are not what "use" means. */
const NOT_USES = ['examine', 'pickUp', 'drop'];

/** What the player means: something carried first, then something in sight, or with no name their target. */
function thing(player: Entity, typed: string | undefined) {
  const targeting = player.get(Targeting);
  return targeting.resolve(typed, [...(player.find(Inventory)?.all() ?? []), ...targeting.inSight()]);
}

function pickUp(player: Entity, typed: string | undefined): Reply {
  const [hands, targeting, inventory] = [player.get(Hands), player.get(Targeting), player.get(Inventory)];
  const stored = hands.state.container?.find(Inventory)?.items ?? [];
  const items = [...stored, ...targeting.inSight().filter((each) => each.has(Item))];
  const unnamed = targeting.target?.has(Item) ? targeting.target : items[0];
  const item = typed ? targeting.resolve(typed, items) : (unnamed ?? refuse('noTarget', 'You see nothing to pick up.'));
  if ('ok' in item) return item;
  const what = `${inventory.roomFor(item)} ${nameOf(item)}`;
  const taken = hands.pickUp(item);
  return taken.ok ? `You pick up ${what}.` : taken;
}

function examine(player: Entity, target: Entity): Reply {
  if (target.has(Player)) return describePlayer(player.world, nameOf(target));
  const inspectable = target.find(Inspectable);
  if (!inspectable?.examine(player).ok) return `You see nothing more in ${nameOf(target)}.`;
  const { description = '', language } = inspectable;
  const text = typeof description === 'function' ? description(player) : description;
  const spans = [
    { text: `${nameOf(target)}: ` },
    ...textFor(player, { text, language }, 'read').map((span) => (span.foreign ? span : { text: span.text })),
  ];
  return player.get(ChatLog).show(joinSpans(spans), 'system');
}

export const THING_COMMANDS = [
  command({
    name: 'pickup',
    synonyms: ['get', 'loot', 'lewt'],
    help: 'Takes an item from the ground or an open chest: by default your target, or else the nearest.',
    args: name,
    when: (player) => player.has(Hands),
    run: (player, { name }) => pickUp(player, name),
  }),
  command({
    name: 'use',
    synonyms: ['activate'],
    help: 'Uses something that you carry or can reach, by default your target.',
    args: name,
    when: (player) => player.has(Interactor),
    run(player, { name }) {
      const target = thing(player, name);
      if ('ok' in target) return target;
      const called = nameOf(target);
      const action = actionsOf(target, player).find(({ id }) => !NOT_USES.includes(id));
      if (!action) return refuse('noSuchAction', `You find no use for ${called}.`);
      const used = player.get(Interactor).interact(target, action.id);
      return used.ok ? `${action.label}: ${called}.` : used;
    },
  }),
  command({
    name: 'examine',
    synonyms: ['consider', 'con', 'check', 'look'],
    help: 'Describes something that you carry or see, by default your target.',
    args: name,
    run(player, { name }) {
      const target = thing(player, name);
      return 'ok' in target ? target : examine(player, target);
    },
  }),
  command({
    name: 'torch',
    synonyms: ['torch2', 'light'],
    help: 'Lights your torch, or puts it out.',
    when: (player) => player.has(Light),
    run(player) {
      const light = player.get(Light);
      const toggled = light.toggle();
      return toggled.ok ? `Your torch is ${light.state.on ? 'lit' : 'out'}.` : toggled;
    },
  }),
];
