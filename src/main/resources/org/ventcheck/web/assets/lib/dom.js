// Pages describe what they show with h(), and draw() makes the document match. Elements that stay are kept, so that
// focus and the caret survive. Text only ever becomes a text node, never markup.

const drawn = new WeakMap();
let typedIn = null;

document.addEventListener('input', (event) => {
  const field = event.target;
  typedIn = field.type === 'text' || field.type === 'textarea' ? field : null;
}, true);
for (const type of ['change', 'blur']) {
  document.addEventListener(type, () => { typedIn = null; }, true);
}

// The second click of a double click would do a thing twice, or land on whatever has moved under the pointer.
document.addEventListener('click', (event) => {
  if (event.detail > 1 && event.target.closest('button:not([data-repeats]), label.button')) {
    event.preventDefault();
    event.stopPropagation();
  }
}, true);

/** Lets the next drawing change even the field that is being typed in. */
export function forgetTyping() {
  typedIn = null;
}

/**
 * Describes an element, as in h('p.lead', {id: 'intro'}, 'Text'). Children may be nested lists, and null or false
 * stands for nothing. `key` (or `id`) tells siblings apart, and `startOpen` sets how a <details> begins. What an
 * element with `data-foreign` holds is left to other code.
 */
export function h(selector, props, ...children) {
  const [tag, ...classes] = selector.split('.');
  const className = [...classes, props.class].filter(Boolean).join(' ');
  return {tag, props: {...props, class: className || null}, children};
}

export function draw(parent, children) {
  const wanted = flatten(children, '', new Map());
  const kept = new Map();
  for (const node of [...parent.childNodes]) {
    const before = drawn.get(node);
    if (before && wanted.has(before.key)) {
      kept.set(before.key, node);
    } else {
      node.remove();
    }
  }
  let next = parent.firstChild;
  for (const [key, child] of wanted) {
    const node = kept.get(key) ?? create(child);
    update(node, key, child);
    if (node === next) {
      next = next.nextSibling;
    } else {
      parent.insertBefore(node, next);
    }
  }
}

/** Brings an element into view, out of any closed <details>, and gives it or its first control the focus. */
export function reveal(element) {
  for (let above = element.closest('details'); above; above = above.parentElement.closest('details')) {
    above.open = true;
  }
  const control = element.matches('input, select, textarea, button, [tabindex]') ?
      element : element.querySelector('input, select, textarea, button');
  element.scrollIntoView({block: element.offsetHeight > window.innerHeight / 2 ? 'start' : 'center'});
  control?.focus({preventScroll: true});
}

function flatten(children, prefix, into) {
  children.forEach((child, index) => {
    if (Array.isArray(child)) {
      flatten(child, `${prefix}${index}.`, into);
    } else if (child !== null && child !== undefined && child !== false && child !== '') {
      const own = child.tag ? child.props.key ?? child.props.id : undefined;
      const place = `${child.tag}@${prefix}${index}`;
      const key = own === undefined ? place : `${child.tag}#${own}`;
      into.set(into.has(key) ? place : key, child);
    }
  });
  return into;
}

function create(child) {
  if (!child.tag) {
    return document.createTextNode('');
  }
  const element = document.createElement(child.tag);
  element.toggleAttribute('open', Boolean(child.props.startOpen));
  return element;
}

function update(node, key, child) {
  const before = drawn.get(node)?.props ?? {};
  drawn.set(node, {key, props: child.props});
  if (!child.tag) {
    if (node.data !== String(child)) {
      node.data = child;
    }
    return;
  }
  if (!child.props['data-foreign']) {
    draw(node, child.children);
  }
  for (const name of Object.keys({...before, ...child.props})) {
    const value = child.props[name];
    if (name.startsWith('on') || name === 'checked') {
      node[name] = value ?? null;
    } else if (name === 'value' && child.tag !== 'option') {
      if (node !== typedIn && node.value !== value) {
        node.value = value;
      }
    } else if (value !== before[name] && name !== 'key' && name !== 'startOpen') {
      if (value === null || value === undefined || value === false) {
        node.removeAttribute(name);
      } else {
        node.setAttribute(name, value === true ? '' : value);
      }
    }
  }
}
