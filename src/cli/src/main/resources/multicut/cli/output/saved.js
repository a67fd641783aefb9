
// The page of --map, which holds one answer.
{
  const saved = /** @type {typeof data & {answer: Answer, details: Details, warnings: string[]}} */ (data);
  document.title = data.title + ': cut';
  openMap();
  showAnswer(saved.answer, saved.warnings);
  showDetails(saved.details);
  // The panel above the map has only now got its height.
  map.invalidateSize();
  frameAnswer();
}
