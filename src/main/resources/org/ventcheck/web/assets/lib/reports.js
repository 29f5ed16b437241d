// A report in its frame, and its downloads. The server offers each with a `url`, a `download` address, `formats` and `tables`.
import {saveFrom} from './api.js';
import {h} from './dom.js';
import {button} from './parts.js';

export const fileAddress = (name) => `/file?name=${encodeURIComponent(name)}`;
export const surveyAddress = (name) => `/survey?file=${encodeURIComponent(name)}`;

const viewKey = () => `ventcheck.view ${location.pathname}${location.search}`;

// A report has no storage of its own, so its filters and its place on the screen are kept here.
window.addEventListener('message', ({source, data}) => {
  if (source === null || source !== document.getElementById('report')?.contentWindow) {
    return;
  }
  if (data.ready) {
    source.postMessage({view: JSON.parse(window.sessionStorage.getItem(viewKey()))}, '*');
  }
  if (data.view) {
    window.sessionStorage.setItem(viewKey(), JSON.stringify(data.view));
  }
  if (typeof data.open === 'string') {
    location.assign(`${fileAddress(data.open)}&from=queue`);
  }
});

export function reportFrame(report) {
  return h('iframe', {key: report.url, id: 'report', title: 'Report', src: report.url});
}

/** `act` does a piece of work, and `state.status` then says where the file is. */
export function downloads(report, state, act) {
  const save = (query) => () => act(async () => {
    state.status = `${await saveFrom(`${report.download}&${query}`)} is in your downloads.`;
  });
  const formats = report.formats.filter((format) => format.id !== 'csv');
  return [
    h('h2', {}, 'Download the report'),
    h('div.formats', {}, formats.map((format) => button(format.title, save(`format=${format.id}`), {id: `download.${format.id}`}))),
    h('h2', {}, 'Download a table as CSV'),
    h('ul.tables', {}, report.tables.map((table) => h('li', {},
        button(table.title, save(`format=csv&table=${table.id}`), {id: `table.${table.id}`, class: 'quiet'})))),
    h('p', {}, h('a', {id: 'print', href: report.url, target: '_blank', rel: 'noopener'}, 'Open the report in a tab, to print')),
  ];
}
