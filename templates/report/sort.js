// A click on a heading sorts its table: figures from the largest, text from A. Cells with no figure go last.
for (const button of document.querySelectorAll('th button')) {
  button.addEventListener('click', () => {
    const heading = button.closest('th');
    const body = heading.closest('table').tBodies[0];
    const cellOf = (row) => row.cells[heading.cellIndex];
    const numeric = 'value' in cellOf(body.rows[0]).dataset;
    const ascending = heading.ariaSort ? heading.ariaSort === 'descending' : !numeric;
    const compare = (a, b) => {
      if (!numeric)
        return a.textContent.localeCompare(b.textContent, 'en', { numeric: true }) * (ascending ? 1 : -1);
      const [x, y] = [a.dataset.value, b.dataset.value];
      return x === '' || y === '' ? (x === '') - (y === '') : (x - y) * (ascending ? 1 : -1);
    };
    for (const other of heading.parentElement.cells) other.ariaSort = null;
    heading.ariaSort = ascending ? 'ascending' : 'descending';
    body.append(...[...body.rows].sort((a, b) => compare(cellOf(a), cellOf(b))));
  });
}
