// Draws one analysis, with its arcs and its table, and answers the pointer and the keys.

const TABLE_WIDTH = 430, FEWEST_ROWS = 5, LONG_CELL = 12;

function place(element, { left, width }, top) {
  Object.assign(element.style, { left: `${left}px`, width: `${width}px`, top: `${top}px` });
  return element;
}

class Figure {
  // `toggle` is called with a phrase that the reader wants folded or unfolded, and `edit`, if given, with a word.
  constructor(parent, analysis, toggle, edit) {
    Object.assign(this, { analysis, toggle, edit, isCompared: Boolean(analysis.name), marked: [], kept: null });
    const element = add(parent, "div", analysis.name ?? "");
    if (this.isCompared) add(element, "h3", "side", analysis.title);
    this.scroller = add(element, "div", "scroller");
    this.tables = add(element, "div", "tables");
    this.scroller.onkeydown = event => this.move(event);
  }

  draw(layout, room, hasArcs) {
    const { arcs, height } = placeArcs(hasArcs ? this.analysis.links : [], layout);
    const sheet = add(new DocumentFragment(), "div", "derivation");
    const focused = this.nodeOf(document.activeElement);
    Object.assign(sheet.style, { width: `${layout.width}px`, height: `${height + layout.height}px` });
    Object.assign(this, { layout, words: [], controls: new Map() });
    this.tops = layout.columns.map(column => column.node);
    this.partsOf = new Map(this.analysis.links.map(link => [link, []]));

    const svg = addShape(sheet, "svg", { width: layout.width, height, "aria-hidden": true });
    for (const arc of arcs) this.addPart(arc.link, drawArc(svg, arc, height));
    for (const column of layout.columns) {
      const element = isWord(column.node) ? this.drawWord(sheet, column.node) : this.drawFold(sheet, column);
      place(element, column, height);
    }
    for (const [node, bar] of layout.bars) {
      if (node.category) place(this.drawBar(sheet, node, bar.termLines), bar, height + bar.top);
    }
    this.controls.get(this.tops[0]).tabIndex = 0;
    this.scroller.replaceChildren(sheet);
    this.drawTables(room);
    this.controls.get(focused)?.focus({ preventScroll: true });
    this.mark(null);
  }

  drawWord(sheet, leaf) {
    const column = add(sheet, "div", "column");
    const word = this.addControl(leaf, this.addWord(column, leaf));
    word.onclick = () => this.keep(leaf);
    if (morphologyText(leaf)) word.title = morphologyText(leaf);
    flag(add(column, "span", "tag", tagText(leaf)), { found: leaf.tagIsFound, differs: leaf.tagDiffers });
    return column;
  }

  drawFold(sheet, { node, lines, height }) {
    const fold = this.addControl(node, add(sheet, "button", "column fold"));
    flag(fold, { "hides-found": node.hidesMark, "hides-difference": node.hidesDifference });
    Object.assign(fold, { dir: directionOf(this.analysis, node), tabIndex: 0, ariaExpanded: "false" });
    fold.onclick = () => this.toggle(node, this);
    fold.style.height = `${height}px`;
    for (const { leaves } of lines) {
      const line = add(fold, "span", "words");
      for (const leaf of leaves) {
        this.addWord(line, leaf).title = `${tagText(leaf)} ${leaf.category}\n${morphologyText(leaf)}`.trimEnd();
      }
    }
    return fold;
  }

  drawBar(sheet, node, termLines) {
    const isUnfolded = !this.controls.has(node), canFold = isUnfolded && isPhrase(node);
    const bar = add(sheet, "div", "bar"), line = add(bar, "div", "line");
    if (node.rule) flag(add(line, "span", "rule", node.label), { found: node.ruleIsFound }).title = node.rule;
    const category = add(bar, canFold ? "button" : "span", "category", node.category);
    flag(category, { found: node.categoryIsFound, differs: node.differs, doubted: node.isDoubted, replaced: node.correction });
    if (isPhrase(node)) category.onclick = () => this.toggle(node, this);
    if (canFold) this.addControl(node, category).ariaExpanded = "true";
    for (const text of termLines) add(bar, "span", "term", text);
    if (node.correction) add(bar, "span", "correction", correctionText(node));
    for (const text of isWord(node) && this.edit ? bar.querySelectorAll(".category, .correction") : []) {
      Object.assign(flag(text, { editable: true }), { title: "Correct this category", onclick: () => this.edit(node, text) });
    }
    return bar;
  }

  addWord(parent, leaf) {
    const word = this.words[leaf.start] = add(parent, "span", "word", leaf.word);
    word.onmouseenter = word.onfocus = () => this.mark(leaf);
    word.onmouseleave = word.onblur = () => this.mark(null);
    return flag(word, { found: leaf.wordIsFound || leaf.isInMatch, doubted: leaf.isInDoubt });
  }

