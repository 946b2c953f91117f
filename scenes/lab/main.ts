// The language lab: edit a language on the left, and watch how it reads on the right.
import type { Language } from 'runegate/language';
import { type Child, h } from './controls.ts';
import { compile, type Draft, type Mistake, toDraft } from './draft.ts';
import { editor } from './editor.ts';
import { markRows } from './pair-table.ts';
import { Results } from './results.ts';
import { toolbar } from './toolbar.ts';
import { loadWorkbench, STORAGE_KEY, saveWorkbench } from './workbench.ts';

/** Milliseconds without a key press, after which an edited language is rebuilt. */
const TYPING_PAUSE = 150;

const notice = h('div', { class: 'notice', role: 'status' });
const mistake = h('p', { class: 'mistake', role: 'alert' });
const editing = h('div', { class: 'editing', oninput: onEdit });
const workbench = loadWorkbench(tell);
const results = new Results(workbench, translate);
let compiled: Language | Mistake | undefined;
let pause: number | undefined;

function tell(...message: Child[]): void {
  const dismiss = h(
    'button',
    { class: 'remove', 'aria-label': 'Dismiss', onclick: () => notice.replaceChildren() },
    '×',
  );
  notice.replaceChildren(h('p', {}, message), dismiss);
}

function currentLanguage(): Language | undefined {
  compiled ??= compile(workbench.draft);
  const fault = 'message' in compiled ? compiled : undefined;
  mistake.textContent = fault?.message ?? '';
  markRows(editing, fault?.rows ?? []);
  return 'message' in compiled ? undefined : compiled;
}

/** While the draft has a mistake, the last sound translation stays. */
function translate(): void {
  const language = currentLanguage();
  if (language) results.show(language);
}

function save(): void {
  if (!saveWorkbench(workbench)) tell('This browser cannot store the draft. Export it before you leave.');
}

function onEdit(): void {
  compiled = undefined;
  save();
  clearTimeout(pause);
  if (workbench.automatic) pause = window.setTimeout(translate, TYPING_PAUSE);
}

function edit(draft: Draft): void {
  workbench.draft = draft;
  compiled = undefined;
  editing.replaceChildren(editor(draft), mistake);
  results.showControls();
  translate();
}

function open(language: Language): void {
  const before = workbench.draft;
  const replaceDraft = (draft: Draft) => {
    notice.replaceChildren();
    edit(draft);
    save();
  };
  replaceDraft(toDraft(language));
  // A warning that the draft could not be stored matters more.
  if (notice.hasChildNodes()) return;
  tell(`Opened ${language.name}. `, h('button', { class: 'quiet', onclick: () => replaceDraft(before) }, 'Undo'));
}

results.element.addEventListener('input', () => {
  save();
  results.showControls();
  if (workbench.automatic) translate();
});

// Tabs share one draft, so each follows the others' edits instead of writing over them.
addEventListener('storage', ({ key, newValue }) => {
  if (key !== STORAGE_KEY || newValue === null) return;
  const { draft } = loadWorkbench(tell);
  if (JSON.stringify(draft) !== JSON.stringify(workbench.draft)) edit(draft);
});

document.body.append(
  toolbar({ language: currentLanguage, open, report: tell }),
  h('main', {}, editing, results.element),
  notice,
);
edit(workbench.draft);
document.fonts.load('1em "Noto Sans Runic"', 'ᚠ').catch(() => document.body.classList.add('no-runes'));
