/* global echarts, Charts */
// The kind of chart that shows beams over angles or direction cosines.
(() => {
  'use strict';

  const { COLOURS, FONT, INK, TITLE_HEIGHT, AXIS_HEIGHT, LEGEND_ICONS, short, axis, base, legend, polygon } = Charts.shared;
  const VIRIDIS = ['#440154', '#46327e', '#365c8d', '#277f8e', '#1fa187', '#4ac16d', '#a0da39', '#fde725'];
  const HOLE = '#ff2f2f';
  // More rings than this would hide the colours.
  const MOST_RINGS = 300;
  const urls = new WeakMap();

  function imageUrl(image) {
    const shades = Uint8Array.from(atob(image.shades), (character) => character.charCodeAt(0));
    const palette = [...Array.from({ length: 254 }, (_, i) => echarts.color.lerp(i / 253, VIRIDIS)), HOLE].map((colour) => echarts.color.parse(colour));
    const pixels = new ImageData(image.columns, shades.length / image.columns);
    shades.forEach((shade, i) => shade && pixels.data.set([...palette[shade - 1].slice(0, 3), 255], 4 * i));
    const canvas = Object.assign(document.createElement('canvas'), { width: pixels.width, height: pixels.height });
    canvas.getContext('2d').putImageData(pixels, 0, 0);
    return canvas.toDataURL();
  }

  // A map by bearing repeats at every turn. Each line or point is drawn once for each turn in which some of it is in view.
  function inView(spec, view) {
    const turns = spec.x.spacing === 'bearing' ? [-360, 0, 360] : [0];
    const overlaps = (values, { min, max }) => values.some((value) => value >= min) && values.some((value) => value <= max);
    const lines = (all) => turns
      .flatMap((turn) => all.map((line) => line.map(([x, ...rest]) => [x + turn, ...rest])))
      .filter((line) => overlaps(line.map(([x]) => x), view.x) && overlaps(line.map(([, y]) => y), view.y));
    return { lines, points: (all) => lines(all.map((point) => [point])).flat() };
  }

  // The image, and all rings and axes as one path each: thousands of separate shapes would be slow to draw and print.
  function coverageLayer(spec, seen, dots) {
    urls.set(spec.image, urls.get(spec.image) ?? imageUrl(spec.image));
    const renderItem = (_, api) => {
      const images = seen.lines([[spec.image.topLeft, spec.image.bottomRight]]).map((corners) => {
        const [[left, top], [right, bottom]] = corners.map((corner) => api.coord(corner));
        return { type: 'image', style: { image: urls.get(spec.image), x: left, y: top, width: right - left, height: bottom - top } };
      });
      const at = (point) => api.coord(point).map((pixel) => pixel.toFixed(1)).join(' ');
      const rings = dots.length > MOST_RINGS ? '' : seen.lines(spec.outlines).map((ring) => `M${ring.map(at).join('L')}`).join('');
      const size = dots.length > 3000 ? 0.4 : 0.9;
      const axes = dots.map((dot) => `M${at(dot)}m${-size} 0l${size} ${size}l${size} ${-size}l${-size} ${-size}z`).join('');
      const path = (pathData, style) => (pathData ? [{ type: 'path', shape: { pathData }, style }] : []);
      return {
        type: 'group',
        silent: true,
        children: [
          ...images,
          ...path(rings, { fill: 'none', stroke: 'rgba(110,110,110,0.55)', lineWidth: 0.6 }),
          ...path(axes, { fill: '#000', stroke: '#000', lineWidth: size }),
        ],
      };
    };
    return { type: 'custom', renderItem, data: [[...spec.image.topLeft, spec.colour.min]], clip: true, silent: true };
  }

  function map(spec, width, zoom) {
    const entries = [
      { name: 'Sector edge', icon: LEGEND_ICONS.line },
      ...(spec.terrain.length ? [{ name: 'Terrain', icon: LEGEND_ICONS.area }] : []),
      ...(spec.holes?.length ? [{ name: 'Hole', icon: LEGEND_ICONS.area }] : []),
      ...(spec.weakest ? [{ name: 'Weakest', icon: LEGEND_ICONS.mark }] : []),
    ];
    const key = legend(entries, width);
    const grid = { left: 60, right: 92, top: TITLE_HEIGHT, bottom: AXIS_HEIGHT + key.height };
    const plotWidth = width - grid.left - grid.right;
    const leadingHeight = spec.faces.length > 1 ? 260 : 230;
    const plotHeight = spec.leads ? leadingHeight : Math.max(170, Math.min(460, (plotWidth * (spec.y.max - spec.y.min)) / (spec.x.max - spec.x.min)));
    const view = zoom.axes(spec, plotWidth / plotHeight);
    const seen = inView(spec, view);
    const dots = seen.points(spec.dots);
    const dotSize = Math.max(2, Math.min(14, 0.72 * Math.sqrt((plotWidth * plotHeight) / dots.length)));
    const series = [
      spec.image ? coverageLayer(spec, seen, dots) : { type: 'scatter', data: dots, symbolSize: dotSize, progressive: 0, itemStyle: { opacity: 1 } },
      ...seen.lines(spec.borders).map((data) => ({ name: 'Sector edge', type: 'line', data, showSymbol: false, silent: true, color: INK, lineStyle: { width: 1 } })),
      ...seen.lines(spec.terrain).map((outline) => ({ ...polygon(outline, COLOURS[6]), name: 'Terrain', z: 3 })),
      { name: 'Hole', type: 'scatter', data: seen.points(spec.holes ?? []), symbolSize: 5, progressive: 0, silent: true, z: 5, color: HOLE, itemStyle: { opacity: 1, borderColor: '#fff', borderWidth: 0.7 } },
    ];
    if (spec.weakest) {
      const itemStyle = { color: COLOURS[1], opacity: 1, borderColor: '#fff', borderWidth: 2 };
      series.push({ name: 'Weakest', type: 'scatter', data: seen.points([spec.weakest]), symbol: 'diamond', symbolSize: 16, z: 6, itemStyle });
    }
    return {
      height: plotHeight + grid.top + grid.bottom,
      option: {
        ...base(spec, width),
        grid,
        legend: key.option,
        xAxis: axis(view.x, 28),
        yAxis: axis(view.y, 42),
        visualMap: {
          min: spec.colour.min,
          max: spec.colour.max,
          seriesIndex: 0,
          dimension: 2,
          inRange: { color: VIRIDIS },
          hoverLink: false,
          right: 30,
          top: TITLE_HEIGHT - 6,
          itemWidth: 14,
          itemHeight: Math.min(220, plotHeight - 40),
          text: [spec.colour.max, spec.colour.min].map((end, i) => short(Number(end.toPrecision(3))) + (spec.colour.isOpen && !i ? '+' : '')),
          textStyle: { color: INK },
        },
        graphic: [{
          type: 'text',
          x: width - 16,
          y: TITLE_HEIGHT + Math.min(260, plotHeight) / 2,
          rotation: Math.PI / 2,
          style: { text: spec.colour.label, fill: INK, font: `12px ${FONT}`, align: 'center', verticalAlign: 'middle' },
        }],
        series,
      },
    };
  }

  Charts.kinds.map = map;
})();