  addControl(node, element) {
    element.tabIndex = -1;
    this.controls.set(node, element);
    return element;
  }

  nodeOf(control) {
    return [...this.controls ?? []].find(([, element]) => element === control)?.[0];
  }

  addPart(link, element) {
    element.onmouseenter = () => this.mark(link);
    element.onmouseleave = () => this.mark(null);
    element.onclick = () => this.keep(link);
    this.partsOf.get(link).push(element);
  }

  // Marks the partners of a word or a link, unless the reader has asked to keep some other marks.
  mark(pointed) {
    const subject = this.kept ?? pointed, at = subject?.start;
    const links = this.analysis.links.filter(link => link === subject || link.functor === at || link.argument === at);
    const partners = links.flatMap(link => [this.words[link.functor], this.words[link.argument], ...this.partsOf.get(link)]);
    for (const element of this.marked) element.classList.remove("marked");
    this.marked = [this.words[at], ...partners].filter(Boolean);
    for (const element of this.marked) element.classList.add("marked");
  }

  // A second click, or null, lets the marks go.
  keep(subject) {
    this.kept = this.kept === subject ? null : subject;
    this.mark(subject);
  }

  // As many tables stand side by side as there is room for. Of compared analyses, they have only what differs.
  drawTables(room) {
    const links = this.analysis.links.filter(link => link.differs || !this.isCompared);
    const count = Math.max(Math.floor(Math.min(room / TABLE_WIDTH, links.length / FEWEST_ROWS)), 1);
    const rows = Math.ceil(links.length / count);
    this.tables.replaceChildren();
    for (let first = 0; first < links.length; first += rows) this.drawTable(links.slice(first, first + rows));
  }

  drawTable(links) {
    const table = add(this.tables, "table"), heading = add(table, "tr");
    const titles = links[0].category ? ["word", "category", "slot", "argument"] : ["head", "", "label", "dependant"];
    for (const title of ["at", ...titles.slice(0, 3), "at", titles[3], ""]) add(heading, "th", "", title);
    for (const link of links) {
      const row = add(table, "tr", REACHES[link.reach]), { leaves } = this.analysis;
      const addText = text => add(row, "td", text.length > LONG_CELL ? "long" : "", text);
      add(row, "td", "position", link.functor);
      addText(leaves[link.functor].word);
      const cell = add(row, "td");
      for (const part of link.category.split(/(?=[/\\])/)) cell.append(part, document.createElement("wbr"));
      add(row, "td", "slot", link.label);
      add(row, "td", "position", link.argument);
      addText(leaves[link.argument].word);
      add(row, "td", "", REACHES[link.reach]);
      this.addPart(link, flag(row, { differs: link.differs }));
    }
  }

  barOf(node) {
    return this.layout.bars.get(node) ?? this.layout.bars.get(this.tops.find(top => top.end >= node.end));
  }

  // Scrolls sideways, and no further than needed.
  scrollTo(node, margin = 0) {
    const { left, width } = this.barOf(node), { scrollLeft, clientWidth } = this.scroller;
    const spare = Math.min(margin, Math.max(clientWidth - width, 0) / 2);
    this.scroller.scrollLeft = Math.min(Math.max(scrollLeft, left + width + spare - clientWidth), left - spare);
  }

  // Brings a word or a phrase into view, and gives it the focus.
  show(node, margin = 0) {
    this.scrollTo(node, margin);
    const [, element] = [...this.controls].findLast(([other]) => spanOf(other) === spanOf(node));
    element.focus({ preventScroll: true });
    const { top, bottom } = element.getBoundingClientRect(), below = bottom + 2 * BAR_HEIGHT - innerHeight;
    scrollBy(0, Math.min(Math.max(below, 0), top - headerBottom() - 2 * BAR_HEIGHT));
  }

  enter() {
    this.controls.get(this.tops[0]).focus();
  }

  move(event) {
    const node = this.nodeOf(event.target);
    if (!node || event.altKey || event.ctrlKey || event.metaKey) return;
    const firstControl = (start, next) => {
      let other = next(start);
      while (other && !this.controls.has(other)) other = next(other);
      return other;
    };
    const targets = {
      ArrowLeft: () => this.tops.findLast(top => top.end <= node.start),
      ArrowRight: () => this.tops.find(top => top.start >= node.end),
      ArrowDown: () => firstControl(node, child => child.parent),
      ArrowUp: () => firstControl(node, parent => parent.children[0]),
    };
    if (event.key in targets) {
      event.preventDefault();
      this.controls.get(targets[event.key]())?.focus();
    } else if (event.key === "Enter" && isWord(node) && this.edit) {
      event.preventDefault();
      this.edit(node, event.target);
    }
  }
}
