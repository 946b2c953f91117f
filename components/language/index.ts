import './events.ts';

export type { LanguageView, ReadingView, Skill } from '../../engine/play/language-view.ts';
export { LanguageDocument, type Page } from './document.ts';
export { LanguageKnowledge } from './knowledge.ts';
export { meetText, type Passage, textFor } from './passage.ts';
export { LanguagePrimer } from './primer.ts';
export { Reading } from './reading.ts';
export { findLanguage, languagesOf } from './scene-languages.ts';
export { LanguageTeacher } from './teacher.ts';
