// A sentence's part of the review: its suspects, the reader's verdict, and the corrections of its words.

const VERDICT_BUTTONS = {
  ok: ["Accept", "The sentence is right as it is (a)"],
  wrong: ["Wrong", "It is wrong, and you have no fix (w)"],
  drop: ["Drop", "Leave it out of the bank (d)"],
};

// The words of a place, from `start` up to `end`.
function spanAt(place) {
  const [first, last = first] = place.split("-").map(Number);
  return [first, last + 1];
}

class Review {
  // `desk` is shared by all: the `work`, the `editor`, and `changed`, to call after each decision.
  constructor(sentence, key, desk) {
    Object.assign(this, { sentence, key, desk });
  }

  get rows() {
    return this.desk.work.rowsOf(this.key);
  }

  get leaves() {
    return this.sentence.analyses[0].leaves;
  }

  get verdict() {
    return this.rows.get(WHOLE_SENTENCE)?.correction;
  }

  get marks() {
    return [...this.suspects.map(suspect => suspect.place), ...this.rows.keys()].filter(Boolean).map(spanAt);
  }

  // A correction that an earlier round has already made does not count.
  isPending(place, { correction }) {
    const [start, end] = spanAt(place);
    if (correction !== "phrase") return asCell(this.leaves[start].category) !== correction;
    return spanOf(nodeAround(this.sentence.analyses[0], start, end)) !== `${start}-${end}`;
  }

  suggestionsFor(leaf) {
    return this.suspects.filter(({ place, suggestion }) => place === String(leaf.start) && suggestion).map(one => one.suggestion);
  }

  build(tools, figures) {
    const { suspects = [], cells } = this.sentence.data;
    for (const suspect of suspects) suspect.suggestion = faultIn(suspect.suggestion) ? "" : suspect.suggestion;
    Object.assign(this, { suspects, cells, list: add(figures, "div", "suspects") });
    this.buttons = VERDICTS.map(verdict => addButton(tools, verdict, ...VERDICT_BUTTONS[verdict], () => this.judge(verdict)));
  }

  draw() {
    const { rows, verdict } = this, corrections = [...rows].filter(([place]) => place);
    const pending = corrections.filter(([place, row]) => this.isPending(place, row));
    for (const leaf of this.leaves) leaf.correction = pending.find(([place]) => place === String(leaf.start))?.[1].correction;
    VERDICTS.forEach((name, at) => { this.buttons[at].ariaPressed = String(name === verdict); });
    this.buttons[0].disabled = pending.length > 0 && verdict !== "ok";
    this.sentence.section.dataset.state = verdict ?? (pending.length ? "corrected" : "");
    this.list.replaceChildren();
    const unsuspected = corrections.filter(([place]) => !this.suspects.some(suspect => suspect.place === place));
    for (const suspect of [...this.suspects, ...unsuspected.map(([place]) => ({ place, reason: "" }))]) {
      this.drawSuspect(suspect, suspect.place ? rows.get(suspect.place) : null);
    }
  }

  drawSuspect({ place, suggestion, reason }, row) {
    const line = add(this.list, "div", "suspect");
    if (place) {
      const [start, end] = spanAt(place), leaf = this.leaves[start], actions = document.createElement("span");
      const words = this.leaves.slice(start, end).map(({ word }) => word).join(" ");
      const node = nodeAround(this.sentence.analyses[0], start, end);
      const name = addButton(line, "place", "", "Show it in the drawing", () => this.sentence.show(node));
      add(name, "span", "position", place);
      add(name, "bdi", "", words);
      line.append(actions);
      if (node === leaf) flag(add(actions, "code", "", leaf.category), { replaced: leaf.correction });
      if (row) {
        add(actions, "code", "correction", correctionText(row));
        addButton(actions, "undo", "Undo", "Take this correction back", () => this.change({ [place]: null }));
      } else if (node === leaf) {
        if (suggestion) addButton(actions, "suggestion", `→ ${suggestion}`, "Take the suggestion (s)", () => this.correct(leaf, suggestion));
        addButton(actions, "other", suggestion ? "Other…" : "Correct…", "Pick or type a category (e)", event => this.edit(leaf, event.target));
      }
    }
    flag(add(line, "span", "reason", reason), { found: reason && isFound(this.sentence.settings.terms, "note", reason) });
  }

  press(button) {
    this.list.querySelector(button)?.click();
  }

  edit(leaf, anchor) {
    this.desk.editor.open(this, leaf, anchor);
  }

  // Gives whether the sentence now has that verdict. A second time takes it back.
  judge(verdict) {
    if (this.buttons[VERDICTS.indexOf(verdict)].disabled) return false;
    this.change({ [WHOLE_SENTENCE]: this.verdict === verdict ? null : this.row(WHOLE_SENTENCE, { correction: verdict }) });
    return this.verdict === verdict;
  }

  correct(leaf, correction) {
    const place = String(leaf.start), { category } = leaf, word = this.cells.words[leaf.start] ?? leaf.word;
    const cells = { word, category: asCell(category), correction: asCell(correction) };
    if (correction !== category) this.change({ [WHOLE_SENTENCE]: null, [place]: this.row(place, cells) });
    else if (leaf.correction) this.change({ [place]: null });
  }

  joinPhrase(first, last) {
    const place = `${first}-${last}`, word = this.cells.words[first] ?? this.leaves[first].word;
    this.change({ [WHOLE_SENTENCE]: null, [place]: this.row(place, { word, correction: "phrase" }) });
  }

  // The apostrophe keeps a spreadsheet from making a date of a span.
  row(place, cells) {
    const { id, source_id, text } = this.cells, suspect = this.suspects.find(one => one.place === place);
    return { ...suspect?.cells, id, position: place.includes("-") ? `'${place}` : place, ...cells, source_id, text };
  }

  change(rows) {
    const { section, link } = this.sentence, hadFocus = section.contains(document.activeElement);
    this.desk.work.change(this.key, rows);
    this.desk.changed(this.sentence);
    if (hadFocus && !section.contains(document.activeElement)) link.focus({ preventScroll: true });
  }
}
