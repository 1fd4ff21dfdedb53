// As much of a document as a first render of elements and text needs.
class Element {
  nodeType = 1;
  childNodes = [];
  constructor(name) { this.localName = name; }
  get firstChild() { return this.childNodes[0] ?? null; }
  insertBefore(child, next) {
    this.childNodes.splice(next ? this.childNodes.indexOf(next) : this.childNodes.length, 0, child);
    child.parentNode = this;
  }
  toString() { return `<${this.localName}>${this.childNodes.join("")}</${this.localName}>`; }
}
var document = {
  createElementNS: (space, name) => new Element(name),
  createTextNode: data => ({ nodeType: 3, data, toString: () => String(data) }),
};
