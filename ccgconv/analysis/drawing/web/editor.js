// The box in which a reader picks or types a word's category.

const MOST_CHOICES = 9, EDITOR_GAP = 6;
// NAME and FEATURE of grammars/category.lark.
const ATOM = /(?:[^\s()[\]{}<>/\\^_]|_(?![0-9]))+(?:\[[^\s()[\]/\\^]+\])?/g;
// One bracket, slash or hat. A hat binds tighter than a slash, and has no hat beside it.
const INNERMOST = /\(X\)|(?<!\^)X[/\\^]X(?!\^)/g;

// What is wrong with a category, if anything. One malformed row would make `ccgconv correct` refuse the whole file.
function faultIn(category) {
  if ([...VERDICTS, "phrase"].includes(category.toLowerCase())) return `“${category}” is no category.`;
  if (category.includes("[conj]")) return "No word can be marked [conj].";
  let shape = category.replace(ATOM, "X"), before;
  while (shape !== before) [before, shape] = [shape, shape.replace(INNERMOST, "X")];
  return shape === "X" ? "" : "A bracket or a part is missing. A category looks like (S[dcl]\\NP)/NP.";
}

const byCount = counts => [...counts].sort(([, one], [, other]) => other - one);
const countIn = (counts, key) => counts.set(key, (counts.get(key) ?? 0) + 1);

class Editor {
  constructor(reviews) {
    // How often each category is on the page, and how often each word has it.
    Object.assign(this, { reviews, known: new Map(), byWord: new Map() });
    this.box = document.querySelector("body > dialog");
    for (const name of ["title", "typed", "choices", "hint", "undo", "phrase"]) this[name] = this.box.querySelector(`.${name}`);
    this.typed.oninput = () => this.offer();
    this.typed.onkeydown = event => this.move(event);
    this.box.onclick = ({ target }) => {
      if (target === this.box) this.box.close(); // the backdrop
    };
    this.box.querySelector(".cancel").onclick = () => this.box.close();
    this.box.querySelector("form").onsubmit = event => {
      event.preventDefault();
      this.choose(this.offered[this.selected]?.category ?? this.text);
    };
    this.undo.onclick = () => this.choose(this.leaf.category);
    this.phrase.onchange = () => this.finish(review => review.joinPhrase(this.leaf.start, Number(this.phrase.value)));
  }

  get text() {
    return this.typed.value.replace(/\s+/g, "");
  }

  countCategories() {
    for (const { sentence } of this.reviews) {
      const { words, analyses: [{ categories }] } = sentence.data;
      words.map(searchable).forEach((word, at) => {
        if (!this.byWord.has(word)) this.byWord.set(word, new Map());
        countIn(this.byWord.get(word), categories[at]);
        countIn(this.known, categories[at]);
      });
    }
  }

  open(review, leaf, anchor) {
    if (!this.known.size) this.countCategories();
    Object.assign(this, { review, leaf });
    this.title.replaceChildren();
    add(this.title, "bdi", "", leaf.word);
    add(this.title, "code", "", leaf.category);
    this.typed.value = leaf.correction ?? leaf.category;
    this.undo.hidden = !leaf.correction;
    const later = review.leaves.slice(leaf.end).map(({ start, word }) => new Option(`${start} ${word}`, start));
    this.phrase.replaceChildren(new Option("A phrase, up to…", ""), ...later);
    this.phrase.hidden = !later.length;
    this.offer("");
    this.box.showModal();
    this.typed.select();
    this.placeBeside(anchor.getBoundingClientRect());
  }

  placeBeside({ left, top, bottom }) {
    const { offsetWidth: width, offsetHeight: height, style } = this.box;
    const below = bottom + EDITOR_GAP, fitsBelow = below + height <= innerHeight;
    style.left = `${Math.max(Math.min(left, document.documentElement.clientWidth - width - EDITOR_GAP), 0)}px`;
    style.top = `${Math.max(fitsBelow ? below : top - EDITOR_GAP - WORD_HEIGHT - TAG_HEIGHT - BAR_HEIGHT - height, 0)}px`;
  }

  // The suggestions, then the word's other categories, and then the commonest: those that have the text in them.
  offer(text = this.text) {
    const notes = new Map(this.review.suggestionsFor(this.leaf).map(category => [category, "suggested"]));
    const note = (counts, about) => byCount(counts).forEach(([category, count]) => notes.has(category) || notes.set(category, about(count)));
    note(this.byWord.get(searchable(this.leaf.word)), count => `this word × ${count}`);
    note(this.known, count => `× ${count}`);
    const place = category => category.toLowerCase().indexOf(text.toLowerCase());
    const fitting = [...notes.keys()].filter(category => place(category) >= 0 && (text || category !== this.leaf.category));
    const rank = category => (category.length === text.length ? 0 : 1 + Math.sign(place(category)));
    this.offered = fitting.sort((one, other) => text && rank(one) - rank(other)).slice(0, MOST_CHOICES).map(category => ({ category }));
    this.choices.replaceChildren();
    for (const choice of this.offered) {
      choice.element = Object.assign(add(this.choices, "li"), { role: "option", onclick: () => this.choose(choice.category) });
      add(choice.element, "code", "", choice.category);
      add(choice.element, "span", "", notes.get(choice.category));
    }
    // So that `pp/np` gives PP/NP.
    const isExact = text && !notes.has(text) && this.offered[0]?.category.length === text.length;
    this.select(isExact ? 0 : -1);
    this.say(text && !fitting.length ? "No word on this page has that category." : "", false);
  }

  select(at) {
    this.selected = at;
    this.offered.forEach(({ element }, other) => { element.ariaSelected = String(other === at); });
  }

  move(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      this.select(Math.min(Math.max(this.selected + step, -1), this.offered.length - 1));
    }
  }

  say(text, isFault) {
    flag(this.hint, { fault: isFault }).textContent = text;
  }

  choose(category) {
    const fault = category && faultIn(category);
    if (fault) this.say(fault, true);
    else this.finish(review => review.correct(this.leaf, category || this.leaf.category));
  }

  finish(change) {
    this.box.close();
    change(this.review);
  }
}
