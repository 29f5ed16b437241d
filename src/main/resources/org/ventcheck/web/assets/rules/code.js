// The Ace editor, which is fetched when a file is first shown. The page draws an empty box, and this fills it.
import {h} from '../lib/dom.js';
import {isName, offers} from './completion.js';
import {edit, refresh, save, state} from './state.js';

const PARTS = ['ext-language_tools.js', 'ext-searchbox.js', 'mode-drools.js', 'mode-yaml.js'];

/** These would fetch parts of Ace that the server does not have. */
const LEFT_OUT = ['showSettingsMenu', 'openCommandPalette', 'gotoline', 'modeSelect'];

/** By file name, so that each file keeps its own caret and its own steps to undo. */
const sessions = new Map();

const holder = document.createElement('div');

let loading = null;
let failed = false;
let editor = null;
let shown = null;
let wantedLine = null;
let setting = false;

function load(name) {
  return new Promise((onload, onerror) => {
    const address = `/ace/${name}`;
    // The stylesheet goes first, so that the page's own colours win.
    document.head.prepend(name.endsWith('.css') ?
        Object.assign(document.createElement('link'), {rel: 'stylesheet', href: address, onload, onerror}) :
        Object.assign(document.createElement('script'), {src: address, onload, onerror}));
  });
}

function textBefore() {
  const {row, column} = editor.getCursorPosition();
  return editor.session.getTextRange({start: {row: 0, column: 0}, end: {row, column}});
}

const completer = {
  triggerCharacters: ['.'],
  get identifierRegexps() {
    return [isName(shown.name, textBefore()) ? /[\p{L}\p{N}_.-]/u : /[\p{L}\p{N}_$]/u];
  },
  getCompletions(ignored, session, position, prefix, give) {
    // A list that opens by itself has nothing chosen, so that Enter still ends the line.
    editor.completer.autoSelect = !editor.completer.autoShown;
    give(null, state.lint?.words ? offers(state.lint.words, shown.name, textBefore()) : []);
  },
};

/** Windows reports AltGr as Ctrl and Alt. What is typed with it, such as { [ $ @ and €, is never a command. */
function letAltGrType(event) {
  if ((event.getModifierState('AltGraph') || (event.ctrlKey && event.altKey)) && (event.key.length === 1 || event.key === 'Dead')) {
    event.stopPropagation();
  }
}

async function create() {
  await Promise.all([load('ace.css'), load('ace.js')]);
  const ace = window['ace'];
  // Ace would otherwise write styles into the page, which its content security policy forbids.
  ace.config.set('useStrictCSP', true);
  await Promise.all(PARTS.map(load));
  const box = Object.assign(document.createElement('div'), {id: 'ace'});
  box.addEventListener('keydown', letAltGrType, true);
  editor = ace.edit(box, {
    enableKeyboardAccessibility: true, enableBasicAutocompletion: [completer], enableLiveAutocompletion: [completer],
    liveAutocompletionThreshold: 2, showPrintMargin: false, showFoldWidgets: false, displayIndentGuides: false,
    dragEnabled: false, enableMobileMenu: false, fontSize: 13,
  });
  holder.append(box);
  // The list of offers would otherwise lie outside the page's main part, and hold a stop for the Tab key.
  const list = Object.assign(ace.require('ace/autocomplete').Autocomplete.for(editor), {editor, parentNode: holder});
  list.getPopup().textInput.getElement().tabIndex = -1;
  editor.textInput.getElement().id = 'text';
  editor.renderer.setScrollMargin(6, 6);
  editor.commands.removeCommands(Object.fromEntries(LEFT_OUT.map((name) => [name, name])));
  editor.commands.addCommand({name: 'save', bindKey: {win: 'Ctrl-S', mac: 'Command-S'}, exec: save, readOnly: true});
}

function sessionOf(name, text) {
  if (!sessions.has(name)) {
    const rules = name.endsWith('.drl');
    const session = window['ace'].createEditSession(text);
    session.setOptions({useWorker: false, newLineMode: 'unix', useSoftTabs: true, tabSize: rules ? 4 : 2});
    session.setMode(rules ? 'ace/mode/drools' : 'ace/mode/yaml');
    // One key can make several changes. The page hears of them when all are made.
    session.on('change', () => {
      if (!setting && !session.pending) {
        session.pending = true;
        queueMicrotask(() => {
          session.pending = false;
          edit(name, session.getValue());
        });
      }
    });
    sessions.set(name, session);
  }
  return sessions.get(name);
}

/** The box for a file. Each of its `messages` has a `line`, a `kind` and a `text`. */
export function codeBox(name, text, readOnly, messages) {
  shown = {name, text, readOnly, messages};
  loading ??= create().catch((error) => {
    console.error(error);
    failed = true;
  }).then(refresh);
  return failed ?
      h('p.notice.bad', {}, 'The code editor could not be fetched. Reload the page; your edits are kept.') :
      h('div.code', {id: 'code', 'data-foreign': true, 'aria-busy': String(!editor)});
}

/** Puts the caret on a line at the next drawing; on line 0 it stays where it was. */
export function goTo(line) {
  wantedLine = line;
}

/** Brings the editor up to date, after the page is drawn. */
export function fillCodeBox() {
  const box = document.getElementById('code');
  if (!box || !editor) {
    return;
  }
  const {name, text, readOnly, messages} = shown;
  const session = sessionOf(name, text);
  if (!session.pending && session.getValue() !== text) {
    setting = true;
    session.markUndoGroup();
    session.doc.setValue(text);
    setting = false;
  }
  if (editor.session !== session) {
    editor.setSession(session);
  }
  editor.setOptions({readOnly, textInputAriaLabel: name});
  editor.textInput.setAriaLabel();
  // While lint is at work, Ace moves the old marks along with their lines.
  if (!state.linting) {
    session.setAnnotations(messages.map(({line, kind, text: said}) =>
      ({row: Math.min(Math.max(line, 1), session.getLength()) - 1, type: kind, text: said})));
  }
  if (holder.parentNode !== box) {
    box.append(holder);
    editor.resize(true);
  }
  if (wantedLine !== null) {
    if (wantedLine > 0) {
      editor.gotoLine(wantedLine, 0, false);
    }
    wantedLine = null;
    box.scrollIntoView({block: 'nearest'});
    editor.focus();
  }
}
