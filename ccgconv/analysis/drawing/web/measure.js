// The widths of texts, in pixels, in the fonts that page.css names.

// Each font as the attributes of an SVG text.
const FONTS = {};

function measurer(name) {
  const context = document.createElement("canvas").getContext("2d"), known = new Map();
  const { style } = document.createElement("span");
  style.font = context.font = getComputedStyle(document.documentElement).getPropertyValue(`--${name}-font`);
  FONTS[name] = { "font-family": style.fontFamily, "font-size": style.fontSize, "font-weight": style.fontWeight };
  return text => {
    if (!known.has(text)) known.set(text, Math.ceil(context.measureText(text).width));
    return known.get(text);
  };
}

const wordWidth = measurer("word");
const foldedWordWidth = measurer("folded-word");
const categoryWidth = measurer("category");
const smallWidth = measurer("small");
