// Zooms the pictures of BinPicture, names the bins under the pointer, and finds a code.

/** @typedef {{x: number, y: number, place: string, codes: string[], keys?: string[]}} Spot */

const REACH = 16; // Pixels from the pointer within which a bin is named.
const MOST_NAMED = 12;
const MOST_MARKED = 5000;

/**
 * @template {Element} T
 * @param {ParentNode} parent
 * @param {string} selector
 * @param {new () => T} type
 */
function element(parent, selector, type) {
  const found = parent.querySelector(selector);
  if (!(found instanceof type)) throw new Error(`the page has no ${selector}`);
  return found;
}

const tip = element(document, "#tip", HTMLElement);

/** A code without regard to case and leading zeros. @param {string} code */
const keyOf = (code) => code.trim().toUpperCase().replace(/(^|\D)0+(?=\d)/g, "$1");

/**
 * Whether a code of a location rule covers what was typed. In it, ? stands for one character and *
 * for a field of any length, which may be missing at the end.
 * @param {string} code
 * @param {string} typed
 */
function covers(code, typed) {
  const wildcard = code.search(/[*?]/);
  if (wildcard < 0 || !typed.startsWith(code.slice(0, Math.max(0, wildcard - 1)))) return false;
  const literal = code.replace(/[\\^$.+()[\]{}|]/g, "\\$&");
  const fields = literal.replaceAll("?", ".").replaceAll("*", "[\\p{L}\\p{N}]+");
  const pattern = new RegExp(`^${fields}$`, "u");
  return pattern.test(typed) || code.replace(/[^\p{L}\p{N}]+$/u, "") === typed;
}

/** @param {Spot} spot */
function describe(spot) {
  const more = spot.codes.length - MOST_NAMED;
  const codes = spot.codes.slice(0, MOST_NAMED).join(", ");
  return `${codes}${more > 0 ? ` and ${more} more` : ""}\n${spot.place}`;
}

/** The picture of one storey. */
class FloorView {
  /** @param {Element} figure */
  constructor(figure) {
    this.svg = element(figure, "svg", SVGSVGElement);
    this.panel = element(figure, ".panel", SVGGElement);
    this.box = this.svg.viewBox.baseVal;
    this.whole = { width: this.box.width, height: this.box.height };
    this.found = this.addPath("found");
    this.pointed = this.addPath("pointed");
    const lines = element(figure, "template", HTMLTemplateElement).content.textContent ?? "";
    /** @type {Spot[]} */
    this.spots = lines.split("\n").filter(Boolean).map((line) => {
      const [x, y, place, ...codes] = line.split("\t");
      return { x: Number(x), y: Number(y), place, codes };
    });
    this.svg.addEventListener("wheel", (event) => {
      event.preventDefault();
      this.zoom(2 ** Math.max(-1, Math.min(1, -event.deltaY / 200)), this.under(event, this.svg));
    }, { passive: false });
    /** @type {DOMPoint | undefined} */
    let grabbed;
    this.svg.addEventListener("pointerdown", (event) => {
      this.svg.setPointerCapture(event.pointerId);
      grabbed = this.under(event, this.svg);
      this.point(event);
    });
    this.svg.addEventListener("lostpointercapture", () => (grabbed = undefined));
    this.svg.addEventListener("pointermove", (event) => {
      if (!grabbed) return this.point(event);
      const at = this.under(event, this.svg);
      this.box.x += grabbed.x - at.x;
      this.box.y += grabbed.y - at.y;
    });
    this.svg.addEventListener("mouseleave", () => (tip.hidden = true));
    for (const button of figure.querySelectorAll("button")) {
      button.addEventListener("click", () => this.zoom(Number(button.value)));
    }
    this.zoom(0);
  }

  /** @param {{x: number, y: number, width: number, height: number}} part of the picture */
  look(part) {
    Object.assign(this.box, part);
    const pixel = Math.max(part.width / this.svg.clientWidth, part.height / this.svg.clientHeight);
    for (const layer of [".dots", ".badges"]) {
      element(this.svg, layer, SVGGElement).style.setProperty("--pixel", String(pixel));
    }
    // Bay numbers that are too small to read would only slow the drawing.
    element(this.svg, ".bays", SVGGElement).style.display = pixel > 3 ? "none" : "";
  }

  /** @param {string} name */
  addPath(name) {
    const path = document.createElementNS("http://www.w3.org/2000/svg", "path");
    path.classList.add(name);
    return this.panel.appendChild(path);
  }

