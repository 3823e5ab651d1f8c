/* global echarts, View */
/* exported Charts */
// Turns a chart's description into an ECharts option. Every page draws through here.
const Charts = (() => {
  'use strict';

  // Okabe and Ito's palette stays distinct under every common colour blindness. The last two are ground and shadow.
  const COLOURS = ['#0072B2', '#D55E00', '#009E73', '#CC79A7', '#E69F00', '#56B4E9', '#7A6A00', '#222222', '#8A7B62', '#6F5A9E'];
  const SOLID_TINT = 0.5;
  const KEY_HEIGHT = 46;
  const SYMBOLS = ['circle', 'rect', 'triangle'];
  const FONT = 'system-ui, "Segoe UI", Helvetica, Arial, sans-serif';
  const INK = '#222';
  const TITLE_HEIGHT = 40;
  const AXIS_HEIGHT = 48;
  const LEGEND_ROW = 22;
  const LEGEND_ICONS = {
    line: 'path://M0 0h24v3h-24z',
    dashed: 'path://M0 0h9v3h-9zM15 0h9v3h-9z',
    limit: 'path://M0 0h3v2h-3zM7 0h3v2h-3zM14 0h3v2h-3zM21 0h3v2h-3z',
    mark: 'path://M5 0l5 5l-5 5l-5 -5z',
    area: 'path://M0 0h24v10h-24z',
    envelope: 'path://M0 0h24v10h-24zM1.5 1.5v7h21v-7z',
    solid: 'path://M0 0h24v10h-24z',
  };
  const POINT_ICONS = ['circle', 'path://M0 0h8v8h-8z', 'path://M5 0l5 9h-10z'];
  const BAND_ROW = 14;
  const ruler = document.createElement('canvas').getContext('2d');

  function textWidth(text) {
    ruler.font = `12px ${FONT}`;
    return Math.max(...text.split('\n').map((line) => ruler.measureText(line).width));
  }

  const short = (value) => String(Number(Number(value).toPrecision(4)));
  const nines = (probability) => -Math.log10(1 - probability);
  const placed = (scale, value) => (scale.spacing === 'nines' ? nines(value) : value);
  const fromNines = (value) => String(Number((1 - 10 ** -value).toPrecision(7)));
  const asBearing = (degrees) => (degrees === 360 ? '360' : String(Number((((degrees % 360) + 360) % 360).toFixed(3))));

  function axis(scale, nameGap) {
    const isNines = scale.spacing === 'nines';
    // A map's axes end where the sector does, and a label there would be an odd number on top of its neighbour.
    const endsAreRound = isNines || scale.spacing === 'log' || scale.step > 0;
    return {
      type: scale.spacing === 'log' ? 'log' : 'value',
      name: scale.label,
      nameLocation: 'middle',
      nameGap,
      nameTextStyle: { color: INK },
      min: isNines ? 0 : Number(scale.min.toPrecision(12)),
      max: isNines ? Math.ceil(nines(scale.max) - 1e-6) : Number(scale.max.toPrecision(12)),
      interval: isNines ? 1 : Number(scale.step.toPrecision(3)) || undefined,
      axisLine: { show: true, onZero: false, lineStyle: { color: '#666' } },
      axisTick: { show: true },
      splitLine: { lineStyle: { color: '#e4e4e4' } },
      axisLabel: {
        color: INK,
        formatter: { nines: fromNines, bearing: asBearing }[scale.spacing] ?? short,
        showMinLabel: endsAreRound,
        showMaxLabel: endsAreRound,
      },
    };
  }

  function base(spec, width) {
    return {
      animation: false,
      backgroundColor: '#fff',
      textStyle: { fontFamily: FONT },
      title: {
        text: spec.title,
        left: 4,
        top: 6,
        textStyle: { fontSize: 14, color: INK, width: width - 12, overflow: 'truncate' },
      },
    };
  }

  function legend(entries, width) {
    let rows = 1;
    let used = 0;
    for (const { name } of entries) {
      const itemWidth = 24 + 5 + textWidth(name) + 12;
      if (used + itemWidth > width - 16 && used > 0) {
        rows += 1;
        used = 0;
      }
      used += itemWidth;
    }
    const option = { data: entries, bottom: 2, left: 8, right: 8, itemWidth: 24, itemHeight: 10, itemGap: 10 };
    return { height: rows * LEGEND_ROW + 4, option: { ...option, textStyle: { color: INK } } };
  }

  function polygon(points, colour, isSolid = false, style = {}) {
    const fill = isSolid ? echarts.color.lerp(SOLID_TINT, [colour, '#fff']) : echarts.color.modifyAlpha(colour, 0.35);
    const renderItem = (_, api) => ({
      type: 'polygon',
      shape: { points: points.map((point) => api.coord(point)) },
      style: { fill, stroke: colour, lineWidth: 1, lineJoin: 'round', ...style },
    });
    return { type: 'custom', renderItem, data: [points[0]], clip: true, silent: true, z: isSolid ? 4 : 1, color: isSolid ? fill : colour, tooltip: { show: false } };
  }

  // Images under all else, each between two corners.
  function pictures(images) {
    const renderItem = (_, api) => ({
      type: 'group',
      children: images.map(({ url, corners }) => {
        const [[x, y], [right, bottom]] = corners.map((corner) => api.coord(corner));
        return { type: 'image', style: { image: url, x, y, width: right - x, height: bottom - y } };
      }),
    });
    return { type: 'custom', renderItem, data: [[0, 0]], clip: true, silent: true, z: 1, tooltip: { show: false } };
  }

  // Bands of colour side by side, with their values and their name below.
  function colourKey({ label, ticks, colours }, left, top, width) {
    const text = (words, x, y) => ({ type: 'text', silent: true, x, y, style: { text: words, fill: INK, font: `12px ${FONT}`, align: 'center' } });
    const band = width / colours.length;
    const steps = ticks.length - 1;
    const stride = textWidth(`${short(ticks.at(-1))}  `) > width / steps ? 2 : 1;
    return [
      ...colours.map((fill, i) => ({ type: 'rect', silent: true, shape: { x: left + i * band, y: top, width: band + 0.5, height: 12 }, style: { fill } })),
      ...ticks.map((tick, i) => text(short(tick), left + (i * width) / steps, top + 15))
        .filter((_, i) => (steps - i) % stride === 0),
      text(label, left + width / 2, top + 29),
    ];
  }

  // Drawn as plain text at the guide's end. A line's own end label keeps its old place when the chart is drawn again.
  function guideLabel(spec, { name, points }) {
    const end = points.at(-1);
    const renderItem = (_, api) => {
      const [x, y] = api.coord(end);
      const style = { text: name, fill: '#444', font: `11px ${FONT}`, align: 'center', verticalAlign: 'middle' };
      const isAtSide = end[0] >= spec.x.max * (1 - 1e-9);
      return isAtSide ? { type: 'text', x: x + 3, y, style: { ...style, align: 'left' } } : { type: 'text', x, y: y - 7, style };
    };
    return { type: 'custom', renderItem, data: [end], clip: false, silent: true, z: 6, tooltip: { show: false } };
  }

  function oneSeries(spec, series) {
    const colour = COLOURS[series.colour];
    const common = {
      name: series.name,
      data: series.points.map(([x, y]) => [placed(spec.x, x), y]),
      // ECharts warns, when the pointer comes near, of a line that has none.
      zlevel: 0,
      yAxisIndex: series.onRight ? 1 : 0,
      itemStyle: { color: colour, opacity: 1 },
    };
    if (series.style === 'points') {
      return { ...common, type: 'scatter', symbol: SYMBOLS[series.colour % SYMBOLS.length], symbolSize: 7, z: 4 };
    }
    if (series.style === 'mark') {
      const itemStyle = { color: colour, opacity: 1, borderColor: '#fff', borderWidth: 1 };
      return { ...common, itemStyle, type: 'scatter', symbol: 'diamond', symbolSize: 14, z: 5 };
    }
    if (series.style === 'area' || series.style === 'solid') {
      return { ...polygon(series.points, colour, series.style === 'solid'), name: series.name };
    }
    if (series.style === 'envelope') {
      return { ...polygon(series.points, colour, false, { fill: echarts.color.modifyAlpha(colour, 0.09), lineWidth: 1.6 }), name: series.name };
    }
    if (series.style === 'guide') {
      return { type: 'line', data: common.data, showSymbol: false, silent: true, z: 2, tooltip: { show: false }, lineStyle: { color: '#c4c4c4', width: 0.8 } };
    }
    const lineStyle = {
      color: colour,
      width: series.style === 'limit' || series.points.length > 150 ? 1.4 : 2.2,
      type: { line: 'solid', dashed: [7, 5], limit: [2, 4] }[series.style],
    };
    return { ...common, type: 'line', showSymbol: false, lineStyle, silent: series.style === 'limit' };
  }

  // Labels stand above the plot, clear of the curves, each in the lowest row that has room for it.
  function bands(spec, plotWidth) {
    const position = (x) => (spec.x.spacing === 'log' ? Math.log(x) : x);
    const pixel = (x) => (plotWidth * (position(x) - position(spec.x.min))) / (position(spec.x.max) - position(spec.x.min));
    const rowEnds = [];
    const data = spec.bands.map((band, index) => {
      const middle = (pixel(band.from) + pixel(band.to)) / 2;
      const half = textWidth(band.label) / 2;
      const shift = Math.min(Math.max(0, half - middle), plotWidth + 28 - middle - half);
      const free = rowEnds.findIndex((end) => end <= middle + shift - half);
      const row = free < 0 ? rowEnds.length : free;
      rowEnds[row] = middle + shift + half;
      return [
        {
          name: band.label,
          xAxis: band.from,
          itemStyle: { color: index % 2 ? 'rgba(0,0,0,0.08)' : 'rgba(0,0,0,0.02)' },
          label: { position: 'top', distance: 6 + row * BAND_ROW, offset: [shift, 0], color: '#555', fontSize: 11 },
        },
        { xAxis: band.to },
      ];
    });
    return { labelRows: rowEnds.length, series: { type: 'line', data: [], markArea: { silent: true, data } } };
  }

  function lines(spec, width) {
    const icon = ({ style, colour }) => LEGEND_ICONS[style] ?? POINT_ICONS[colour % POINT_ICONS.length];
    const named = new Map(spec.series.filter(({ style }) => style !== 'guide').map((series) => [series.name, series]));
    const key = legend([...named.values()].map((series) => ({ name: series.name, icon: icon(series) })), width);
    const ruled = spec.isDrawing ? { splitLine: { show: false } } : {};
    const grid = { left: 72, right: spec.right ? 64 : 30, bottom: AXIS_HEIGHT + key.height + (spec.key ? KEY_HEIGHT - LEGEND_ROW : 0) };
    const shading = bands(spec, width - grid.left - grid.right);
    grid.top = TITLE_HEIGHT + shading.labelRows * BAND_ROW;
    const showX = (x) => (spec.x.spacing === 'nines' ? fromNines(x) : short(x));
    const height = (spec.isTall ? 300 : 230) + grid.top + grid.bottom;
    const keyWidth = Math.min(360, width / 3);
    return {
      height,
      option: {
        ...base(spec, width),
        graphic: spec.key ? colourKey(spec.key, width - grid.right - keyWidth, height - KEY_HEIGHT, keyWidth) : [],
        grid,
        legend: key.option,
        // An element, since a string would be read as markup.
        tooltip: {
          // A drawing has guides of its own, and a point's height on the page is not its altitude.
          show: !spec.isDrawing && !spec.images,
          trigger: 'axis',
          confine: true,
          formatter: (hits) => View.element('div', { className: 'tip' }, hits.map((hit) => `${hit.seriesName}: ${short(hit.value[1])} at ${showX(hit.value[0])}`).join('\n')),
        },
        xAxis: axis(spec.x, 28),
        yAxis: [{ ...axis(spec.y, 54), ...ruled }, ...(spec.right ? [{ ...axis(spec.right, 42), splitLine: { show: false } }] : [])],
        series: [
          ...spec.series.map((series) => oneSeries(spec, series)),
          ...spec.series.filter(({ style, name }) => style === 'guide' && name).map((series) => guideLabel(spec, series)),
          shading.series,
          ...(spec.images ? [pictures(spec.images)] : []),
        ],
      },
    };
  }

  function bars(spec, width) {
    const labelWidth = Math.min(width * 0.45, Math.max(...spec.labels.map(textWidth)) + 4);
    return {
      height: Math.max(170, 34 * spec.labels.length) + TITLE_HEIGHT + AXIS_HEIGHT,
      option: {
        ...base(spec, width),
        grid: { left: labelWidth + 18, right: 30, top: TITLE_HEIGHT, bottom: AXIS_HEIGHT },
        xAxis: axis(spec.x, 28),
        yAxis: {
          type: 'category',
          inverse: true,
          data: spec.labels,
          axisLabel: { color: INK, width: labelWidth, overflow: 'break', interval: 0, lineHeight: 15 },
        },
        series: [{
          type: 'bar',
          barMaxWidth: 26,
          data: spec.values.map((value, i) => ({ value, itemStyle: { color: spec.muted?.[i] ? '#b8c4cc' : COLOURS[0] } })),
          label: { show: true, position: 'right', color: INK, formatter: ({ dataIndex }) => spec.shown[dataIndex] },
        }],
      },
    };
  }

  // Bars in lanes, from one time to another.
  function spans(spec, width) {
    const key = legend(spec.series.slice(0, 12).map(({ name }) => ({ name, icon: LEGEND_ICONS.area })), width);
    const grid = { left: 84, right: 30, top: TITLE_HEIGHT, bottom: AXIS_HEIGHT + key.height };
    const bar = (colour) => (_, api) => {
      const [left, middle] = api.coord([api.value(0), api.value(2)]);
      const [right] = api.coord([api.value(1), api.value(2)]);
      return { type: 'rect', shape: { x: left, y: middle - 11, width: Math.max(0.5, right - left), height: 22 }, style: { fill: colour } };
    };
    return {
      height: 36 * Math.max(2, spec.lanes.length) + grid.top + grid.bottom,
      option: {
        ...base(spec, width),
        grid,
        legend: key.option,
        xAxis: axis(spec.x, 28),
        yAxis: { type: 'category', inverse: true, data: spec.lanes, axisLabel: { color: INK } },
        series: spec.series.map(({ name, colour, spans: data }) => (
          { type: 'custom', name, data, color: COLOURS[colour], encode: { x: [0, 1], y: 2 }, silent: true, renderItem: bar(COLOURS[colour]) }
        )),
      },
    };
  }

  const kinds = { lines, bars, spans };
  return {
    // Returns the option, and the height that it needs at this width.
    layOut: (spec, width, zoom) => kinds[spec.kind](spec, width, zoom),
    // For maps.js and above.js, which add their kinds.
    kinds,
    shared: { COLOURS, FONT, INK, TITLE_HEIGHT, AXIS_HEIGHT, KEY_HEIGHT, LEGEND_ICONS, short, textWidth, axis, base, legend, polygon, pictures, colourKey },
  };
})();
