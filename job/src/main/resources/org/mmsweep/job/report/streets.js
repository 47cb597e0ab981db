// The shapes of the top view, in metres. SVG's y points down, so every y is negated on the way out.
'use strict';

const svg = (tag, attributes = {}, ...children) => build(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
const corners = xy => xy.flatMap((x, i) => (i % 2 ? [] : [[x, xy[i + 1]]]));
const points = list => list.map(([x, y]) => `${x},${-y}`).join(' ');
const polygon = (list, attributes = {}) => svg('polygon', {points: points(list), ...attributes});
const segment = (from, to, attributes = {}) => svg('line', {x1: from.x, y1: -from.y, x2: to.x, y2: -to.y, ...attributes});
const box = (x1, x2, y1, y2, attributes) => polygon([[x1, y1], [x2, y1], [x2, y2], [x1, y2]], attributes);

/** The point so far ahead of an origin along a bearing, and so far to its left. */
const offset = ({x, y}, bearing, ahead, left) =>
  [x + ahead * Math.cos(bearing) - left * Math.sin(bearing), y + ahead * Math.sin(bearing) + left * Math.cos(bearing)];

function roadShapes(farM) {
  if (!DATA.crossroads) {
    return DATA.lanes.map(lane => svg('polyline', {class: 'lane', points: points(corners(lane.xy)), 'stroke-width': lane.width_m + 0.1}));
  }
  const {lanes, lane_width_m} = DATA.crossroads;
  const half = lanes * lane_width_m / 2;
  const shapes = [box(-farM, farM, -half, half, {class: 'road'}), box(-half, half, -farM, farM, {class: 'road'})];
  for (let lane = 1; lane < lanes; lane++) {
    const at = lane * lane_width_m - half;
    for (const side of [-1, 1]) {
      shapes.push(segment({x: side * half, y: at}, {x: side * farM, y: at}, {class: 'marking'}),
          segment({x: at, y: side * half}, {x: at, y: side * farM}, {class: 'marking'}));
    }
  }
  return shapes;
}

/** A rectangle with clipped front corners, which show the heading. */
function vehicleShape(vehicle, attributes) {
  const [ahead, left] = [vehicle.length_m / 2, vehicle.width_m / 2];
  const nose = Math.min(ahead, left) / 2;
  const outline = [[-ahead, left], [ahead - nose, left], [ahead, left - nose], [ahead, nose - left], [ahead - nose, -left], [-ahead, -left]];
  return polygon(outline.map(([a, l]) => offset(vehicle, vehicle.heading_deg * Math.PI / 180, a, l)), attributes);
}

/** A shape that is given in pixels, and keeps its size at any zoom. */
function markerAt({x, y}, shape) {
  shape.classList.add('marker');
  return svg('g', {transform: `translate(${x} ${-y})`}, shape);
}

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

/** The half-power lobe, and an arrow from transmitter to receiver. */
function beamShapes(tx, rx, headM) {
  const bearing = Math.atan2(rx.y - tx.y, rx.x - tx.x);
  const distance = Math.hypot(rx.x - tx.x, rx.y - tx.y);
  const arc = [-1, -0.5, 0, 0.5, 1].map(part => offset(tx, bearing + part * DATA.beamwidth_deg * Math.PI / 360, distance, 0));
  return [
    polygon([[tx.x, tx.y], ...arc], {class: 'lobe'}),
    segment(tx, rx),
    polygon([offset(rx, bearing, -0.8, 0), offset(rx, bearing, -0.8 - headM, headM / 3), offset(rx, bearing, -0.8 - headM, -headM / 3)]),
    segment(tx, rx, {class: 'grip'}),
  ];
}

/** The ground that a vehicle's own datum covers. This is a drawing; the areas come from the model. */
function sensedShapes({x, y}) {
  const reach = DATA.sensor_range_m / 2;
  const h = DATA.corridor_half_width_m;
  if (DATA.sensor === 'corridor') {
    return [Math.abs(y) <= h && box(x - reach, x + reach, -h, h), Math.abs(x) <= h && box(-h, h, y - reach, y + reach)].filter(Boolean);
  }
  const outlines = DATA.buildings.map(xy => corners(xy).map(([cx, cy]) => [cx - x, cy - y]));
  const hits = (outline, bearing) => outline.flatMap(([ax, ay], i) => {
    const [bx, by] = outline[(i + 1) % outline.length];
    const [a, b] = [ay * Math.cos(bearing) - ax * Math.sin(bearing), by * Math.cos(bearing) - bx * Math.sin(bearing)];
    const distance = (ax * by - ay * bx) / (b - a);
    return (a > 0) !== (b > 0) && distance > 0 ? [distance] : [];
  });
  if (outlines.some(outline => hits(outline, 0).length % 2)) {
    return []; // inside a building
  }
  const near = outlines.filter(outline => [0, 1].every(i => outline.some(c => c[i] < reach) && outline.some(c => c[i] > -reach)));
  const bearings = Array.from({length: 720}, (_, i) => i * Math.PI / 360);
  return [polygon(bearings.map(bearing => offset({x, y}, bearing, Math.min(reach, ...near.flatMap(outline => hits(outline, bearing))), 0)))];
}
