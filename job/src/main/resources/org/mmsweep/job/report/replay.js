// Plays one realization. The address may name a moment: replay.html#tau=5&vehicle=v3.
'use strict';

const SLOT_MS = 700;
const {participants, links, area, tau_end: tauEnd, transmissions} = DATA.schedule;
const vehicles = new Map(participants.map((id, i) => [id, DATA.vehicles[i]]));
const sends = transmissions.map((send, i) => ({...send, interferers: DATA.interferers[i], expectedDb: DATA.expected_sinr_db[i], number: i}));
const merged = DATA.percents_perceived !== null;
const sources = new Set(DATA.schedule.sources);
const extentM = Math.max(10, ...[...vehicles.values()].flatMap(({x, y}) => [Math.abs(x), Math.abs(y)])) + Math.min(DATA.sensor_range_m / 2, 15);

const layers = Object.fromEntries(['roads', 'perceived', 'buildings', 'links', 'beams', 'reported', 'vehicles', 'names', 'scale'].map(id => [id, svg('g', {id})]));
const bodies = new Map();
const start = new URLSearchParams(location.hash.slice(1));
let chosen = vehicles.has(start.get('vehicle')) ? start.get('vehicle') : null;
let player = null;

function drownedBy({outcome, interferers, sinr_db}) {
  if (outcome !== 'failed') {
    return '';
  }
  if (sinr_db === null || !interferers.length) {
    return sinr_db === null ? ': no signal arrives' : ': too weak against the noise';
  }
  const loud = interferers.filter(({power_dbm}) => power_dbm > interferers[0].power_dbm - 15);
  return `: drowned by ${loud.map(({tx, power_dbm}) => `${participants[tx]} (${power_dbm.toFixed(0)} dBm)`).join(', ')}`;
}

const sinrOf = send => (send.sinr_db === null ? '–' : `${send.sinr_db.toFixed(1)} dB`);

const grownM2 = ({tau, rx}) => (area[tau][participants.indexOf(rx)] - area[tau - 1][participants.indexOf(rx)]) * DATA.schedule.total_area_m2;
const datumOf = send => (merged ? `${grownM2(send).toFixed(0)} m² new` : send.datum);

function withTip(shape, text) {
  shape.onpointermove = event => {
    $('tip').hidden = false;
    $('tip').textContent = text;
    $('tip').style.left = `${Math.max(0, Math.min(event.clientX + 14, innerWidth - $('tip').offsetWidth - 8))}px`;
    $('tip').style.top = `${event.clientY + 14}px`;
  };
  shape.onpointerleave = () => ($('tip').hidden = true);
  return shape;
}

function drawScene() {
  layers.roads.append(...roadShapes(4 * extentM));
  layers.buildings.append(...DATA.buildings.map(xy => polygon(corners(xy), {class: 'building'})));
  layers.links.append(...links.map(([a, b]) => segment(vehicles.get(a), vehicles.get(b), {class: 'link'})));
  layers.vehicles.append(...DATA.vehicles.slice(participants.length).map(vehicle => withTip(vehicleShape(vehicle, {class: 'blocker'}), `${vehicle.id} only blocks`)));
  layers.reported.append(...DATA.reported.filter(({x, y}, i) => x !== DATA.vehicles[i].x || y !== DATA.vehicles[i].y).map(vehicle => vehicleShape(vehicle, {class: 'reported'})));
  $('key-reported').hidden = !layers.reported.children.length;
  $('key-relay').hidden = sources.size === participants.length;
  for (const [id, vehicle] of vehicles) {
    const body = withTip(vehicleShape(vehicle, {class: sources.has(id) ? 'vehicle' : 'vehicle relay', tabindex: 0, role: 'button', 'aria-label': id}), id);
    body.onclick = () => {
      chosen = chosen === id ? null : id;
      drawSlot();
    };
    body.onkeydown = event => event.key === 'Enter' && body.onclick();
    bodies.set(id, body);
    layers.vehicles.append(body);
  }
  $('view').append(...Object.values(layers));
}

/** Sets the view, and what keeps its size on the screen: names and the scale bar. */
function drawZoom() {
  const half = extentM / $('zoom').value;
  const centre = (chosen !== null && $('zoom').value > 1 && vehicles.get(chosen)) || {x: 0, y: 0};
  $('view').setAttribute('viewBox', `${centre.x - half} ${-centre.y - half} ${2 * half} ${2 * half}`);
  const pixelM = 2 * half / Math.min($('view').clientWidth, $('view').clientHeight);
  const text = (x, y, words) => svg('text', {class: 'name', x, y: -y, 'font-size': 11 * pixelM}, words);
  const placed = [];
  layers.names.replaceChildren(...[...vehicles].flatMap(([id, vehicle]) => {
    const halfWidth = 3.2 * id.length * pixelM;
    const upright = Math.abs(Math.sin(vehicle.heading_deg * Math.PI / 180)) > 0.7;
    const x = vehicle.x + (upright ? Math.sign(vehicle.x || 1) * (1.4 + halfWidth) : 0);
    const y = vehicle.y + (upright ? -4 * pixelM : 1.2 + 2 * pixelM);
    const free = placed.every(other => Math.abs(other.x - x) > other.halfWidth + halfWidth || Math.abs(other.y - y) > 11 * pixelM);
    return free && placed.push({x, y, halfWidth}) ? [text(x, y, id)] : [];
  }));
  const barM = 10 ** Math.floor(Math.log10(half));
  const left = {x: centre.x - 0.93 * half, y: centre.y - 0.93 * half};
  layers.scale.replaceChildren(segment(left, {...left, x: left.x + barM}, {stroke: '#000', 'stroke-width': 2}), text(left.x + barM / 2, left.y + 5 * pixelM, `${barM} m`));
  return pixelM;
}

