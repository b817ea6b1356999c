// A derivation as a picture that needs nothing of the page: to save for a paper, and to print.

const INK = "#1c2430", FAINT = "#5d6775", RULE_INK = "#1f5fb0", BOX = "#f1f4f8", MARGIN = 4, CAPTION_HEIGHT = 20;
const ARC_STYLES = [{ stroke: FAINT }, { stroke: "#b45309", "stroke-dasharray": "6 3" }, { stroke: "#9d1f9a", "stroke-dasharray": "2 2" }];
const DIFFERENCE_INKS = { gold: "#137333", test: "#c5221f" };

class Picture {
  constructor() {
    this.element = addShape(new DocumentFragment(), "svg", { "text-anchor": "middle", fill: INK });
    Object.assign(this, { width: 0, height: 0 });
  }

  // Puts an analysis below what is there. `names` may give a folded phrase a name.
  add(analysis, layout, hasArcs, caption = "", names = new Map()) {
    this.differenceInk = DIFFERENCE_INKS[analysis.name];
    if (caption) {
      this.moveDown(CAPTION_HEIGHT);
      this.addText(caption, 0, 14, "word", { "text-anchor": "start", fill: FAINT });
    }
    const { arcs, height } = placeArcs(hasArcs ? analysis.links : [], layout);
    this.moveDown(height);
    for (const arc of arcs) this.addArc(arc, height);
    this.moveDown(layout.height);
    for (const column of layout.columns) {
      if (isWord(column.node)) this.addWord(column);
      else this.addFold(column, analysis);
    }
    for (const [node, bar] of layout.bars) {
      if (node.category) this.addBar(node, bar, names.get(node));
    }
    this.width = Math.max(this.width, layout.width, wordWidth(caption));
    const [width, fullHeight] = [this.width + 2 * MARGIN, this.height + 2 * MARGIN];
    const size = { width, height: fullHeight, viewBox: `${-MARGIN} ${-MARGIN} ${width} ${fullHeight}` };
    for (const [name, value] of Object.entries(size)) this.element.setAttribute(name, value);
    return this;
  }

  get file() {
    return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(this.element)}\n`;
  }

  moveDown(height) {
    this.group = addShape(this.element, "g", { transform: `translate(0 ${this.height})` });
    this.height += height;
  }

  addText(text, x, y, font, attributes = {}) {
    addShape(this.group, "text", { x, y, ...FONTS[font], ...attributes }).textContent = text;
  }

  inkOf(part, ink) {
    return part.differs ? this.differenceInk : ink;
  }

  addArc(arc, bottom) {
    const { line, arrow, middle, top } = arcShapes(arc, bottom), { label, reach } = arc.link;
    const stroke = this.inkOf(arc.link, ARC_STYLES[reach].stroke), width = smallWidth(label) + 2;
    addShape(this.group, "path", { d: line, fill: "none", ...ARC_STYLES[reach], stroke });
    addShape(this.group, "path", { d: arrow, fill: stroke });
    addShape(this.group, "rect", { x: middle - width / 2, y: top - 2, width, height: 4, fill: "#fff" });
    this.addText(label, middle, top + 4, "small", { fill: stroke });
  }

  addWord({ node, left, width }) {
    this.addText(node.word, left + width / 2, 15, "word");
    this.addText(tagText(node), left + width / 2, WORD_HEIGHT + 11, "small", { fill: FAINT });
  }

  addFold({ node, left, width, height, lines }, analysis) {
    addShape(this.group, "rect", { x: left, y: 0, width, height, rx: 4, fill: BOX, stroke: "#cdd4dd" });
    const direction = directionOf(analysis, node);
    lines.forEach(({ leaves }, at) => {
      this.addText(leaves.map(leaf => leaf.word).join(" "), left + width / 2, 18 + at * WORD_HEIGHT, "folded-word", { direction });
    });
  }

  addBar(node, { left, width, top, termLines }, name) {
    const label = name ?? node.label ?? "", middle = left + width / 2;
    addShape(this.group, "path", { d: `M${left} ${top + 6.5}h${width - (label && smallWidth(label) + 2)}`, stroke: INK });
    if (label) this.addText(label, left + width, top + 10, "small", { "text-anchor": "end", fill: RULE_INK });
    this.addText(node.category, middle, top + 24, "category", { fill: this.inkOf(node, INK) });
    const below = node.correction ? [...termLines, correctionText(node)] : termLines;
    below.forEach((text, at) => this.addText(text, middle, top + 38 + at * TERM_LINE_HEIGHT, "small", { fill: FAINT }));
  }
}

// Every step, in pictures that each fit in `room`. A phrase that is folded in one has a number, and a picture of its own.
function picturesInParts(analysis, room, hasArcs) {
  const parts = [analysis.roots];
  const pictures = [];
  for (const [number, roots] of parts.entries()) {
    const part = { ...analysis, roots }, open = new Set(roots.map(spanOf)), names = new Map();
    unfoldToFit([part], open, room);
    const [layout] = layOut([part], open, room);
    for (const { node } of layout.columns.filter(column => !isWord(column.node))) names.set(node, `[${parts.push([node]) - 1}]`);
    const caption = [analysis.title, number && `[${number}]`].filter(Boolean).join(" ");
    pictures.push(new Picture().add(part, layout, hasArcs, caption, names));
  }
  return pictures;
}
