
/**
 * Shows the chart that CurveChart.java drew, and a slider with a stop for each of the curve's points.
 * Calls onChoice with the chosen point: at first the last one, and then at each change.
 */
function addBudgetSlider(chartText, points, onChoice) {
  const panel = document.getElementById('curve');
  const slider = panel.querySelector('input');
  // The chart holds numbers and fixed words, and nothing from the user's files.
  panel.insertAdjacentHTML('afterbegin', chartText);
  const chart = panel.querySelector('svg');
  const dots = [...chart.querySelectorAll('.point')];
  const ring = chart.appendChild(dots[0].cloneNode());
  ring.setAttribute('class', 'ring');
  ring.setAttribute('r', 6);

  const choose = index => {
    slider.value = index;
    slider.setAttribute('aria-valuetext', points[index].budget);
    panel.querySelector('output').textContent = points[index].budget;
    ['cx', 'cy'].forEach(name => ring.setAttribute(name, dots[index].getAttribute(name)));
    onChoice(points[index]);
  };
  slider.max = points.length - 1;
  slider.addEventListener('input', () => choose(slider.valueAsNumber));
  chart.addEventListener('click', event => {
    const x = new DOMPoint(event.clientX, event.clientY).matrixTransform(chart.getScreenCTM().inverse()).x;
    const distance = index => Math.abs(dots[index].cx.baseVal.value - x);
    choose([...dots.keys()].reduce((best, index) => distance(index) < distance(best) ? index : best));
  });
  panel.hidden = false;
  choose(points.length - 1);
}
