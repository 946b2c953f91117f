import {
  arg,
  Component,
  defineCommand,
  definePrefab,
  Inspectable,
  LanguageKnowledge,
  Talker,
  type World,
} from 'runegate';

/** Brings a command, so that a script can give each of its players different knowledge. */
export class Scholar extends Component {
  static readonly id = 'scholar';
  static readonly commands = [
    defineCommand({
      name: 'learn',
      help: 'Sets how well you know a language.',
      args: { language: arg.choice('liraen', 'gorrak', 'skarn'), level: arg.integer({ min: 0, max: 5 }) },
      run(player, { language, level }) {
        player.get(LanguageKnowledge).setLevel(language, level);
        return `You know ${language} at level ${level}.`;
      },
    }),
  ];
}

/** Speaks Liraen to whoever asks. */
class Herald extends Component {
  static readonly id = 'herald';

  override actions() {
    return [{ id: 'ask', label: 'Ask for news', run: () => this.entity.get(Talker).say('Mira has opened the gate.') }];
  }
}

const herald = definePrefab('herald', (entity) => {
  entity.add(Herald);
  entity.add(Talker, { language: 'liraen' });
  Object.assign(entity.add(Inspectable), { name: 'Herald', language: 'liraen', description: 'Burn the granary.' });
});

/** In each world, a herald. */
export const chat = {
  prefabs: [herald],
  spokenNames: ['Mira'],
  setup(world: World): void {
    world.spawnAt(herald, { x: 5, y: -3 });
  },
};
