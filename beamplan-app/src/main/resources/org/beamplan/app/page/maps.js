/* global echarts, Charts */
// The kind of chart that shows beams over angles or direction cosines.
(() => {
  'use strict';

  const { COLOURS, FONT, INK, TITLE_HEIGHT, AXIS_HEIGHT, LEGEND_ICONS, short, axis, base, legend, polygon } = Charts.shared;
  const VIRIDIS = ['#440154', '#46327e', '#365c8d', '#277f8e', '#1fa187', '#4ac16d', '#a0da39', '#fde725'];
  const HOLE = '#ff2f2f';

  function imageUrl(image) {
    const shades = Uint8Array.from(atob(image.shades), (character) => character.charCodeAt(0));
    const palette = [...Array.from({ length: 254 }, (_, i) => echarts.color.lerp(i / 253, VIRIDIS)), HOLE].map((colour) => echarts.color.parse(colour));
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
    const entries = [
      { name: 'Sector edge', icon: LEGEND_ICONS.line },
      ...(spec.terrain.length ? [{ name: 'Terrain', icon: LEGEND_ICONS.area }] : []),
      ...(spec.hasHoles ? [{ name: 'Hole', icon: LEGEND_ICONS.area }] : []),
      ...(spec.weakest ? [{ name: 'Weakest', icon: LEGEND_ICONS.mark }] : []),
    ];
    const key = legend(entries, width);
    const grid = { left: 60, right: 92, top: TITLE_HEIGHT, bottom: AXIS_HEIGHT + key.height };
    const plotWidth = width - grid.left - grid.right;
    const plotHeight = spec.leads ? 230 : Math.max(170, Math.min(460, (plotWidth * (spec.y.max - spec.y.min)) / (spec.x.max - spec.x.min)));
    const dotSize = Math.max(2, Math.min(14, 0.72 * Math.sqrt((plotWidth * plotHeight) / spec.dots.length)));
    const series = [
      spec.image ? coverageLayer(spec) : { type: 'scatter', data: spec.dots, symbolSize: dotSize, progressive: 0, itemStyle: { opacity: 1 } },
      ...spec.borders.map((data) => ({ name: 'Sector edge', type: 'line', data, showSymbol: false, silent: true, color: INK, lineStyle: { width: 1 } })),
      ...spec.terrain.map((outline) => ({ ...polygon(outline, COLOURS[6]), name: 'Terrain' })),
      { name: 'Hole', type: 'scatter', data: [], color: HOLE, itemStyle: { opacity: 1 } },
    ];
    if (spec.weakest) {
      const itemStyle = { color: COLOURS[1], opacity: 1, borderColor: '#fff', borderWidth: 2 };
      series.push({ name: 'Weakest', type: 'scatter', data: [spec.weakest], symbol: 'diamond', symbolSize: 16, z: 6, itemStyle });
    }
    return {
      height: plotHeight + grid.top + grid.bottom,
      option: {
        ...base(spec, width),
        grid,
        legend: key.option,
        xAxis: axis(spec.x, 28),
        yAxis: axis(spec.y, 42),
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
          text: [spec.colour.max, spec.colour.min].map((end) => short(Number(end.toPrecision(3)))),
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
