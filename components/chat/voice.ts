import {
  type Channel,
  type ChatHook,
  type ChatMessage,
  chatMessage,
  type Flag,
  runHooks,
} from '../../engine/chat/message.ts';
import type { Refusal } from '../../engine/core/outcome.ts';
import { Component, OK, type Outcome, Player, refuse } from '../../engine/index.ts';
import { Health } from '../creatures/health.ts';
import { LanguageKnowledge } from '../language/knowledge.ts';
import { findLanguage } from '../language/scene-languages.ts';
import { notIn } from './circle-rules.ts';
import { Circles } from './circles.ts';
import { ChatLog } from './log.ts';
import { namesIn, onlineIn, playerName, reachableName, STAFF } from './names.ts';
import { preferencesOf } from './preferences.ts';
import { ChatRelay } from './relay.ts';

/** Where a line goes. `to` names the player that a tell is for. */
export interface SpeechOptions {
  channel?: Exclude<Channel, 'system' | 'error'>;
  to?: string;
  /** Shows the tag `[Whisper]`. */
  whisper?: boolean;
}

/** An action is seen and not heard, so it has neither language nor mood. */
const ACTIONS: readonly Channel[] = ['emote', 'groupEmote', 'guildEmote'];
const BUBBLED: readonly Channel[] = ['say', 'shout', 'emote'];

/** Makes messages of what a player says, and finds who is to hear them. */
export class Voice extends Component {
  static readonly id = 'voice';
  static readonly requires = [ChatLog];
  state = { team: null as string | null };
  readonly hooks: ChatHook[] = [];

  speak(text: string, { channel = 'say', to, whisper = false }: SpeechOptions = {}): Outcome {
    const { entity, world } = this;
    const { mood, language } = ACTIONS.includes(channel) ? { mood: null, language: null } : preferencesOf(entity);
    if (language && !(findLanguage(world, language) && entity.find(LanguageKnowledge)?.isFluent(language, 'speak'))) {
      return refuse('notFluent', 'You can no longer speak your chosen language. Choose another with /language.');
    }
    const sender = playerName(entity);
    const destination = to ?? this.#destinationOf(channel);
    const flags = this.#flags(channel, whisper);
    const message = runHooks(this.hooks, chatMessage({ sender, destination, channel, mood, language, flags, text }));
    if (!message) return refuse('blocked', 'Your line was not sent.');

    const audience = this.#audience(message);
    if (!Array.isArray(audience)) return audience;
    const listeners = [...new Set([sender, ...audience])];
    const names = message.language ? namesIn(world, message.text) : [];
    if (BUBBLED.includes(message.channel)) {
      for (const name of listeners) world.player(name)?.find(ChatLog)?.hear(message, names, entity);
    } else {
      world.get(ChatRelay).send({ message, names, to: listeners });
    }
    return OK;
  }

  #destinationOf(channel: Channel): string | null {
    if (channel === 'team') return this.state.team;
    return channel.startsWith('guild')
      ? (this.world.get(Circles).of(playerName(this.entity), 'guild')?.name ?? null)
      : null;
  }

  #flags(channel: Channel, whisper: boolean): Flag[] {
    const { entity } = this;
    const flags: (Flag | false | undefined)[] = [
      entity.get(Player).hasRole(STAFF) && 'staff',
      (entity.hasTag('dead') || entity.find(Health)?.dead) && 'dead',
      channel === 'team' && 'team',
      whisper && 'whisper',
    ];
    return flags.filter((flag) => typeof flag === 'string');
  }

  #audience({ channel, destination }: ChatMessage): string[] | Refusal {
    const { entity, world } = this;
    switch (channel) {
      case 'shout':
        return world.query(ChatLog).map(playerName);
      case 'team':
        if (destination === null) return refuse('noTeam', 'You are not on a team.');
        return world
          .query(Voice)
          .flatMap((each) => (each.get(Voice).state.team === destination ? playerName(each) : []));
      case 'tell': {
        const name = reachableName(world, destination ?? '');
        return typeof name === 'string' ? [name] : name;
      }
      case 'friends': {
        const online = [...preferencesOf(entity).friends].filter((name) => onlineIn(world, name));
        return online.length > 0 ? online : refuse('noFriends', 'None of your friends is online.');
      }
      case 'group':
      case 'groupEmote':
        return world.get(Circles).of(playerName(entity), 'group')?.members ?? notIn('group');
      case 'guild':
      case 'guildEmote':
        return world.get(Circles).of(playerName(entity), 'guild')?.members ?? notIn('guild');
      default:
        return world.get(ChatRelay).earshot(entity).map(playerName);
    }
  }
}
