// The header's controls, the keys, and which sentences are drawn.

const FIRST_DRAWN = 5;
// In pixels. A sentence of which less is in view does not count as the reader's.
const SLIVER = 40;
// In milliseconds. Browsers limit how often a page may change its address.
const ADDRESS_DELAY = 200;

const settings = { terms: [], room: 0, hasArcs: true };
const sentences = new Map(), nearWindow = new Set(), byAnchor = new Map();
// The sentence that the address names.
let current = null;

for (const section of document.querySelectorAll("section")) {
  const id = section.querySelector("h2").textContent;
  let anchor = id;
  for (let copy = 2; byAnchor.has(anchor); copy++) anchor = `${id}~${copy}`;
  const sentence = new Sentence(section, settings, anchor);
  sentences.set(section, sentence);
  byAnchor.set(anchor, sentence);
}

const shown = () => [...sentences.values()].filter(sentence => !sentence.section.hidden);

const windowTop = () => headerBottom() + SLIVER;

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

const readersSentence = () => (current && isInWindow(current) ? current : firstInWindow());

// Sentences above the reader's may change their height.
function keepingPlace(change) {
  const section = readersSentence()?.section, top = section?.getBoundingClientRect().top;
  change();
  if (section && scrollY) scrollBy(0, section.getBoundingClientRect().top - top);
}

function drawStale(some) {
  for (const sentence of some) {
    if (sentence.isStale && !sentence.section.hidden) sentence.draw();
  }
}

function changeAll(change = () => {}) {
  for (const sentence of sentences.values()) {
    sentence.isStale = true;
    change(sentence);
  }
  drawStale([...shown().slice(0, FIRST_DRAWN), ...nearWindow]);
}

function measureRoom() {
  const header = document.querySelector("header");
  const room = header.clientWidth - 2 * Math.ceil(parseFloat(getComputedStyle(header).paddingLeft));
  document.documentElement.style.setProperty("--header-height", `${header.offsetHeight}px`);
  if (room !== settings.room) {
    settings.room = room;
    keepingPlace(() => changeAll(sentence => { sentence.needsFitting ||= !sentence.isFoldedByHand; }));
  }
}

function filter() {
  const needsWarning = control("only-warnings").checked, needsDecision = control("only-undecided").checked;
  settings.terms = termsOf(control("filter").value);
  for (const [section, sentence] of sentences) {
    const isLeftOut = (needsWarning && !sentence.warnings.length) || (needsDecision && sentence.review?.rows.size !== 0);
    section.hidden = isLeftOut || !sentence.matches(settings.terms);
  }
  control("count").textContent = `${shown().length} of ${sentences.size} sentences`;
  control("construction").value = control("filter").value.match(/(?:^|\s)construction:(\S+)/)?.[1] ?? "";
  control("construction").selectedIndex = Math.max(control("construction").selectedIndex, 0);
  changeAll(sentence => { sentence.needsFitting = true; });
}

function applySwitches() {
  const isUnfolded = control("unfold-all").ariaPressed === "true", mustRefit = isUnfolded !== Boolean(settings.isUnfolded);
  Object.assign(settings, { isUnfolded, hasArcs: control("arcs").checked });
  control("unfold-all").textContent = isUnfolded ? "Fit all" : "Unfold all";
  document.body.classList.toggle("without-tables", !control("tables").checked);
  changeAll(sentence => mustRefit && Object.assign(sentence, { isUnfolded, needsFitting: true, isFoldedByHand: false }));
}

function setCurrent(sentence) {
  current?.section.classList.remove("current");
  current = sentence;
  current?.section.classList.add("current");
}

function writeAddress() {
  const address = addressOf(current?.anchor ?? "");
  if (address !== (location.hash || "#")) history.replaceState(null, "", address);
}

function goTo(sentence) {
  if (!sentence) return;
  if (sentence.section.hidden) {
    control("filter").value = "";
    control("only-warnings").checked = control("only-undecided").checked = false;
    filter();
  }
  drawStale([sentence]);
  setCurrent(sentence);
  sentence.link.focus({ preventScroll: true });
  sentence.section.scrollIntoView();
  writeAddress();
}

function followAddress() {
  const { anchor, query } = readAddress(byAnchor), sentence = byAnchor.get(anchor);
  setControls(query);
  applySwitches();
  filter();
  setCurrent(null);
  control("lost").hidden = !anchor || Boolean(sentence);
  control("lost").textContent = `This page has no sentence ${anchor}.`;
  measureRoom();
  if (sentence) goTo(sentence);
  else scrollTo(0, 0);
}

