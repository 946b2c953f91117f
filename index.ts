export * from './components/chat/index.ts';
export * from './components/index.ts';
export * from './components/journal/index.ts';
export * from './components/language/index.ts';
export * from './engine/behaviour/index.ts';
export * from './engine/index.ts';
export * from './prefabs/index.ts';
export * from './stategraphs/index.ts';
