/* global echarts */
/* exported Charts */
// Turns a chart's description into an ECharts option. Every page draws through here.
const Charts = (() => {
  'use strict';

  // Okabe and Ito's palette and viridis stay distinct under every common colour blindness.
  const COLOURS = ['#0072B2', '#D55E00', '#009E73', '#CC79A7', '#E69F00', '#56B4E9', '#7A6A00', '#222222'];
  const VIRIDIS = ['#440154', '#46327e', '#365c8d', '#277f8e', '#1fa187', '#4ac16d', '#a0da39', '#fde725'];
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
  };
  const POINT_ICONS = ['circle', 'path://M0 0h8v8h-8z', 'path://M5 0l5 9h-10z'];
  const BAND_ROW = 14;
  const ruler = document.createElement('canvas').getContext('2d');

  function textWidth(text) {
    ruler.font = `12px ${FONT}`;
    return Math.max(...text.split('\n').map((line) => ruler.measureText(line).width));
  }

  const short = (value) => String(Number(value.toPrecision(4)));
  const nines = (probability) => -Math.log10(1 - probability);
  const placed = (scale, value) => (scale.spacing === 'nines' ? nines(value) : value);
  const fromNines = (value) => String(Number((1 - 10 ** -value).toPrecision(7)));

  function axis(scale, nameGap) {
    const isNines = scale.spacing === 'nines';
    // A map's axes end where the sector does, and a label there would be an odd number on top of its neighbour.
    const endsAreRound = scale.spacing !== 'linear' || scale.step > 0;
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
        formatter: isNines ? fromNines : short,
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

  function polygon(points, colour) {
    const renderItem = (_, api) => ({
      type: 'polygon',
      shape: { points: points.map((point) => api.coord(point)) },
      style: { fill: echarts.color.modifyAlpha(colour, 0.35), stroke: colour, lineWidth: 1 },
    });
    return { type: 'custom', renderItem, data: [points[0]], clip: true, silent: true, z: 1, color: colour, tooltip: { show: false } };
  }

  function oneSeries(spec, series) {
    const colour = COLOURS[series.colour];
    const common = {
      name: series.name,
      data: series.points.map(([x, y]) => [placed(spec.x, x), y]),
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
    if (series.style === 'area') {
      return { ...polygon(series.points, colour), name: series.name };
    }
    if (series.style === 'guide') {
      const endLabel = { show: true, formatter: () => series.name, color: '#555', fontSize: 11, distance: 2 };
      return { type: 'line', data: common.data, showSymbol: false, silent: true, z: 2, endLabel, tooltip: { show: false }, lineStyle: { color: '#c4c4c4', width: 0.8 } };
    }
    const lineStyle = {
      color: colour,
      width: series.style === 'limit' ? 1.6 : 2.2,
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
      const shift = Math.min(0, plotWidth + 28 - middle - half);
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
    const ruled = spec.plainGrid === false ? { splitLine: { show: false } } : {};
    const grid = { left: 72, right: spec.right ? 64 : 30, bottom: AXIS_HEIGHT + key.height };
    const shading = bands(spec, width - grid.left - grid.right);
    grid.top = TITLE_HEIGHT + shading.labelRows * BAND_ROW;
    const showX = (x) => (spec.x.spacing === 'nines' ? fromNines(x) : short(x));
    return {
      height: 230 + grid.top + grid.bottom,
      option: {
        ...base(spec, width),
        grid,
        legend: key.option,
        // Rich-text mode draws the tip itself, so that a name is never read as HTML.
        tooltip: {
          trigger: 'axis',
          renderMode: 'richText',
          confine: true,
          formatter: (hits) => hits.map((hit) => `${hit.seriesName}: ${short(hit.value[1])} at ${showX(hit.value[0])}`).join('\n'),
        },
        xAxis: axis(spec.x, 28),
        yAxis: [{ ...axis(spec.y, 54), ...ruled }, ...(spec.right ? [{ ...axis(spec.right, 42), splitLine: { show: false } }] : [])],
        series: [...spec.series.map((series) => oneSeries(spec, series)), shading.series],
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
          axisLabel: { color: INK, width: labelWidth, overflow: 'truncate', interval: 0, lineHeight: 15 },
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

  function imageUrl(image) {
    const shades = Uint8Array.from(atob(image.shades), (character) => character.charCodeAt(0));
    const palette = Array.from({ length: 255 }, (_, i) => echarts.color.parse(echarts.color.lerp(i / 254, VIRIDIS)));
    const pixels = new ImageData(image.columns, shades.length / image.columns);
    shades.forEach((shade, i) => shade && pixels.data.set([...palette[shade - 1].slice(0, 3), 255], 4 * i));
    const canvas = Object.assign(document.createElement('canvas'), { width: pixels.width, height: pixels.height });
    canvas.getContext('2d').putImageData(pixels, 0, 0);
    return canvas.toDataURL();
  }

  // The image, and all rings and axes as one path each: thousands of separate shapes would be slow to draw and print.
  function coverageLayer(spec) {
    const url = imageUrl(spec.image);
    const renderItem = (_, api) => {
      const [left, top] = api.coord(spec.image.topLeft);
      const [right, bottom] = api.coord(spec.image.bottomRight);
      const at = (point) => api.coord(point).map((pixel) => pixel.toFixed(1)).join(' ');
      const rings = spec.outlines.map((ring) => `M${ring.map(at).join('L')}`).join('');
      const size = spec.dots.length > 3000 ? 0.4 : 0.9;
      const dots = spec.dots.map((dot) => `M${at(dot)}m${-size} 0l${size} ${size}l${size} ${-size}l${-size} ${-size}z`).join('');
      const path = (pathData, style) => (pathData ? [{ type: 'path', shape: { pathData }, style }] : []);
      return {
        type: 'group',
        silent: true,
        children: [
          { type: 'image', style: { image: url, x: left, y: top, width: right - left, height: bottom - top } },
          ...path(rings, { fill: 'none', stroke: 'rgba(110,110,110,0.55)', lineWidth: 0.6 }),
          ...path(dots, { fill: '#000', stroke: '#000', lineWidth: size }),
        ],
      };
    };
    return { type: 'custom', renderItem, data: [[...spec.image.topLeft, spec.colour.min]], clip: true, silent: true };
  }

  function map(spec, width) {
    const grid = { left: 72, right: 104, top: TITLE_HEIGHT, bottom: AXIS_HEIGHT + LEGEND_ROW };
    const plotWidth = width - grid.left - grid.right;
    const plotHeight = Math.max(170, Math.min(460, (plotWidth * (spec.y.max - spec.y.min)) / (spec.x.max - spec.x.min)));
    const dotSize = Math.max(2, Math.min(14, 0.72 * Math.sqrt((plotWidth * plotHeight) / spec.dots.length)));
    const series = [
      spec.image ? coverageLayer(spec) : { type: 'scatter', data: spec.dots, symbolSize: dotSize, progressive: 0, itemStyle: { opacity: 1 } },
      { name: 'Sector edge', type: 'line', data: spec.border, showSymbol: false, silent: true, color: INK, lineStyle: { width: 1 } },
    ];
    const entries = [{ name: 'Sector edge', icon: LEGEND_ICONS.line }];
    if (spec.terrain.length) {
      series.push({ ...polygon(spec.terrain, COLOURS[6]), name: 'Terrain' });
      entries.push({ name: 'Terrain', icon: LEGEND_ICONS.area });
    }
    if (spec.weakest) {
      const itemStyle = { color: COLOURS[1], opacity: 1, borderColor: '#fff', borderWidth: 2 };
      series.push({ name: 'Weakest direction', type: 'scatter', data: [spec.weakest], symbol: 'diamond', symbolSize: 16, z: 6, itemStyle });
      entries.push({ name: 'Weakest direction', icon: LEGEND_ICONS.mark });
    }
    return {
      height: plotHeight + grid.top + grid.bottom,
      option: {
        ...base(spec, width),
        grid,
        legend: legend(entries, width).option,
        xAxis: axis(spec.x, 28),
        yAxis: axis(spec.y, 54),
        visualMap: {
          min: spec.colour.min,
          max: spec.colour.max,
          seriesIndex: 0,
          dimension: 2,
          inRange: { color: VIRIDIS },
          hoverLink: false,
          right: 36,
          top: TITLE_HEIGHT - 6,
          itemWidth: 14,
          itemHeight: Math.min(220, plotHeight - 40),
          text: [short(spec.colour.max), short(spec.colour.min)],
          textStyle: { color: INK },
        },
        graphic: [{
          type: 'text',
          x: width - 20,
          y: TITLE_HEIGHT + Math.min(260, plotHeight) / 2,
          rotation: Math.PI / 2,
          style: { text: spec.colour.label, fill: INK, font: `12px ${FONT}`, align: 'center', verticalAlign: 'middle' },
        }],
        series,
      },
    };
  }

  // Returns the option, and the height that it needs at this width.
  return { layOut: (spec, width) => ({ lines, bars, map })[spec.kind](spec, width) };
})();
