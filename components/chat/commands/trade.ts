import { type Argument, arg } from '../../../engine/chat/arguments.ts';
import type { Reply } from '../../../engine/chat/reply.ts';
import { type Entity, Player, refuse } from '../../../engine/index.ts';
import { nameOf } from '../../creatures/name-of.ts';
import { readiness } from '../../creatures/readiness.ts';
import type { ItemPrefab } from '../../items/goods.ts';
import { Inventory } from '../../items/inventory.ts';
import { Item } from '../../items/item.ts';
import { Barterer } from '../../trade/barterer.ts';
import { type Offer, sealOf, swap } from '../../trade/offer.ts';
import { noInvitation } from '../circle-rules.ts';
import { topic } from '../define-command.ts';
import { ChatLog } from '../log.ts';
import { findNamed, Targeting } from '../targeting.ts';
import { TradeReport } from '../trade-report.ts';

declare module '../../../engine/core/scene.ts' {
  interface SceneDefinition {
    /** The item that `/tip` gives. Without one, the game has no such command. */
    currency?: ItemPrefab;
  }
}

const command = topic('Trade');
const barters = (player: Entity): boolean => player.has(Barterer);
const NOT_TRADING = refuse('noExchange', 'You are not trading. Ask someone with /trade.');

/** A name with a count before or after it. Either may be missing. */
function counted(hint: string): Argument<{ name: string | undefined; count: number | undefined }> {
  return {
    hint,
    read(text) {
      const [, before, name, after] = /^(?:(\d+)(?:,? |$))?(.*?)(?:,? (\d+))?$/.exec(text) ?? [];
      const count = before ?? after;
      const whole = before && after ? `${name} ${after}` : name;
      return { value: { name: whole || undefined, count: count === undefined ? undefined : Number(count) }, rest: '' };
    },
  };
}

function otherPlayer(player: Entity, name: string | undefined) {
  const targeting = player.get(Targeting);
  const other = targeting.resolve(
    name,
    targeting.inSight().filter((each) => each.has(Player)),
  );
  return 'ok' in other || (other !== player && other.has(Player))
    ? other
    : refuse('noTarget', 'Choose another player.');
}

export function answerTrade(player: Entity, act: 'accept' | 'decline'): Reply {
  const barterer = player.find(Barterer);
  const inviters = barterer?.invitations ?? [];
  const inviter = inviters.at(-1);
  if (!barterer || !inviter || barterer.state.partner) return noInvitation();
  if (act === 'accept') return barterer.propose(inviter);
  barterer.callOff();
  for (const each of inviters) each.find(ChatLog)?.inform(`${nameOf(player)} declines to trade.`);
  return 'You decline to trade.';
}

function tip(player: Entity, name: string | undefined, amount: number | undefined): Reply {
  if (!amount) return refuse('usage', 'Say how much, as in /tip Bo 5');
  const other = otherPlayer(player, name);
  if ('ok' in other) return other;
  const ready = readiness(player);
  if (!ready.ok || !other.has(Inventory)) return ready.ok ? refuse('noRoom') : ready;
  const currency = player.world.scene.currency;
  const coins: Offer = new Map();
  let owed = amount;
  for (const stack of player.get(Inventory).all()) {
    const count =
      stack.prefab === currency?.id && !stack.hasTag('untradable') ? Math.min(owed, stack.get(Item).count) : 0;
    if (count > 0) coins.set(stack, { count, seal: sealOf(stack) });
    owed -= count;
  }
  const sum = `${amount} ${currency?.name ?? currency?.id}`;
  if (owed > 0) return refuse('cannotAfford', `You do not have ${sum}.`);
  const given = swap([other, new Map()], [player, coins]);
  if (!given.ok) return refuse('noRoom', `${nameOf(other)} has no room for that.`);
  other.find(ChatLog)?.inform(`${nameOf(player)} tips you ${sum}.`);
  return `You tip ${nameOf(other)} ${sum}.`;
}

export const TRADE_COMMANDS = [
  command({
    name: 'trade',
    synonyms: ['tr'],
    help: 'Asks a player nearby, by default your target, to trade.',
    args: { name: arg.optional(arg.text()) },
    when: barters,
    run(player, { name }) {
      const other = otherPlayer(player, name);
      if ('ok' in other) return other;
      const barterer = player.get(Barterer);
      const asked = barterer.propose(other);
      return !asked.ok || barterer.state.partner ? asked : `You ask ${nameOf(other)} to trade.`;
    },
  }),
  command({
    name: 'tradeaccept',
    synonyms: ['trade_accept'],
    help: 'Agrees to trade.',
    when: barters,
    run: (player) => answerTrade(player, 'accept'),
  }),
  command({
    name: 'tradedecline',
    synonyms: ['trade_decline', 'tradecancel'],
    help: 'Declines to trade, or calls off your trade.',
    when: barters,
    run: (player) =>
      player.get(Barterer).state.partner ? player.get(Barterer).callOff() : answerTrade(player, 'decline'),
  }),
  command({
    name: 'offer',
    help: 'Puts something that you carry on the table, by default the whole stack. A count of 0 takes it back.',
    args: { item: counted('[count] item') },
    when: barters,
    run(player, { item: { name = '', count } }) {
      const barterer = player.get(Barterer);
      if (!barterer.state.partner) return NOT_TRADING;
      const item = findNamed(player.get(Inventory).all(), name);
      return name && item ? barterer.offer(item, count) : refuse('notYours', `You carry no "${name}".`);
    },
  }),
  command({
    name: 'confirm',
    synonyms: ['tradeconfirm'],
    help: 'Agrees to the offers as they stand. When both agree, everything changes hands at once.',
    when: barters,
    run(player) {
      const barterer = player.get(Barterer);
      if (!barterer.state.partner) return NOT_TRADING;
      const agreed = player.get(TradeReport).isRead ? barterer.confirm() : refuse('offerChanged');
      return agreed.ok && barterer.state.partner ? 'You have confirmed.' : agreed;
    },
  }),
  command({
    name: 'tip',
    help: 'Gives money to a player in sight, by default your target.',
    args: { amount: counted('[name] amount') },
    when: (player) => player.has(Inventory) && player.world.scene.currency !== undefined,
    run: (player, { amount: { name, count } }) => tip(player, name, count),
  }),
];
