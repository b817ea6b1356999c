// Dependencies as arcs over the columns of a layout.

const LEVEL_HEIGHT = 12, ARROW_HEIGHT = 5, CORNER = 5, BETWEEN_ENDS = 8;

// An arc inside one folded phrase is hidden with it. Each other arc stands higher than the shorter ones that it spans.
function placeArcs(links, { columns, columnAt }) {
  const arcs = links
    .map(link => ({ link, from: columnAt[link.functor], to: columnAt[link.argument] }))
    .filter(({ from, to }) => from !== to && from !== undefined && to !== undefined)
    .sort((one, other) => Math.abs(one.from - one.to) - Math.abs(other.from - other.to));
  const levelOfGap = columns.map(() => 0), ends = columns.map(() => ({ leftward: [], rightward: [] }));
  for (const arc of arcs) {
    const first = Math.min(arc.from, arc.to), last = Math.max(arc.from, arc.to);
    arc.level = largest(levelOfGap.slice(first, last)) + 1;
    levelOfGap.fill(arc.level, first, last);
    ends[first].rightward.push(arc);
    ends[last].leftward.push(arc);
  }
  // The lowest arcs end outermost, so that the arcs of one word do not cross.
  columns.forEach((column, at) => {
    const inOrder = [...ends[at].leftward, ...ends[at].rightward.reverse()];
    const step = Math.min(BETWEEN_ENDS, column.width / inOrder.length);
    inOrder.forEach((arc, place) => {
      arc[arc.from === at ? "fromX" : "toX"] = column.left + column.width / 2 + (place - (inOrder.length - 1) / 2) * step;
    });
  });
  return { arcs, height: arcs.length ? (largest(levelOfGap) + 1) * LEVEL_HEIGHT : 0 };
}

function arcShapes({ level, fromX, toX }, bottom) {
  const top = bottom - level * LEVEL_HEIGHT - 0.5, turn = Math.sign(toX - fromX) * CORNER;
  const line = `M${fromX} ${bottom}V${top + CORNER}Q${fromX} ${top} ${fromX + turn} ${top}`
    + `H${toX - turn}Q${toX} ${top} ${toX} ${top + CORNER}V${bottom - ARROW_HEIGHT}`;
  return { line, arrow: `M${toX} ${bottom}l-3 -${ARROW_HEIGHT}h6z`, middle: (fromX + toX) / 2, top };
}

function drawArc(svg, arc, bottom) {
  const { line, arrow, middle, top } = arcShapes(arc, bottom), { link } = arc;
  const group = addShape(svg, "g", { class: `arc ${REACHES[link.reach]} ${link.differs ? "differs" : ""}` });
  addShape(group, "path", { class: "halo", d: line }); // wide and unseen, for the pointer to hit
  addShape(group, "path", { d: line });
  addShape(group, "path", { class: "arrow", d: arrow });
  addShape(group, "text", { x: middle, y: top }).textContent = link.label;
  return group;
}
