
// Puts the workbench together.

document.title = data.title + ': workbench';
find('#bar').prepend(find('h1'));
find('#verdict').before(find('#status'));
find('aside').prepend(find('#inquiries'));
document.body.prepend(find('#bar'));
document.body.append(find('#tools'), ...findAll('dialog'));

openMap();
prepareForm();
prepareSharing();
listenToMap();
listenToSearch();

find('#undo').addEventListener('click', () => retrace('undo'));
find('#redo').addEventListener('click', () => retrace('redo'));
find('#retry').addEventListener('click', ask);
find('#stop').addEventListener('click', () => stopSearch(current.turn));
addEventListener('keydown', event => {
  const isTyping = event.target instanceof HTMLElement && event.target.matches('textarea, [type=text], [type=search], [type=number]');
  const letter = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : '';
  if (event.key === 'Escape') {
    sketchPolygon([]);
  } else if (!isTyping && !document.querySelector('dialog[open]') && (letter === 'z' || letter === 'y')) {
    event.preventDefault();
    retrace(letter === 'y' || event.shiftKey ? 'redo' : 'undo');
  }
});

showQuestion();
ask();
