// Inside the workbench a report keeps its filters and its place when it is made anew, and a row leads to its working.
if (window.parent !== window) {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const FILTERS = ".toolbar input, .toolbar select";
  const tell = (message) => window.parent.postMessage(message, "*");
  const view = () => ({
    filters: all(FILTERS).map((control) => control.value),
    sorts: all("th").map((head) => head.querySelector("button") && head.getAttribute("aria-sort")),
    workings: all("tr.working.open").map((row) => row.id),
    top: window.scrollY,
  });

  const restore = ({ filters, sorts, workings, top }) => {
    all(FILTERS).forEach((control, index, controls) => {
      const value = controls.length === filters.length ? filters[index] : "";
      if (value && (!control.options || [...control.options].some((option) => option.value === value))) {
        control.value = value;
        control.dispatchEvent(new Event("input", { bubbles: true }));
      }
    });
    all("th").forEach((head, index, heads) => {
      const wanted = heads.length === sorts.length && sorts[index];
      for (let tries = 0; wanted && tries < 2 && head.getAttribute("aria-sort") !== wanted; tries++) {
        head.querySelector("button")?.click();
      }
    });
    all("a.opens").filter((link) => workings.includes(link.hash.slice(1)))
      .forEach((link) => link.getAttribute("aria-expanded") === "false" && link.click());
    window.scrollTo(0, top);
  };

  const link = (row) => {
    const working = Object.assign(document.createElement("a"), { href: "#", className: "to-working", textContent: "Working" });
    working.setAttribute("aria-label", `Working of ${row.dataset.file}`);
    working.addEventListener("click", (event) => {
      event.preventDefault();
      tell({ view: view(), open: row.dataset.file });
    });
    const line = document.createElement("small");
    line.append(working);
    row.querySelector("th").append(line);
  };

  window.addEventListener("message", ({ source, data }) => {
    if (source !== window.parent) return;
    all("tr[data-file]").forEach(link);
    if (data.view) restore(data.view);
    for (const type of ["input", "click", "scrollend"]) document.addEventListener(type, () => tell({ view: view() }));
  }, { once: true });
  tell({ ready: true });
}
