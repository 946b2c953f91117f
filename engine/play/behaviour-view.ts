import type { AnimatorView } from '../behaviour/animator.ts';
import type { StateGraphView } from '../behaviour/state-graph.ts';

declare module './view.ts' {
  interface Views {
    animator: AnimatorView;
    'state-graph': StateGraphView;
  }
}