/** For each participant's view, the share that the chosen vehicle has of it. */
function sharesOfChosen(tau) {
  const received = sends.filter(send => send.rx === chosen && send.tau <= tau && send.outcome === 'delivered');
  if (merged && chosen !== null) {
    return DATA.percents_perceived[received.length ? participants.length + received.at(-1).number : participants.indexOf(chosen)].map(percent => percent / 100);
  }
  return participants.map(id => Number(id === chosen || received.some(send => send.datum === id)));
}

function drawChosen(tau) {
  const shares = sharesOfChosen(tau);
  const data = participants.filter((_, i) => shares[i] === 1);
  layers.perceived.replaceChildren(...participants.flatMap((id, i) => {
    const shapes = shares[i] ? (vehicles.get(id).sensed ??= sensedShapes(vehicles.get(id))) : [];
    shapes.forEach(shape => shape.setAttribute('opacity', shares[i] === 1 ? 1 : shares[i] / 3));
    return shapes;
  }));
  bodies.forEach((body, id) => {
    body.classList.toggle('chosen', id === chosen);
    body.classList.toggle('holds', data.includes(id));
  });
  [...layers.links.children].forEach((line, i) => line.classList.toggle('chosen', links[i].includes(chosen)));
  $('chosen').textContent = chosen === null ? 'Click a vehicle to shade what it perceives so far.' :
    `${chosen} holds ${data.length} of ${participants.length} data and perceives ${(100 * area[tau][participants.indexOf(chosen)]).toFixed(1)}% of the area, shaded yellow${merged ? ', and paler where it has part of a view' : ''}.`;
}

function drawSlot() {
  const tau = Number($('tau').value);
  const now = sends.filter(send => send.tau === tau);
  const headM = 11 * drawZoom();
  $('tip').hidden = true;
  $('tau-value').textContent = `${tau} of ${tauEnd}${DATA.schedule.abandoned ? ' (abandoned)' : ''}`;
  $('state').textContent = `Mean perceivable area ${(100 * area[tau].reduce((sum, share) => sum + share, 0) / (participants.length || 1)).toFixed(1)}%`;
  $('believed').textContent = `(believed: ${(100 * DATA.believed_area[tau]).toFixed(1)}%)`;
  layers.beams.replaceChildren(
      ...now.flatMap(send => send.interferers.slice(0, 1).map(({tx}) => segment(DATA.vehicles[tx], vehicles.get(send.rx), {class: 'interference'}))),
      ...now.map(send => withTip(
          svg('g', {class: `beam ${send.outcome}`}, ...beamShapes(vehicles.get(send.tx), vehicles.get(send.rx), headM)),
          `${send.tx} → ${send.rx}, datum ${datumOf(send)}, SINR ${sinrOf(send)}, ${send.outcome}${drownedBy(send)}`)));
  fillTable($('slot'), ['From', 'To', 'Datum', 'Expected', 'SINR', 'Outcome'],
      now.map(send => [send.tx, send.rx, datumOf(send), `${send.expectedDb.toFixed(1)} dB`, sinrOf(send), html('span', {class: send.outcome}, send.outcome + drownedBy(send))]));
  drawChosen(tau);
}

function togglePlay() {
  clearInterval(player);
  player = player ? null : setInterval(() => {
    $('tau').stepUp();
    drawSlot();
    if (Number($('tau').value) === tauEnd) {
      togglePlay();
    }
  }, SLOT_MS);
  if (player && Number($('tau').value) === tauEnd) {
    $('tau').value = 0;
    drawSlot();
  }
  $('play').textContent = player ? 'Pause' : 'Play';
}

const tally = outcome => `${sends.filter(send => send.outcome === outcome).length} ${outcome}`;
document.title = $('title').textContent = DATA.title;
showWarnings();
$('summary').textContent = [
  `${participants.length} participants, ${links.length} links, ${DATA.schedule.total_area_m2.toFixed(0)} m² in all`,
  ['delivered', 'failed', 'skipped'].map(tally).join(', '),
  `${DATA.schedule.control_bits.toLocaleString('en')} control bits`,
  assignments(DATA.settings),
].filter(Boolean).join(' · ');
$('tau').max = tauEnd;
$('tau').value = start.get('tau') ?? 1;
$('tau').oninput = $('zoom').oninput = onresize = drawSlot;
$('play').onclick = togglePlay;
$('show-links').onchange = () => (layers.links.style.display = $('show-links').checked ? '' : 'none');
drawScene();
drawSlot();
