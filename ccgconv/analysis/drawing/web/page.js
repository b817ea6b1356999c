// The header's controls, the keys, and which sentences are drawn.

const FIRST_DRAWN = 5;
// In pixels. A sentence of which less is in view does not count as the reader's.
const SLIVER = 40;

// Looked up in the header, since a sentence's ID could be any of these names.
const control = id => document.querySelector(`header #${id}`);
const settings = { terms: [], room: 0, hasArcs: true };
const sentences = new Map(), nearWindow = new Set(), byAnchor = new Map();

for (const section of document.querySelectorAll("section")) {
  const id = section.querySelector("h2").textContent;
  let anchor = id;
  for (let copy = 2; byAnchor.has(anchor); copy++) anchor = `${id}~${copy}`;
  const sentence = new Sentence(section, settings, anchor);
  sentences.set(section, sentence);
  byAnchor.set(anchor, sentence);
}

const shown = () => [...sentences.values()].filter(sentence => !sentence.section.hidden);

const windowTop = () => Math.max(document.querySelector("header").getBoundingClientRect().bottom, 0) + SLIVER;

function isInWindow({ section }) {
  const { top, bottom } = section.getBoundingClientRect();
  return bottom > windowTop() && top < innerHeight;
}

function firstInWindow() {
  const all = shown();
  let first = 0, last = all.length - 1;
  while (first < last) {
    const middle = Math.floor((first + last) / 2);
    if (all[middle].section.getBoundingClientRect().bottom > windowTop()) last = middle;
    else first = middle + 1;
  }
  return all[first];
}

// Sentences above the reader's may change their height.
function keepingPlace(change) {
  const section = firstInWindow()?.section, top = section?.getBoundingClientRect().top;
  change();
  if (section && scrollY) scrollBy(0, section.getBoundingClientRect().top - top);
}

function drawStale(some) {
  for (const sentence of some) {
    if (sentence.isStale && !sentence.section.hidden) sentence.draw();
  }
}

function changeAll(changes) {
  for (const sentence of sentences.values()) Object.assign(sentence, { isStale: true }, changes);
  drawStale([...shown().slice(0, FIRST_DRAWN), ...nearWindow]);
}

function measureRoom() {
  const header = document.querySelector("header");
  const room = header.clientWidth - 2 * Math.ceil(parseFloat(getComputedStyle(header).paddingLeft));
  if (room !== settings.room) {
    settings.room = room;
    changeAll({ needsFitting: true });
  }
}

function filter() {
  const needsWarning = control("only-warnings").checked;
  settings.terms = termsOf(control("filter").value);
  for (const [section, sentence] of sentences) {
    section.hidden = (needsWarning && !sentence.warnings.length) || !sentence.matches(settings.terms);
  }
  control("count").textContent = `${shown().length} of ${sentences.size} sentences`;
  changeAll({ needsFitting: true });
}

function goTo(sentence) {
  if (!sentence) return;
  if (sentence.section.hidden) {
    control("filter").value = "";
    control("only-warnings").checked = false;
    filter();
  }
  drawStale([sentence]);
  sentence.link.focus({ preventScroll: true });
  sentence.section.scrollIntoView();
}

function followLink() {
  const written = location.hash.slice(1);
  goTo(byAnchor.get(written) ?? [...byAnchor].find(([anchor]) => encodeURIComponent(anchor) === written)?.[1]);
}

function goBy(offset) {
  const all = shown(), focused = sentences.get(document.activeElement.closest("section"));
  goTo(focused && isInWindow(focused) ? all[all.indexOf(focused) + offset] : firstInWindow());
}

const watcher = new IntersectionObserver(entries => {
  for (const { isIntersecting, target } of entries) {
    if (isIntersecting) nearWindow.add(sentences.get(target));
    else nearWindow.delete(sentences.get(target));
  }
  keepingPlace(() => drawStale(nearWindow));
}, { rootMargin: "800px" });

control("filter").oninput = control("only-warnings").onchange = () => {
  filter();
  scrollTo(0, 0);
};
control("filter").onkeydown = event => {
  if (event.key === "Enter") {
    event.preventDefault();
    goTo(shown()[0]);
  }
};
control("only-warnings").parentElement.hidden = !document.querySelector("section .warning");
control("tables").onchange = event => {
  keepingPlace(() => document.body.classList.toggle("without-tables", !event.target.checked));
};
control("arcs").onchange = event => {
  settings.hasArcs = event.target.checked;
  keepingPlace(() => changeAll({}));
};
control("unfold-all").onclick = ({ target }) => {
  const isUnfolded = target.textContent === "Unfold all";
  target.textContent = isUnfolded ? "Fit all" : "Unfold all";
  keepingPlace(() => changeAll({ isUnfolded, needsFitting: true }));
};
control("colours").onclick = () => {
  const { style } = document.documentElement;
  const isDark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = isDark ? "light" : "dark";
};
document.onkeydown = event => {
  const actions = { "/": () => control("filter").focus(), j: () => goBy(1), k: () => goBy(-1) };
  const isForBrowser = event.altKey || event.ctrlKey || event.metaKey;
  if (event.key in actions && event.target !== control("filter") && !isForBrowser) {
    event.preventDefault();
    actions[event.key]();
  }
};
window.onhashchange = followLink;

measureRoom();
filter();
for (const section of sentences.keys()) watcher.observe(section);
new ResizeObserver(() => requestAnimationFrame(measureRoom)).observe(document.querySelector("header"));
followLink();
