// Draws a plot with ECharts, and saves it as SVG or CSV.
// A plot is {title, x, y, series, marks}; each series is {label, style, rows: [[x, y, half-width]]}.
'use strict';

// Okabe and Ito's palette, for colour blindness. Dashes and markers tell curves apart in greyscale.
const STYLES = [
  ['#0072b2', 'solid', 'circle'],
  ['#d55e00', [7, 3], 'rect'],
  ['#009e73', [2, 2], 'triangle'],
  ['#000000', [9, 3, 2, 3], 'diamond'],
  ['#cc79a7', 'solid', 'emptyRect'],
  ['#e69f00', [4, 4], 'emptyCircle'],
  ['#56b4e9', [12, 3], 'emptyTriangle'],
  ['#777777', [2, 4], 'emptyDiamond'],
];
// For curves that come in pairs: one colour and marker for each pair, the second dashed and hollow.
const PAIRED = STYLES.length;
STYLES.push(...['circle', 'rect', 'triangle', 'diamond'].flatMap((symbol, i) => [
  [STYLES[i][0], 'solid', symbol],
  [STYLES[i][0], [5, 3], `empty${symbol[0].toUpperCase()}${symbol.slice(1)}`],
]));
const INK = '#1c2430';
const TEXT = {color: INK, fontFamily: 'Helvetica, Arial, sans-serif', fontSize: 13};
const PLOT_HEIGHT = 320;
const LEGEND_ROW = 22;

function axis({name, min, max, categories, withZero}, nameGap) {
  return {
    type: categories ? 'category' : 'value',
    data: categories,
    name, min, max, nameGap,
    scale: min === undefined && !withZero,
    nameLocation: 'middle',
    nameTextStyle: TEXT,
    axisLabel: {...TEXT, fontSize: 12, hideOverlap: true},
    axisLine: {show: true, onZero: false, lineStyle: {color: INK}},
    axisTick: {show: true},
    splitLine: {show: !categories, lineStyle: {color: '#e6e9ee'}},
  };
}

function line({label, style, rows, step, thin}, xMax) {
  const [color, dashes, symbol] = STYLES[style % STYLES.length];
  const every = Math.ceil(rows.filter(([x]) => !(x > xMax)).length / 10) || 1;
  return {
    type: 'line', name: label, color, step: step && 'end',
    symbol: thin ? 'none' : symbol,
    symbolSize: 7,
    lineStyle: {type: thin ? [1, 2] : dashes, width: thin ? 1.3 : 1.8},
    data: rows.map(([x, y], i) => ((i + 3 * style) % every ? {value: [x, y], symbol: 'none'} : [x, y])),
  };
}

function band({style, rows}) {
  const known = rows.filter(([, , half]) => half !== null && half !== undefined);
  const outline = [...known.map(([x, y, half]) => [x, y + half]), ...known.map(([x, y, half]) => [x, y - half]).reverse()];
  return {
    type: 'custom', silent: true, clip: true, tooltip: {show: false}, z: 1,
    data: outline,
    renderItem: ({dataIndexInside}, api) => (dataIndexInside > 0 ? undefined : {
      type: 'polygon',
      shape: {points: outline.map(corner => api.coord(corner))},
      style: {fill: STYLES[style % STYLES.length][0], opacity: 0.2},
    }),
  };
}

function bar({label, style, rows}) {
  return {
    type: 'bar', name: label, stack: 'all', barMaxWidth: 26, color: STYLES[style][0],
    itemStyle: style % 2 ? {} : {decal: {color: '#fff', dashArrayX: [1, 0], dashArrayY: [2, 4], rotation: Math.PI / 4}},
    data: rows.map(([, value]) => value),
  };
}

function markLines(marks) {
  return {
    type: 'line', data: [],
    markLine: {
      silent: true, symbol: 'none', precision: 4,
      lineStyle: {color: INK, type: 'solid', width: 1},
      data: marks.map(({x, y, label}) => ({xAxis: x, yAxis: y, label: {...TEXT, fontSize: 11, formatter: label}})),
    },
  };
}

