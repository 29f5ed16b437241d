// The first page: the folder's facilities by year, and all else that lies in it.
import {post} from '../lib/api.js';
import {draw, h} from '../lib/dom.js';
import {takeMessage} from '../lib/kept.js';
import {mirror} from '../lib/live.js';
import {moveIn} from '../lib/moving.js';
import {button, failures, labelled, options, quiet} from '../lib/parts.js';
import {downloads, fileAddress} from '../lib/reports.js';
import {problemLine, registerNotice, when} from '../lib/standing.js';
import {acceptDrops, pickers, store, told} from '../lib/uploads.js';
import {years} from './years.js';

const state = {data: null, busy: true, faults: [], errors: [], status: '', removed: '', stopped: false};
const act = mirror('/ui/folder', state, drawPage);

function take(files) {
  act(async () => {
    state.status = told(await store(await files));
  });
}

function remove(name) {
  act(async () => {
    await post('/ui/folder/remove', {names: [name]});
    Object.assign(state, {status: `${name} is removed.`, removed: name});
  });
}

function bringBack({file, version}) {
  act(async () => {
    await post('/ui/folder/restore', {name: file, version});
    state.status = `${file} is back.`;
  });
}

function notTaken(list) {
  const dismiss = (names) => act(() => post('/ui/folder/dismiss', {names}));
  return list.length > 0 && h('section.notice.doubt', {id: 'not-taken', 'aria-label': 'Not taken'},
      h('div.heading', {}, h('strong', {}, 'These were not taken into the folder'),
          quiet('Clear this list', '', () => dismiss(list.map(({file}) => file)))),
      h('ul.plain', {}, list.map((problem) => h('li', {}, problemLine(problem)))));
}

function fileItem(file, about) {
  return h('li', {key: file.file},
      h('span', {}, h('a', {href: fileAddress(file.file)}, file.file), about && h('small', {}, ` ${about}`)),
      quiet('Remove', file.file, () => remove(file.file)));
}

function judging({files, register, choices}) {
  const choose = (choice) => act(() => post('/ui/folder/choose', choice));
  const ticked = choices.packs.filter((pack) => pack.chosen).map(({id}) => id);
  const tick = (pack) => h('label.tick', {key: pack.id}, h('input', {
    type: 'checkbox', id: `with.${pack.id}`, checked: pack.chosen, disabled: pack.fixed,
    onchange: () => {
      pack.chosen = !pack.chosen;
      choose({with: pack.chosen ? [...ticked, pack.id] : ticked.filter((id) => id !== pack.id)});
    },
  }), pack.title);
  return [
    h('h2', {}, 'Register'),
    register ?
        h('ul.files', {id: 'register'}, files.filter(({kind}) => kind === 'register')
            .map((file) => fileItem(file, file.file !== register && 'is not used, as the one above is'))) :
        h('p.muted', {}, 'Regulators: add your register of approvals and waivers like any other file. Without it, no approval is checked.'),
    h('h2', {}, 'Rules'),
    choices.packs.length > 0 && h('fieldset.packs', {}, h('legend', {}, 'Also judge every file by'), choices.packs.map(tick)),
    labelled('gwp', 'Warming potentials', h('select', {id: 'gwp', value: choices.gwp, onchange: (event) => {
      choices.gwp = event.target.value;
      choose({gwp: choices.gwp});
    }}, options(choices.gwps))),
  ];
}

function rest({files, removed}) {
  const others = files.filter(({kind}) => kind === 'other');
  return [
    others.length > 0 && h('details.more', {id: 'others'}, h('summary', {}, `Other files (${others.length})`),
        h('ul.files', {}, others.map((file) => fileItem(file, file.problems[0]?.message)))),
    removed.length > 0 && h('details.more', {id: 'removed'}, h('summary', {}, `Removed files (${removed.length})`),
        h('ul.files', {}, removed.map((file) => h('li', {key: file.file},
            h('span', {}, h('a', {href: fileAddress(file.file)}, file.file), h('small', {}, ` saved ${when(file.saved)}`)),
            quiet('Bring back', file.file, () => bringBack(file)))))),
  ];
}

function welcome() {
  return h('div.empty', {id: 'welcome'},
      h('h2', {}, 'No facility files yet'),
      h('p', {}, 'Ventcheck recalculates the methane and nmVOC that an offshore facility reports, and shows the rule behind ',
          'each figure. It runs on this machine, and your files go nowhere else.'),
      h('p', {}, 'Drop workbooks, other facility files or whole folders anywhere on this page, or ',
          h('a', {href: '/survey'}, 'start a new survey'), '.'));
}

function stop() {
  act(async () => {
    await post('/ui/stop', {});
    state.status = 'Ventcheck has stopped. You may close this tab.';
  });
}

function drawPage() {
  const {data} = state;
  const undoable = state.status === `${state.removed} is removed.` && data?.removed.find(({file}) => file === state.removed);
  const any = data?.files.some(({kind}) => kind === 'submission');
  draw(document.getElementById('page'), [
    h('div', {id: 'desk', 'aria-busy': String(state.busy)},
        h('div.heading', {}, h('h1', {}, 'Facilities'),
            h('div.toolbar', {}, pickers(take), h('a.button.primary', {id: 'new', href: '/survey'}, 'New survey'))),
        data && h('p.muted', {id: 'path'}, 'In the folder ', h('code', {}, data.path), '. A file that you save there is checked at once.'),
        h('p.status.afloat', {id: 'status', role: 'status'},
            state.status, undoable && [' ', quiet('Bring it back', '', () => bringBack(undoable))]),
        failures([...state.faults, ...state.errors]),
        data && [
          registerNotice(data.registerProblems),
          notTaken(data.notTaken),
          h('div.desk', {},
              h('div', {}, any ? years(data, remove, drawPage) : welcome(), rest(data)),
              h('div.tray', {}, judging(data), any && downloads(data.fleet, state, act),
                  data.stoppable && h('p.stop', {}, button('Stop Ventcheck', stop, {id: 'stop'})))),
        ]),
  ]);
}

acceptDrops(take);
act(async () => {
  state.status = await moveIn().catch((thrown) => thrown.lost ? '' : Promise.reject(thrown)) || takeMessage();
});
