// Where each word, folded phrase and step goes. `open` has the spans of the phrases that are unfolded.

// In pixels. The heights are those of page.css.
const GAP = 12, WORD_SPACE = 4, FOLD_PADDING = 6, SHORTEST_LINE = 14, NARROWEST_FOLD = 110, WIDEST_FOLD = 250;
const WORD_HEIGHT = 20, TAG_HEIGHT = 14, BAR_HEIGHT = 30, TERM_LINE_HEIGHT = 14, NARROWEST_TERM = 170;

const sum = numbers => numbers.reduce((total, number) => total + number, 0);
const largest = numbers => numbers.reduce((most, number) => Math.max(most, number), 0);
const tagText = leaf => `${leaf.start} ${leaf.tag}`.trim();
const correctionText = ({ correction }) => (correction ? `→ ${correction}` : "");
const widthOf = columns => sum(columns.map(column => column.width + GAP)) - GAP;
const columnsOver = ({ columns, columnAt }, start, end) => columns.slice(columnAt[start], columnAt[end - 1] + 1);

// The words and folded phrases from left to right, and the steps under them with children before their parents.
function visibleNodes(analysis, open) {
  const tops = [], steps = [], waiting = analysis.roots.toReversed();
  while (waiting.length) {
    const node = waiting.pop();
    if (isWord(node) || (isPhrase(node) && !open.has(spanOf(node)))) {
      tops.push(node);
    } else {
      steps.push(node);
      waiting.push(...node.children.toReversed());
    }
  }
  return { tops, steps: steps.reverse() };
}

function wrapped(leaves, room) {
  const lines = [];
  for (const leaf of leaves) {
    const line = lines.at(-1), width = foldedWordWidth(leaf.word);
    if (line && line.width + WORD_SPACE + width <= room) {
      line.leaves.push(leaf);
      line.width += WORD_SPACE + width;
    } else {
      lines.push({ leaves: [leaf], width });
    }
  }
  return lines;
}

function columnOf(analysis, node, room) {
  if (isWord(node)) {
    const small = [tagText(node), correctionText(node)].map(smallWidth);
    const width = largest([wordWidth(node.word), ...small, categoryWidth(node.category), termWidth(node)]);
    return { node, width, height: WORD_HEIGHT + TAG_HEIGHT };
  }
  const foldRoom = Math.min(Math.max(room / 6, NARROWEST_FOLD), WIDEST_FOLD);
  const lines = wrapped(analysis.leaves.slice(node.start, node.end), Math.max(foldRoom, barWidth(node)));
  const width = Math.max(largest(lines.map(line => line.width)) + 2 * FOLD_PADDING, barWidth(node));
  return { node, width };
}

function barWidth(step) {
  return Math.max(categoryWidth(step.category), smallWidth(step.label) + SHORTEST_LINE, termWidth(step));
}

function termWidth({ term }) {
  const widths = term.map(smallWidth);
  return Math.max(Math.min(sum(widths), NARROWEST_TERM), largest(widths));
}

// A bar, with its node's term wrapped to its width.
function barOf({ term, correction }, left, width, top) {
  const termLines = [];
  let used = Infinity;
  for (const piece of term) {
    if (used + smallWidth(piece) > width) {
      termLines.push("");
      used = 0;
    }
    termLines[termLines.length - 1] += piece;
    used += smallWidth(piece);
  }
  const lines = termLines.length + (correction ? 1 : 0);
  return { left, width, top, termLines, bottom: top + BAR_HEIGHT + TERM_LINE_HEIGHT * lines };
}

function widen(columns, width) {
  const lacking = width - widthOf(columns);
  if (lacking > 0) columns.forEach((column, at) => { column.width += Math.floor((lacking + at) / columns.length); });
}

// Columns widen until each step has room. `columnAt` gives the column of each word.
function gridOf(analysis, open, room) {
  const { tops, steps } = visibleNodes(analysis, open);
  const grid = { analysis, steps, columns: tops.map(node => columnOf(analysis, node, room)), columnAt: [] };
  tops.forEach(({ start, end }, column) => {
    for (let at = start; at < end; at++) grid.columnAt[at] = column;
  });
  for (const step of steps) widen(columnsOver(grid, step.start, step.end), barWidth(step));
  return grid;
}