function goBy(offset) {
  const all = shown();
  goTo(current && isInWindow(current) ? all[all.indexOf(current) + offset] : firstInWindow());
}

// The keys of the review act on the current sentence, which must be in sight.
function reviewing(action) {
  const sentence = readersSentence();
  if (!sentence?.review) return;
  setCurrent(sentence);
  drawStale([sentence]);
  action(sentence.review);
}

function drawForPaper() {
  if (document.querySelector(".printed")) return;
  keepingPlace(() => drawStale(shown()));
  for (const sentence of shown()) sentence.drawForPaper();
}

function removePrinted() {
  for (const pictures of document.querySelectorAll(".printed")) pictures.remove();
}

const watcher = new IntersectionObserver(entries => {
  for (const { isIntersecting, target } of entries) {
    if (isIntersecting) nearWindow.add(sentences.get(target));
    else nearWindow.delete(sentences.get(target));
  }
  keepingPlace(() => drawStale(nearWindow));
}, { rootMargin: "800px" });

new Desk([...sentences.values()], (changeHeader, changed) => keepingPlace(() => {
  changeHeader();
  for (const sentence of changed) sentence.isStale = true;
  drawStale(changed.length === 1 ? changed : nearWindow);
}));

control("filter").oninput = control("only-warnings").onchange = control("only-undecided").onchange = () => {
  control("lost").hidden = true;
  filter();
  setCurrent(null);
  scrollTo(0, 0);
  writeAddress();
};
control("filter").onkeydown = event => {
  if (event.key === "Enter") {
    event.preventDefault();
    goTo(shown()[0]);
  }
};
control("construction").onchange = ({ target }) => {
  const others = control("filter").value.split(/\s+/).filter(term => term && !term.startsWith("construction:"));
  control("filter").value = [...others, target.value && `construction:${target.value}`].join(" ").trim();
  control("filter").oninput();
};
control("construction").hidden = Boolean(document.querySelector(".key")); // a comparison marks none
control("only-warnings").parentElement.hidden = !document.querySelector("section .warning");
control("tables").onchange = control("arcs").onchange = () => {
  keepingPlace(applySwitches);
  writeAddress();
};
control("unfold-all").onclick = ({ target }) => {
  target.ariaPressed = String(target.ariaPressed !== "true");
  control("arcs").onchange();
};
control("colours").onclick = () => {
  const { style } = document.documentElement;
  const isDark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = isDark ? "light" : "dark";
  writeAddress();
};

for (const [section, sentence] of sentences) {
  // The link has the controls as they are now, also for a new tab or the clipboard.
  section.onpointerdown = () => {
    sentence.link.href = addressOf(sentence.anchor);
  };
  section.onclick = event => {
    if (event.target === sentence.link && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
      event.preventDefault();
      if (addressOf(sentence.anchor) !== location.hash) history.pushState(null, "", addressOf(sentence.anchor));
      goTo(sentence);
    } else if (event.target !== sentence.link) {
      setCurrent(sentence);
      writeAddress();
    }
  };
}

const KEYS = {
  "/": () => control("filter").focus(),
  j: () => goBy(1),
  k: () => goBy(-1),
  a: () => reviewing(review => review.judge("ok") && goBy(1)),
  w: () => reviewing(review => review.judge("wrong") && goBy(1)),
  d: () => reviewing(review => review.judge("drop") && goBy(1)),
  s: () => reviewing(review => review.press(".suggestion")),
  e: () => reviewing(review => review.press(".other")),
  Escape: () => sentences.forEach(({ figures }) => figures?.forEach(figure => figure.kept && figure.keep(null))),
};
document.onkeydown = event => {
  const isForBrowser = event.altKey || event.ctrlKey || event.metaKey;
  if (Object.hasOwn(KEYS, event.key) && !event.target.closest("[type=search], header select, dialog[open]") && !isForBrowser) {
    event.preventDefault();
    KEYS[event.key]();
  }
};

let addressTimer;
window.onscroll = () => {
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => {
    if (!scrollY && !current) return;
    setCurrent(readersSentence());
    writeAddress();
  }, ADDRESS_DELAY);
};
window.onhashchange = followAddress;
window.onbeforeprint = drawForPaper;
window.onafterprint = removePrinted;
matchMedia("print").onchange = ({ matches }) => (matches ? drawForPaper() : removePrinted());
// Sentences get their heights only when they are drawn, so the browser's own memory of the place would mislead.
history.scrollRestoration = "manual";

measureRoom();
followAddress();
for (const section of sentences.keys()) watcher.observe(section);
new ResizeObserver(() => requestAnimationFrame(measureRoom)).observe(document.querySelector("header"));