/** How many rows the legend wraps into. */
function legendRows(labels, width) {
  const pen = document.createElement('canvas').getContext('2d');
  pen.font = `12px ${TEXT.fontFamily}`;
  let rows = 1;
  let used = 0;
  for (const label of labels) {
    const item = Math.min(pen.measureText(label).width, width - 70) + 53;
    if (used > 0 && used + item > width - 10) {
      rows++;
      used = 0;
    }
    used += item;
  }
  return rows;
}

function csvOf({x, y, series, bars}) {
  // A spreadsheet would run text that starts like a formula.
  const cell = value => (typeof value === 'string' ? `"${value.replace(/^[=+@\t\r-]/, "'$&").replaceAll('"', '""')}"` : value ?? '');
  const header = ['series', ...(bars ? ['point', x.name] : [x.name, y.name]), 'ci95'];
  const rows = series.flatMap(({label, rows}) => rows.map(([at, value, half]) => [label, at, value, half]));
  return [header, ...rows].map(row => row.map(cell).join(',')).join('\n') + '\n';
}

class Figure {
  constructor(parent, id) {
    this.id = id;
    this.caption = html('span');
    this.canvas = html('div', {id, role: 'img'});
    const saver = (format, type, content) => {
      const button = html('button', {id: `${id}-${format}`, title: `Save as ${format.toUpperCase()}`}, format.toUpperCase());
      button.onclick = () => html('a', {download: `${id}.${format}`, href: URL.createObjectURL(new Blob([content()], {type}))}).click();
      return button;
    };
    parent.append(html('figure', {},
        html('figcaption', {}, this.caption,
            saver('svg', 'image/svg+xml', () => new XMLSerializer().serializeToString(this.canvas.querySelector('svg'))),
            saver('csv', 'text/csv', () => '\ufeff' + this.csv())),
        this.canvas));
    addEventListener('resize', () => this.plot && this.draw(this.plot));
  }

  csv() {
    return csvOf(this.plot);
  }

  draw(plot) {
    this.plot = plot;
    this.caption.textContent = plot.title;
    this.canvas.setAttribute('aria-label', plot.title);
    this.paint(plot, this.canvas.clientWidth || 300);
  }

  paint(plot, width) {
    this.chart ??= echarts.init(this.canvas, null, {renderer: 'svg', width, height: PLOT_HEIGHT});
    const labels = plot.series.map(series => series.label);
    const legendHeight = LEGEND_ROW * legendRows(labels, width);
    const yAxis = axis(plot.y, 44);
    if (plot.bars) {
      Object.assign(yAxis, {inverse: true, axisLabel: {...yAxis.axisLabel, width: 0.4 * width, overflow: 'break', lineHeight: 14, hideOverlap: false, interval: 0}});
    }
    this.chart.clear(); // ECharts fails on updating a band to fewer corners
    this.chart.resize({width, height: PLOT_HEIGHT + legendHeight});
    this.chart.setOption({
      animation: false,
      backgroundColor: '#fff',
      grid: {left: plot.bars ? 8 : 62, containLabel: Boolean(plot.bars), right: 22, top: 24, bottom: legendHeight + (plot.bars ? 36 : 54)},
      legend: {data: labels, top: PLOT_HEIGHT - 4, selectedMode: false, itemWidth: 36, itemHeight: 9, textStyle: {...TEXT, fontSize: 12, width: width - 70, overflow: 'truncate'}},
      tooltip: {trigger: 'axis', confine: true, valueFormatter: value => (typeof value === 'number' ? +value.toFixed(4) : value)},
      xAxis: axis(plot.x, 28),
      yAxis,
      series: plot.bars ? plot.series.map(bar) : [
        ...plot.series.map(series => line(series, plot.x.max)),
        ...plot.series.map(band),
        markLines(plot.marks ?? []),
      ],
    }, true);
  }
}
