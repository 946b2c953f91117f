/** The reasons of the built-in components whose names do not make a good sentence. */
const REASONS: Readonly<Record<string, string>> = {
  noTarget: '',
  noSuchAction: '',
  immobile: 'You cannot do that just now.',
  outOfReach: 'That is too far away.',
  notYours: 'That is not yours.',
  notThere: 'That is no longer there.',
  noRoom: 'There is no room for that.',
  badCount: 'You do not have that many.',
  sleeping: 'Fast asleep.',
  busy: 'Busy just now.',
  disabled: 'Not just now.',
  untradable: 'That cannot be traded.',
  mimic: 'That is not what it seems.',
  unwanted: 'That is not wanted.',
  cannotAfford: 'You do not have the price.',
  offerChanged: 'The offer has changed. Look again before you agree.',
  underground: 'That does not work underground.',
  insideItself: 'A bag cannot go inside itself.',
  irreplaceable: 'That is too precious to part with.',
  bound: 'That is bound to its pet.',
  nothingToSee: 'There is nothing special to see.',
  tooDeep: 'That is too many bags within bags.',
  alreadyLearned: 'You have learnt this already.',
  nothingToLearn: 'There is nothing more to learn here.',
};

/** "outOfReach" and "out-of-reach" both become "Out of reach." */
function sentence(reason: string): string {
  const words = reason.replace(/(?<=\p{Ll})\p{Lu}/gu, (letter) => ` ${letter.toLowerCase()}`).replace(/[-_]/g, ' ');
  return `${words.charAt(0).toUpperCase()}${words.slice(1)}${/[.!?]$/.test(words) ? '' : '.'}`;
}

/** A sentence for a refusal that came without one. It is empty where the refusal shows for itself. */
export function explainReason(reason: string): string {
  return REASONS[reason] ?? sentence(reason);
}
