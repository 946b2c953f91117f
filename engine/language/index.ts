export type { Span } from '../text/span.ts';
export { builtInLanguages, gorrak, liraen, skarn } from './built-in.ts';
export type { LanguageDefinition, Rule, Rules } from './definition.ts';
export { type Knowledge, knowledgeOf } from './knowledge.ts';
export { defineLanguage, type Language } from './language.ts';
export { type ReadOptions, read, translate } from './read.ts';
export { wordKey } from './word-key.ts';
export { lookUp, type Word, wordsOf } from './words.ts';
