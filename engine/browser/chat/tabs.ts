import { EditField } from '../../chat/edit-field.ts';
import type { HistoryLine } from '../../chat/history.ts';
import { h } from '../page/dom.ts';

/** One tab of the chat panel. */
export interface ChatTab {
  title: string;
  /** Goes before plain text typed in this tab, such as `/group`. Without one, plain text is said aloud. */
  defaultCommand?: string;
  /** The lines that it shows, besides errors and answers. The default is all but `network`. */
  channels?: readonly HistoryLine['channel'][];
  /** Hides the tab until the player belongs to one of its channels or has a line of one. */
  optional?: boolean;
}

export const STANDARD_TABS: readonly ChatTab[] = [
  { title: 'All' },
  { title: 'Nearby', channels: ['say', 'shout', 'emote'] },
  { title: 'Tells', defaultCommand: '/reply', channels: ['tell', 'friends'], optional: true },
  { title: 'Team', defaultCommand: '/team', channels: ['team'], optional: true },
  { title: 'Group', defaultCommand: '/group', channels: ['group', 'groupEmote'], optional: true },
  { title: 'Guild', defaultCommand: '/guild', channels: ['guild', 'guildEmote'], optional: true },
  { title: 'Network', channels: ['network'], optional: true },
];

/** The row of tabs. Each keeps its own default command and recall. */
export class TabStrip {
  readonly element = h('div', { class: 'rg-chat-tabs', role: 'tablist', 'aria-label': 'Channels' });
  readonly #tabs: { tab: ChatTab; field: EditField; button: HTMLButtonElement }[];
  readonly #changed: () => void;
  #current: { tab: ChatTab; field: EditField; button: HTMLButtonElement };

  constructor(tabs: readonly ChatTab[], changed: () => void) {
    this.#changed = changed;
    this.#tabs = tabs.map((tab, index) => {
      const button = h('button', { type: 'button', role: 'tab', hidden: tab.optional }, tab.title);
      button.addEventListener('click', () => this.#select(index));
      return { tab, button, field: new EditField({ defaultCommand: tab.defaultCommand }) };
    });
    const [first] = this.#tabs;
    if (!first) throw new Error('The chat panel needs at least one tab. Leave out `tabs` for the standard ones.');
    this.#current = first;
    this.#mark();
    this.element.append(...this.#tabs.map(({ button }) => button));
    // The caret stays in the field while a tab is clicked.
    this.element.addEventListener('mousedown', (event) => event.preventDefault());
    this.element.addEventListener('keydown', (event) => this.#turn(event));
  }

  get field(): EditField {
    return this.#current.field;
  }

  /** Whether the current tab shows a line of this channel. */
  shows(channel: HistoryLine['channel']): boolean {
    if (channel === 'error' || channel === 'system') return true;
    return this.#current.tab.channels?.includes(channel) ?? channel !== 'network';
  }

  /** Brings out the optional tabs of a channel. */
  reveal(channel: HistoryLine['channel']): void {
    for (const { tab, button } of this.#tabs) if (tab.channels?.includes(channel)) button.hidden = false;
  }

  #turn(event: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const shown = this.#tabs.filter(({ button }) => !button.hidden);
    const next = step && shown.at((shown.indexOf(this.#current) + step) % shown.length);
    if (!next) return;
    this.#select(this.#tabs.indexOf(next));
    next.button.focus();
  }

  #select(index: number): void {
    this.#current = this.#tabs[index] ?? this.#current;
    this.#mark();
    this.#changed();
  }

  #mark(): void {
    for (const { button } of this.#tabs) {
      button.ariaSelected = String(button === this.#current.button);
      button.tabIndex = button === this.#current.button ? 0 : -1;
    }
  }
}
