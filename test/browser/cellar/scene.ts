import {
  Component,
  definePrefab,
  defineScene,
  Interactor,
  LanguageDocument,
  LanguageKnowledge,
  LanguagePrimer,
  Locomotor,
} from 'runegate';
import { skarn } from 'runegate/language';

export const LETTER = 'The gate opens at dawn. Burn the granary, and bring the key to the old well.';

class Lamp extends Component {
  static readonly id = 'lamp';
  state = { lit: false, fuel: 60, label: 'brass', marks: new Map([['maker', [1, 2]]]) };

  actions() {
    return [{ id: 'light', label: 'Light', run: () => this.toggle() }];
  }

  toggle() {
    this.state.lit = !this.state.lit;
  }

  update() {
    if (this.state.fuel < 0) throw new Error('A lamp cannot owe fuel.');
  }

  view() {
    return { lit: this.state.lit };
  }

  debug() {
    return this.state.lit ? 'burning' : 'cold';
  }
}

const reader = definePrefab('reader', (entity) => {
  entity.add(Locomotor);
  entity.add(Interactor);
  entity.add(LanguageKnowledge);
});

const lamp = definePrefab('lamp', (entity, props) => {
  entity.add(Lamp, props);
});

const scroll = definePrefab('scroll', (entity) => {
  const pages = [LETTER, 'We wait for you.'];
  entity.add(LanguageDocument, { language: skarn.id, title: 'Orders', pages, range: 30 });
});

const primer = definePrefab('primer', (entity) => {
  entity.add(LanguagePrimer, { language: skarn.id, levels: skarn.difficulty });
});

/** The player starts between a scroll and a primer, with a lamp out of reach to the east. */
export default defineScene({
  id: 'cellar',
  player: reader,
  languages: [skarn],
  prefabs: [lamp, scroll, primer],
  worlds: { cellar: { bounds: { x: -200, y: -20, width: 400, height: 40 } }, attic: {} },
  setup(world) {
    if (world.name === 'attic') return void world.spawnAt(lamp, { x: 0, y: 0 }, { label: 'tin' });
    world.spawnAt(scroll, { x: 0, y: -1.2 });
    world.spawnAt(primer, { x: -1.6, y: 0 });
    world.spawnAt(lamp, { x: 4.5, y: 0 });
  },
});
