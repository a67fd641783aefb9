
/**
 * Shows a button for each alternative. Calls onChoice with the first, and then at each change.
 * @param {Choice[]} choices
 * @param {(choice: Choice) => void} onChoice
 */
function addChoices(choices, onChoice) {
  const panel = find('#choices');
  choices.forEach((choice, at) => {
    const button = Object.assign(element('input'), {type: 'radio', name: 'choice', checked: at === 0});
    button.addEventListener('change', () => onChoice(choice));
    const label = element('label');
    label.append(button, choice.label);
    panel.append(answerScene.keep(label));
  });
  answerScene.reveal('#choices');
  onChoice(choices[0]);
}

/**
 * Shows the chart that CurveChart.java drew, and a slider with a stop for each of the curve's points.
 * Calls onChoice with the chosen point: at first the last one, and then at each change.
 * @param {string} chartText
 * @param {CurvePoint[]} points
 * @param {(point: CurvePoint) => void} onChoice
 */
function addBudgetSlider(chartText, points, onChoice) {
  const slider = /** @type {HTMLInputElement} */ (find('#budget'));
  // The chart holds numbers and fixed words, and nothing from the user's files.
  find('#curve').innerHTML = chartText;
  const chart = /** @type {SVGSVGElement} */ (find('#curve').querySelector('svg'));
  const dots = [...chart.querySelectorAll('circle')].filter(dot => dot.classList.contains('point'));
  const ring = chart.appendChild(/** @type {SVGCircleElement} */ (dots[0].cloneNode()));
  ring.setAttribute('class', 'ring');
  ring.setAttribute('r', '6');

  /** @param {number} index */
  const choose = index => {
    slider.valueAsNumber = index;
    slider.setAttribute('aria-valuetext', points[index].budget);
    find('#slider output').textContent = points[index].budget;
    ['cx', 'cy'].forEach(name => ring.setAttribute(name, dots[index].getAttribute(name) ?? ''));
    onChoice(points[index]);
  };
  slider.max = String(points.length - 1);
  slider.oninput = () => choose(slider.valueAsNumber);
  chart.addEventListener('click', event => {
    const x = new DOMPoint(event.clientX, event.clientY).matrixTransform(chart.getScreenCTM()?.inverse()).x;
    /** @param {number} index */
    const distance = index => Math.abs(dots[index].cx.baseVal.value - x);
    choose([...dots.keys()].reduce((best, index) => distance(index) < distance(best) ? index : best));
  });
  answerScene.reveal('#slider');
  answerScene.reveal('#curve');
  choose(points.length - 1);
}
