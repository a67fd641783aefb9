
/** @type {Set<string>} The names of the layers that the reader has switched off. The choice outlasts an answer. */
const switchedOff = new Set();

/** All that was put on the page for one thing, so that it can be taken off again. */
class Scene {
  /** @type {{remove: () => unknown}[]} */
  parts = [];

  /**
   * @template {{remove: () => unknown}} Part
   * @param {Part} part a layer or an element
   * @returns {Part}
   */
  keep(part) {
    this.parts.push(part);
    return part;
  }

  /** @param {() => unknown} remove */
  onClear(remove) {
    this.keep({remove});
  }

  clear() {
    this.parts.splice(0).forEach(part => part.remove());
  }

  /** @param {string} selector of an element that is hidden otherwise */
  reveal(selector) {
    find(selector).hidden = false;
    this.onClear(() => find(selector).hidden = true);
  }

  /**
   * Shows a layer, with a box to switch it off.
   * @param {string} name
   * @param {L.Layer} layer
   */
  addSwitch(name, layer) {
    const box = Object.assign(element('input'), {type: 'checkbox', checked: !switchedOff.has(name)});
    const follow = () => box.checked ? layer.addTo(map) : layer.remove();
    box.addEventListener('change', () => {
      switchedOff[box.checked ? 'delete' : 'add'](name);
      follow();
    });
    const label = element('label', name);
    label.prepend(box);
    find('#layers').append(this.keep(label));
    this.keep(layer);
    follow();
  }

  /**
   * @param {Style} style
   * @param {Shape} shape
   */
  addLegend(style, shape) {
    find('#legend').append(this.keep(legendEntry(style, shape)));
  }

  /** @param {string} sentence */
  addWarning(sentence) {
    const list = find('#warnings ul');
    const count = () => {
      find('#warnings summary').textContent = list.childElementCount === 1 ? '1 warning' : list.childElementCount + ' warnings';
      find('#warnings').hidden = list.childElementCount === 0;
    };
    list.append(this.keep(element('li', sentence)));
    this.onClear(count);
    count();
  }
}

const networkScene = new Scene();
const answerScene = new Scene();
