// A modal question.
import {draw, h} from './dom.js';
import {button} from './parts.js';

/**
 * Resolves to the one of `choices` that the user picks, or to null on Cancel or Escape. Each choice has a `title`.
 * The focus starts on the heading, so that a stray Enter picks nothing. The first choice is highlighted, or
 * Cancel if `prefersCancel`.
 */
export function askChoice(title, explanation, choices, cancelTitle = 'Cancel', prefersCancel = false) {
  const container = document.body.appendChild(document.createElement('div'));
  return new Promise((resolve) => {
    const finish = (choice) => {
      container.firstChild.close();
      container.remove();
      resolve(choice);
    };
    draw(container, [h('dialog', {id: 'question', 'aria-labelledby': 'question-title', oncancel: () => finish(null)},
        h('h2', {id: 'question-title', tabindex: '-1', autofocus: true}, title),
        h('p', {}, explanation),
        h('div.options', {},
            choices.map((choice, index) => button(choice.title, () => finish(choice), {class: index === 0 && !prefersCancel && 'primary'})),
            button(cancelTitle, () => finish(null), {id: 'question-cancel', class: prefersCancel && 'primary'})))]);
    container.firstChild.showModal();
  });
}
