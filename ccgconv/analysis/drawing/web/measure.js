// The widths of texts, in pixels, in the fonts that page.css names.

function measurer(property) {
  const context = document.createElement("canvas").getContext("2d"), known = new Map();
  context.font = getComputedStyle(document.documentElement).getPropertyValue(property);
  return text => {
    if (!known.has(text)) known.set(text, Math.ceil(context.measureText(text).width));
    return known.get(text);
  };
}

const wordWidth = measurer("--word-font");
const foldedWordWidth = measurer("--folded-word-font");
const categoryWidth = measurer("--category-font");
const smallWidth = measurer("--small-font");