  /** The pointer in the coordinates of a part of the picture.
   * @param {MouseEvent} event
   * @param {SVGGraphicsElement} part */
  under(event, part) {
    return new DOMPoint(event.clientX, event.clientY).matrixTransform(part.getScreenCTM()?.inverse());
  }

  /** Zooming out ends at the whole floor.
   * @param {number} factor
   * @param {{x: number, y: number}} fixed the point that stays where it is */
  zoom(factor, fixed = { x: this.box.x + this.box.width / 2, y: this.box.y + this.box.height / 2 }) {
    const { x, y, width, height } = this.box;
    const by = Math.min(factor, Math.max(width, height) / 40);
    if (width / by >= this.whole.width && height / by >= this.whole.height) {
      this.look({ x: 0, y: 0, ...this.whole });
    } else {
      const corner = { x: fixed.x - (fixed.x - x) / by, y: fixed.y - (fixed.y - y) / by };
      this.look({ ...corner, width: width / by, height: height / by });
    }
  }

  /** Names the bins nearest to the pointer. @param {MouseEvent} event */
  point(event) {
    const { x, y } = this.under(event, this.panel);
    let least = (REACH / (this.panel.getScreenCTM()?.a ?? 1)) ** 2;
    let nearest;
    for (const spot of this.spots) {
      const distance = (spot.x - x) ** 2 + (spot.y - y) ** 2;
      if (distance < least) [least, nearest] = [distance, spot];
    }
    this.pointed.setAttribute("d", nearest ? `M${nearest.x} ${nearest.y}h0` : "");
    tip.hidden = !nearest;
    if (nearest) {
      tip.textContent = describe(nearest);
      tip.style.left = `${Math.min(event.clientX + 14, innerWidth - tip.offsetWidth - 20)}px`;
      tip.style.top = `${Math.min(event.clientY + 14, innerHeight - tip.offsetHeight)}px`;
    }
  }

  /** Marks the spots and brings them into view. @param {Spot[]} spots */
  show(spots) {
    const marks = spots.slice(0, MOST_MARKED).map((spot) => `M${spot.x} ${spot.y}h0`);
    this.found.setAttribute("d", marks.join(""));
    if (spots.length > 0) {
      const { x, y, width, height } = this.found.getBBox();
      const top = y + (this.panel.transform.baseVal.consolidate()?.matrix.f ?? 0);
      this.look({ x: x - 250, y: top - 200, width: width + 500, height: height + 400 });
    }
  }
}

const views = [...document.querySelectorAll(".map")].map((figure) => new FloorView(figure));

/** The spots of each view: with the code, else with a rule for it, else with codes that hold it.
 * @param {string} typed */
function find(typed) {
  const key = keyOf(typed);
  const upper = typed.toUpperCase();
  /** @type {((spot: Spot) => boolean)[]} */
  const tests = [
    (spot) => spot.codes.includes(typed),
    (spot) => (spot.keys ??= spot.codes.map(keyOf)).includes(key),
    (spot) => spot.codes.some((code) => covers(code.toUpperCase(), upper)),
    (spot) => spot.keys?.some((code) => covers(code, key)) ?? false,
    (spot) => spot.codes.some((code) => code.toUpperCase().startsWith(upper)),
    (spot) => spot.codes.some((code) => code.toUpperCase().includes(upper)),
  ];
  for (const test of typed ? tests : []) {
    const hits = views.map((view) => view.spots.filter(test));
    if (hits.some((spots) => spots.length > 0)) return hits;
  }
  return views.map(() => []);
}

element(document, "#find", HTMLFormElement).addEventListener("submit", (event) => {
  event.preventDefault();
  const typed = element(document, "#find input", HTMLInputElement).value.trim();
  const hits = find(typed);
  views.forEach((view, index) => view.show(hits[index]));
  views[hits.findIndex((spots) => spots.length > 0)]?.svg.scrollIntoView({ block: "center" });
  const all = hits.flat();
  let answer = typed ? `No bin has a code with “${typed}”.` : "";
  if (all.length === 1) answer = describe(all[0]).replace("\n", ": ");
  if (all.length > 1) answer = `Found at ${all.length} points.`;
  if (all.length > MOST_MARKED) answer += ` At most ${MOST_MARKED} are marked on a storey.`;
  element(document, "#find output", HTMLOutputElement).value = answer;
});
