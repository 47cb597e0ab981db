// The map of blind spots, in metres from the junction. SVG's y points down, so the map is flipped once as a whole.
'use strict';

/** ColorBrewer's YlOrRd, which keeps its order in greyscale; and the percentage unknown from which each colour holds. */
const UNKNOWN_COLOURS = ['#ffffb2', '#fecc5c', '#fd8d3c', '#f03b20', '#bd0026'];
const UNKNOWN_FROM = [0, 5, 15, 30, 60];
const MAP_SIDE = 340;

function plotBlindSpots({cells, cellM, radiusM, map, poles}, who, deadline, when) {
  const squares = new Map();
  for (const [column, row, , pairs, ...unknown] of cells.filter(([, , persons]) => persons || who === 'all')) {
    const square = squares.get(`${column} ${row}`) ?? {x: column * cellM, y: row * cellM, pairs: 0, unknown: 0};
    squares.set(`${column} ${row}`, {...square, pairs: square.pairs + pairs, unknown: square.unknown + pairs * unknown[deadline] / 1000});
  }
  return {title: `Blind spots: where ${who === 'all' ? 'road users' : 'persons'} are still unknown ${when}`, squares: [...squares.values()], cellM, radiusM, streets: DATA.maps[map], poles};
}

class BlindSpotMap extends Figure {
  csv() {
    return ['x_m,y_m,pairs,share_unknown', ...this.plot.squares.map(({x, y, pairs, unknown}) => [x, y, pairs, +(unknown / pairs).toFixed(3)].join(','))].join('\n') + '\n';
  }

  paint({squares, cellM, radiusM, streets, poles}, width) {
    const shape = (tag, attributes, ...children) => build(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
    const text = (x, y, words) => shape('text', {x, y, fill: INK, 'font-size': 12, 'font-family': TEXT.fontFamily}, words);
    const side = Math.min(MAP_SIDE, width - 125);
    const halfM = radiusM + cellM;
    const pixelM = 2 * halfM / side;
    // A square that few stand in is drawn smaller, down to half its side.
    const usual = squares.map(({pairs}) => pairs).sort((a, b) => a - b)[squares.length >> 1];
    const square = ({x, y, pairs, unknown}) => {
      const sideM = cellM * Math.max(0.5, Math.min(1, Math.sqrt(pairs / usual)));
      const fill = UNKNOWN_COLOURS[UNKNOWN_FROM.findLastIndex(from => 100 * unknown >= from * pairs)];
      return shape('rect', {class: 'square', x: x - sideM / 2, y: y - sideM / 2, width: sideM, height: sideM, fill, stroke: '#8a8f98', 'stroke-width': 0.3 * pixelM},
          shape('title', {}, `(${+x.toFixed(1)}, ${+y.toFixed(1)}) m from the junction: unknown to ${(100 * unknown / pairs).toFixed(0)}% of the vehicles`));
    };
    const pole = (cx, cy, r) => shape('circle', {class: 'pole', cx, cy, r, fill: STYLES[0][0], stroke: '#fff', 'stroke-width': r / 3});
    const scaleM = 10 ** Math.floor(Math.log10(radiusM / 2));
    this.canvas.replaceChildren(shape('svg', {width: side + 125, height: side + 8},
        shape('svg', {y: 8, width: side, height: side, viewBox: [-halfM, -halfM, 2 * halfM, 2 * halfM].join(' ')},
            shape('g', {transform: 'scale(1 -1)'},
                shape('rect', {x: -halfM, y: -halfM, width: 2 * halfM, height: 2 * halfM, fill: '#f7f8fa'}),
                ...streets.lanes.map(({xy, width_m}) => shape('polyline', {points: xy.join(' '), fill: 'none', stroke: '#e1e4e9', 'stroke-width': width_m})),
                ...streets.buildings.map(xy => shape('polygon', {points: xy.join(' '), fill: '#c3c9d2'})),
                ...squares.map(square),
                shape('circle', {r: radiusM, fill: 'none', stroke: INK, 'stroke-width': 0.7 * pixelM, 'stroke-dasharray': 4 * pixelM}),
                shape('path', {d: `M${-5 * pixelM} 0h${10 * pixelM}M0 ${-5 * pixelM}v${10 * pixelM}`, stroke: INK, 'stroke-width': pixelM}),
                ...poles.map(([x, y]) => pole(x, y, 5 * pixelM)))),
        shape('g', {transform: `translate(${side + 12} 8)`},
            text(0, 12, 'Unknown to'),
            ...UNKNOWN_COLOURS.flatMap((fill, i) => [shape('rect', {y: 22 + 20 * i, width: 14, height: 14, fill, stroke: '#8a8f98'}), text(20, 34 + 20 * i, `${UNKNOWN_FROM[i]} to ${UNKNOWN_FROM[i + 1] ?? 100}%`)]),
            text(0, 136, 'of the vehicles'),
            shape('path', {d: `M0 165h${scaleM / pixelM}`, stroke: INK, 'stroke-width': 2}), text(0, 181, `${scaleM} m`),
            ...(poles.length ? [pole(7, 206, 5), text(20, 210, 'Pole')] : []))));
  }
}
