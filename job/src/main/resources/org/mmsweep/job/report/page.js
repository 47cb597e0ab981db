// What both pages share. Text from the data only ever becomes text nodes and attribute values.
'use strict';

const DATA = JSON.parse(document.getElementById('data').textContent);
const $ = id => document.getElementById(id);

function build(node, attributes, children) {
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.append(...children);
  return node;
}

const html = (tag, attributes = {}, ...children) => build(document.createElement(tag), attributes, children);

function fillTable(table, header, rows) {
  const row = (tag, cells) => html('tr', {}, ...cells.map(cell => html(tag, {}, cell)));
  table.replaceChildren(html('thead', {}, row('th', header)), html('tbody', {}, ...rows.map(cells => row('td', cells))));
}

const assignments = values => Object.entries(values).map(([name, value]) => `${name} = ${value}`).join(', ');

function showWarnings() {
  const warnings = DATA.warnings.map(text => html('p', {class: 'note warning'}, `Warning: ${text}`));
  const folded = warnings.length > 8 ? warnings.splice(6) : [];
  $('warnings').append(...warnings);
  if (folded.length) $('warnings').append(html('details', {}, html('summary', {}, `${folded.length} more warnings`), ...folded));
}
