// The page's address, as in `bank.html#wsj_0003.7?filter=that&arcs=0`: a sentence, and each control that is not as it starts.

const SWITCHES = ["only-warnings", "only-undecided", "arcs", "tables"];

function controlsAsQuery() {
  const query = new URLSearchParams();
  if (control("filter").value) query.set("filter", control("filter").value);
  for (const box of SWITCHES.map(control)) {
    if (box.checked !== box.defaultChecked) query.set(box.id, Number(box.checked));
  }
  if (control("unfold-all").ariaPressed === "true") query.set("unfold", 1);
  if (document.documentElement.style.colorScheme) query.set("colours", document.documentElement.style.colorScheme);
  return query.toString();
}

function setControls(text) {
  const query = new URLSearchParams(text), colours = query.get("colours");
  control("filter").value = query.get("filter") ?? "";
  for (const box of SWITCHES.map(control)) box.checked = query.has(box.id) ? query.get(box.id) === "1" : box.defaultChecked;
  control("unfold-all").ariaPressed = String(query.get("unfold") === "1");
  document.documentElement.style.colorScheme = ["light", "dark"].includes(colours) ? colours : "";
}

function addressOf(anchor) {
  const query = controlsAsQuery();
  return `#${encodeURIComponent(anchor)}${query && `?${query}`}`;
}

// A link that someone typed may have an ID with a bare `?` or `%`.
function readAddress(anchors) {
  const written = location.hash.slice(1), [anchor] = written.split("?", 1);
  if (anchors.has(written)) return { anchor: written, query: "" };
  const query = written.slice(anchor.length + 1);
  try {
    return { anchor: decodeURIComponent(anchor), query };
  } catch {
    return { anchor, query };
  }
}
