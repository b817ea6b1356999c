// Where each word, folded phrase and step goes. `open` has the spans of the phrases that are unfolded.

// In pixels. The heights are those of page.css.
const GAP = 12, WORD_SPACE = 4, FOLD_PADDING = 6, SHORTEST_LINE = 14, NARROWEST_FOLD = 110, WIDEST_FOLD = 250;
const WORD_HEIGHT = 20, TAG_HEIGHT = 14, BAR_HEIGHT = 30, TERM_LINE_HEIGHT = 14, NARROWEST_TERM = 170;

const sum = numbers => numbers.reduce((total, number) => total + number, 0);
const largest = numbers => numbers.reduce((most, number) => Math.max(most, number), 0);
const tagText = leaf => `${leaf.start} ${leaf.tag}`.trim();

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
    const width = largest([wordWidth(node.word), smallWidth(tagText(node)), categoryWidth(node.category), termWidth(node)]);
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
function barOf({ term }, left, width, top) {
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
  return { left, width, top, termLines, bottom: top + BAR_HEIGHT + TERM_LINE_HEIGHT * termLines.length };
}

// Columns widen until each step has room. `columnAt` gives the column of each word.
function widths(analysis, open, room) {
  const { tops, steps } = visibleNodes(analysis, open);
  const columns = tops.map(node => columnOf(analysis, node, room));
  const columnAt = columns.flatMap(({ node }, at) => Array(node.end - node.start).fill(at));
  const widthOf = some => sum(some.map(column => column.width + GAP)) - GAP;
  for (const step of steps) {
    const above = columns.slice(columnAt[step.start], columnAt[step.end - 1] + 1);
    const lacking = barWidth(step) - widthOf(above);
    if (lacking > 0) above.forEach(column => { column.width += Math.ceil(lacking / above.length); });
  }
  return { columns, columnAt, steps, width: widthOf(columns) };
}

// Folded phrases take the room that is left, so that they need fewer lines.
function widenFolds(analysis, columns, spare) {
  const folds = columns.filter(column => !isWord(column.node));
  const leavesOf = ({ node }) => analysis.leaves.slice(node.start, node.end);
  const wishes = folds.map(fold => Math.max(wrapped(leavesOf(fold), Infinity)[0].width + 2 * FOLD_PADDING - fold.width, 0));
  const share = Math.min(Math.max(spare, 0) / (sum(wishes) || 1), 1);
  folds.forEach((fold, at) => {
    fold.width += Math.floor(wishes[at] * share);
    fold.lines = wrapped(leavesOf(fold), fold.width - 2 * FOLD_PADDING);
    fold.height = fold.lines.length * WORD_HEIGHT + FOLD_PADDING;
  });
}

function layOut(analysis, open, room) {
  const { columns, columnAt, steps, width } = widths(analysis, open, room);
  widenFolds(analysis, columns, room - width);
  const bars = new Map();
  let left = 0;
  for (const column of columns) {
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

// Unfolds phrases while all the analyses fit in `room`: first those that hide something marked, and then the longest.
// With `within`, only the phrases inside that one are unfolded, and only its own width counts.
function unfoldToFit(analyses, open, room, within = null) {
  const isInside = node => !within || (node.start >= within.start && node.end <= within.end);
  const widthOf = analysis => {
    const inside = widths(analysis, open, room).columns.filter(column => isInside(column.node));
    return sum(inside.map(column => column.width + GAP)) - GAP;
  };
  const hidesMark = node => (node.hidesFound || node.hidesDifference ? 1 : 0);
  const tooWide = new Set();
  for (;;) {
    const [next] = analyses
      .flatMap(analysis => visibleNodes(analysis, open).tops)
      .filter(node => !isWord(node) && isInside(node) && !tooWide.has(spanOf(node)))
      .sort((one, other) => hidesMark(other) - hidesMark(one) || (other.end - other.start) - (one.end - one.start));
    if (!next) return;
    open.add(spanOf(next));
    if (analyses.some(analysis => widthOf(analysis) > room)) {
      open.delete(spanOf(next));
      tooWide.add(spanOf(next));
    }
  }
}
