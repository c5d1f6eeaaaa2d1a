// Builds elements. Text only ever becomes a text node, so nothing from a node or a peer can be markup.

const SVG = "http://www.w3.org/2000/svg";

export function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS(SVG, tag), attributes, children);
}

export function setAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (element.getAttribute(name) !== String(value)) {
      element.setAttribute(name, value);
    }
  }
}

/** Like replaceChildren, but leaves alone whatever is unchanged, so that a selection outlasts a refresh. */
export function update(parent, children) {
  children.forEach((child, index) => {
    const wanted = typeof child === "string" ? document.createTextNode(child) : child;
    const present = parent.childNodes[index];
    if (!present) {
      parent.append(wanted);
    } else if (present.hasChildNodes() && present.cloneNode().isEqualNode(wanted.cloneNode())) {
      update(present, [...wanted.childNodes]);
    } else if (!present.isEqualNode(wanted)) {
      present.replaceWith(wanted);
    }
  });
  while (parent.childNodes.length > children.length) {
    parent.lastChild.remove();
  }
}

export function classes(...names) {
  return names.filter(Boolean).join(" ");
}

function fill(element, attributes, children) {
  setAttributes(element, attributes);
  element.append(...children);
  return element;
}
