import {
  charactersPanel,
  chatPanel,
  definePresentation,
  inventoryPanel,
  languagesPanel,
  scrollPanel,
  tradePanel,
} from 'runegate/browser';
import { people } from './looks/people.ts';
import { portals } from './looks/portals.ts';
import { things } from './looks/things.ts';
import { guesses, panels, reasons } from './panels/index.ts';
import { icon, itemIds } from './pictures/items.ts';
import { portrait } from './pictures/traveller.ts';
import { reactions } from './reactions.ts';
import { valeAir } from './sounds/ambience.ts';
import { learning, rustle } from './sounds/effects.ts';
import { fonts, theme } from './theme.ts';
import { cavern } from './worlds/cavern.ts';
import { vale } from './worlds/vale.ts';

const shapes = ['wanderer', 'fox', 'owl', 'stag'] as const;

/** How the demo looks and sounds. Every picture is drawn in code, and every sound is made in it. */
export default definePresentation({
  title: 'Runegate',
  looks: { ...people, ...portals, ...things },
  icons: Object.fromEntries([...itemIds.map((id) => [id, icon(id)]), ...shapes.map((id) => [id, portrait(id)])]),
  worlds: { surface: vale, cave: cavern },
  notices: reactions,
  panels: [
    scrollPanel({ page: rustle, word: learning.word }),
    inventoryPanel(),
    tradePanel(),
    charactersPanel(),
    languagesPanel(),
    ...panels,
    chatPanel(),
  ],
  guesses,
  reasons,
  theme,
  fonts,
  // The cave's ambience is made on the way down, behind the veil.
  preload: [valeAir, learning.level, learning.word],
  sight: 18,
});