// Wherever compared analyses both end a column, they end it at the same place, so that they can scroll together.
function aligned(grids) {
  let start = 0;
  for (const { node: { end } } of grids.length > 1 ? grids[0].columns : []) {
    if (grids.every(({ columnAt }) => columnAt[end] !== columnAt[end - 1])) {
      const groups = grids.map(grid => columnsOver(grid, start, end)), width = largest(groups.map(widthOf));
      for (const group of groups) widen(group, width);
      start = end;
    }
  }
  return grids;
}

const gridsOf = (analyses, open, room) => aligned(analyses.map(analysis => gridOf(analysis, open, room)));
const foldsOf = ({ columns }) => columns.filter(column => !isWord(column.node));
const leavesOf = ({ leaves }, { start, end }) => leaves.slice(start, end);

// Folded phrases take the room that is left, so that they need fewer lines.
function widenFolds(grids, spare) {
  const wishes = grids.flatMap(grid => foldsOf(grid).map(fold => {
    const [line] = wrapped(leavesOf(grid.analysis, fold.node), Infinity);
    return { fold, width: Math.max(line.width + 2 * FOLD_PADDING - fold.width, 0) };
  }));
  const share = Math.min(Math.max(spare, 0) / (sum(wishes.map(wish => wish.width)) || 1), 1);
  for (const { fold, width } of wishes) fold.width += Math.floor(width * share);
}

function layoutOf({ analysis, columns, columnAt, steps }) {
  const bars = new Map();
  let left = 0;
  for (const column of columns) {
    if (!isWord(column.node)) {
      column.lines = wrapped(leavesOf(analysis, column.node), column.width - 2 * FOLD_PADDING);
      column.height = column.lines.length * WORD_HEIGHT + FOLD_PADDING;
    }
    column.left = left;
    bars.set(column.node, barOf(column.node, left, column.width, column.height));
    left += column.width + GAP;
  }
  for (const step of steps) {
    const above = step.children.map(child => bars.get(child)), first = above[0], last = above.at(-1);
    const top = largest(above.map(bar => bar.bottom));
    bars.set(step, barOf(step, first.left, last.left + last.width - first.left, top));
  }
  const height = largest([...bars.values()].map(bar => bar.bottom));
  return { columns, columnAt, bars, width: left - GAP, height };
}

// A layout for each analysis of a sentence.
function layOut(analyses, open, room) {
  const grids = gridsOf(analyses, open, room);
  widenFolds(grids, room - largest(grids.map(grid => widthOf(grid.columns))));
  return aligned(grids).map(layoutOf);
}

// Unfolds each phrase that would hide the node, however wide that makes the drawing.
function reveal(node, open) {
  for (let phrase = node.parent; phrase; phrase = phrase.parent) open.add(spanOf(phrase));
}

// Unfolds phrases while all the analyses fit in `room`: first those that hide a difference, and then the longest.
// With `within`, only the phrases inside that one are unfolded, and only its own width counts.
function unfoldToFit(analyses, open, room, within = null) {
  const isInside = node => !within || (node.start >= within.start && node.end <= within.end);
  const isTooWide = ({ columns }) => widthOf(columns.filter(column => isInside(column.node))) > room;
  const hidesMark = node => (node.hidesDifference ? 1 : 0);
  const tooWide = new Set();
  for (;;) {
    const [next] = analyses
      .flatMap(analysis => visibleNodes(analysis, open).tops)
      .filter(node => !isWord(node) && isInside(node) && !tooWide.has(spanOf(node)))
      .sort((one, other) => hidesMark(other) - hidesMark(one) || (other.end - other.start) - (one.end - one.start));
    if (!next) return;
    open.add(spanOf(next));
    if (gridsOf(analyses, open, room).some(isTooWide)) {
      open.delete(spanOf(next));
      tooWide.add(spanOf(next));
    }
  }
}
