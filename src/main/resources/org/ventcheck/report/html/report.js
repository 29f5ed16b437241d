"use strict";
// A report reads whole without this script. It adds sorting, filtering and workings that open in place.
(() => {
  const FOLD = 25;

  function element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  const text = (node) => node.textContent.replace(/\s+/g, " ").trim();

  function focus(node) {
    node.tabIndex = -1;
    node.focus();
  }

  function workings(table) {
    const links = [...table.querySelectorAll("a.opens")];
    const rowOf = (link) => document.getElementById(link.hash.slice(1));
    const rows = [...table.querySelectorAll("tr.working")];
    const all = element("button", { type: "button" });
    const allOpen = () => rows.every((row) => row.classList.contains("open"));
    const show = () => {
      links.forEach((link) => link.setAttribute("aria-expanded", rowOf(link).classList.contains("open")));
      all.textContent = allOpen() ? "Close all workings" : "Open all workings";
    };
    for (const link of links) {
      const toggle = (event) => {
        event.preventDefault();
        rowOf(link).classList.toggle("open");
        show();
      };
      link.setAttribute("role", "button");
      link.setAttribute("aria-controls", rowOf(link).id);
      link.addEventListener("click", toggle);
      link.addEventListener("keydown", (event) => event.key === " " && toggle(event));
    }
    all.addEventListener("click", () => {
      const open = !allOpen();
      rows.forEach((row) => row.classList.toggle("open", open));
      show();
    });
    const hint = element("span", { className: "muted" }, "What is open is printed.");
    table.parentElement.before(element("div", { className: "toolbar" }, all, hint));
    show();
  }

  function sorting(table, heads, refresh) {
    const body = table.tBodies[0];
    const rows = [...body.rows];
    const collator = new Intl.Collator("en", { numeric: true });
    heads.forEach((head, column) => {
      if (head.classList.contains("bars")) return;
      const numeric = head.classList.contains("number");
      const button = element("button", { type: "button" }, ...head.childNodes);
      head.append(button);
      button.addEventListener("click", () => {
        const before = head.getAttribute("aria-sort");
        const sign = (before ? before === "ascending" : numeric) ? -1 : 1;
        heads.forEach((other) => other.removeAttribute("aria-sort"));
        head.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
        const keyed = rows.map((row) => ({ row, key: numeric ? row.cells[column].dataset.key : text(row.cells[column]) }));
        // A row with no figure goes last either way: unknown is not zero.
        keyed.sort((a, b) =>
          !a.key || !b.key ? !a.key - !b.key : sign * (numeric ? a.key - b.key : collator.compare(a.key, b.key)));
        body.replaceChildren();
        keyed.forEach((each) => body.append(each.row));
        refresh();
      });
    });
  }

  /** Adds the filters, and folds a long table on the screen. Gives back the function that applies both. */
  function filtering(table, heads) {
    const rows = [...table.tBodies[0].rows];
    const search = element("input", { type: "search" });
    const toolbar = element("div", { className: "toolbar" }, element("label", {}, "Find", search));
    const tests = [(row) => !search.value || text(row).toLowerCase().includes(search.value.trim().toLowerCase())];
    heads.forEach((head, column) => {
      if (!("choice" in head.dataset)) return;
      const values = [...new Set(rows.map((row) => text(row.cells[column])))].filter(Boolean).sort();
      const select = element("select", {}, new Option("all", ""), ...values.map((value) => new Option(value, value)));
      toolbar.append(element("label", {}, text(head), select));
      tests.push((row) => !select.value || text(row.cells[column]) === select.value);
    });
    const status = element("p", { className: "shown muted" });
    status.setAttribute("role", "status");
    const more = element("button", { type: "button", className: "screen-only" });
    let room = rows.length > FOLD + 5 ? FOLD : Infinity;
    const apply = () => {
      let shown = 0;
      for (const row of [...table.tBodies[0].rows]) {
        row.hidden = !tests.every((test) => test(row));
        row.classList.toggle("folded", !row.hidden && ++shown > room);
      }
      status.textContent = shown === rows.length ? "" : `Filtered: ${shown} of ${rows.length} rows match.`;
      more.textContent = `Show all ${shown} rows`;
      more.hidden = shown <= room;
    };
    more.addEventListener("click", () => {
      const next = table.querySelector(".folded");
      room = Infinity;
      apply();
      focus(next);
    });
    toolbar.addEventListener("input", apply);
    toolbar.addEventListener("change", apply);
    table.parentElement.before(toolbar, status);
    table.parentElement.after(more);
    apply();
    return apply;
  }

  function folding(list) {
    const items = [...list.children];
    const room = Number(list.dataset.fold ?? FOLD);
    if (items.length <= room + 5) return;
    const rest = items.slice(room);
    rest.forEach((item) => item.classList.add("folded"));
    const more = element("button", { type: "button" }, `Show ${rest.length} more`);
    const toolbar = element("div", { className: "toolbar" }, more);
    more.addEventListener("click", () => {
      rest.forEach((item) => item.classList.remove("folded"));
      toolbar.remove();
      focus(rest[0]);
    });
    (list.closest(".scroll") ?? list).after(toolbar);
  }

  // The list of files is known last, and read first.
  const list = document.getElementById("all");
  if (list) document.querySelector("main").prepend(list);

  document.querySelectorAll("ul.findings, ul.alike, .tabled tbody").forEach(folding);
  document.querySelectorAll("table[data-workings]").forEach(workings);
  document.querySelectorAll("table[data-sift]").forEach((table) => {
    const heads = [...table.tHead.rows[0].cells];
    if (table.tBodies[0].rows.length > 1) sorting(table, heads, filtering(table, heads));
  });
})();
