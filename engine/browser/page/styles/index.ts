import { layout } from './layout.ts';
import { overlays } from './overlays.ts';
import { paper } from './paper.ts';
import { widgets } from './widgets.ts';

/** The built-in rules. They are text, so that a game needs no bundler that knows CSS. */
export const styles = layout + paper + widgets + overlays;
