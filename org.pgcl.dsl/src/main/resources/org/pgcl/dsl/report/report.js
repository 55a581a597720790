// Draws the maps and plots. A user's text goes into text nodes only, never into markup.
'use strict';
(() => {
  const data = JSON.parse(document.getElementById('data').textContent);
  // Readers with a colour vision deficiency can tell these apart.
  const BRANCH_COLOURS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#f0e442'];
  const TIE_COLOURS = ['#b6bcc4', '#6e7781', '#d9c9a8', '#8c6d9e', '#3d444d', '#a8c9c4'];
  const GRID = {left: 24, right: 20, top: 52, bottom: 28, containLabel: true};

  function element(tag, style, ...children) {
    const made = document.createElement(tag);
    made.className = style;
    made.append(...children);
    return made;
  }

  function figure(kind, title, ...captions) {
    const frame = element('div', 'chart');
    document.getElementById('pictures')
      .append(element('figure', kind, element('h2', '', title), ...captions, frame));
    return frame;
  }

  // Called once all figures are in place, since each new one changes the others' width.
  function chartIn(frame) {
    const chart = echarts.init(frame, null, {renderer: 'svg'});
    window.addEventListener('resize', () => chart.resize());
    return chart;
  }

  const lines = texts => element('div', '', ...texts.map(text => element('div', '', text)));
  const axis = (name, nameGap, rest) =>
    ({
      type: 'category', axisLabel: {width: 80, overflow: 'truncate'},
      name, nameGap, nameLocation: 'middle', nameTextStyle: {fontSize: 14, fontWeight: 'bold'}, ...rest,
    });
  const branchColour = number => BRANCH_COLOURS[(number - 1) % BRANCH_COLOURS.length];
  const nameOf = allowed => (allowed.length === 1 ? 'branch ' : 'any of ') + allowed.join(', ');

  function select(label, options, chosen, onChange) {
    const list = element('select', '', ...options.map(text => element('option', '', text)));
    list.selectedIndex = chosen;
    list.addEventListener('change', () => onChange(list.selectedIndex));
    return element('label', '', label + ' ', list);
  }

  // The cells that agree on every variable off the axes, in the group that has the most to show.
  function bestView(map, axes) {
    const slices = new Map();
    for (const [at, allowed] of map.cells) {
      const key = String(at.filter((_, i) => !axes.includes(i)));
      const slice = slices.get(key) ?? {axes, held: [...at], size: 0, kinds: new Set()};
      slice.size++;
      slice.kinds.add(String(allowed));
      slices.set(key, slice);
    }
    return richest([...slices.values()]);
  }

  function richest(views) {
    const score = view => view.size * view.kinds.size;
    return views.reduce((best, view) => (score(view) > score(best) ? view : best));
  }

  function controls(map, view, show) {
    const names = map.variables.map(variable => variable.name);
    const moveAxis = position => chosen => {
      const axes = view.axes.map(i => (i === chosen ? view.axes[position] : i));
      axes[position] = chosen;
      show(bestView(map, axes));
    };
    const hold = i => value => show({...view, held: view.held.map((old, j) => (j === i ? value : old))});
    return names.length <= 2 ? [] : [
      select('across', names, view.axes[0], moveAxis(0)),
      select('up', names, view.axes[1], moveAxis(1)),
      ...map.variables.flatMap(({name, values}, i) =>
        (view.axes.includes(i) ? [] : [select(name + ' =', values, view.held[i], hold(i))])),
    ];
  }

  function mapOptions(map, {axes, held}) {
    const cells = map.cells.filter(([at]) => at.every((value, i) => axes.includes(i) || value === held[i]));
    const kinds = [...new Map(cells.map(([, allowed]) => [String(allowed), allowed])).values()]
      .sort((a, b) => a.length - b.length || a[0] - b[0]);
    const ties = kinds.filter(allowed => allowed.length > 1);
    const colour = allowed => (allowed.length === 1
      ? branchColour(allowed[0]) : TIE_COLOURS[ties.indexOf(allowed) % TIE_COLOURS.length]);
    const [across, up = {name: '', values: ['']}] = axes.map(i => map.variables[i]);
    const describe = ([at, allowed]) =>
      [map.variables.map(({name, values}, i) => `${name} = ${values[at[i]]}`).join(', '), nameOf(allowed)];
    return {
      animation: false,
      grid: up.name ? GRID : {...GRID, height: 70},
      tooltip: {formatter: ({dataIndex}) => lines(describe(cells[dataIndex]))},
      xAxis: axis(across.name, 28, {data: across.values}),
      yAxis: axis(up.name, 8, {data: up.values, nameLocation: 'end', show: up.name !== ''}),
      visualMap: {
        type: 'piecewise', orient: 'horizontal', left: 'center', top: 6,
        pieces: kinds.map((allowed, value) => ({value, label: nameOf(allowed), color: colour(allowed)})),
      },
      series: {
        type: 'heatmap', progressive: 0, itemStyle: {borderColor: '#fff', borderWidth: 1},
        data: cells.map(([at, allowed]) =>
          [at[axes[0]], at[axes[1]] ?? 0, kinds.findIndex(kind => String(kind) === String(allowed))]),
      },
    };
  }

  function addMap(map) {
    const key = map.branches.map((text, i) => {
      const swatch = element('span', 'swatch');
      swatch.style.background = branchColour(i + 1);
      return element('span', 'branch', swatch, `${i + 1} `, element('code', '', text));
    });
    const bar = element('div', 'controls');
    const frame = figure('map', `Allowed branches on line ${map.line}`, element('div', 'caption', ...key), bar);
    const count = map.variables.length;
    if (count === 0 || map.cells.length === 0) {
      frame.replaceWith(element('p', '',
        count === 0 ? `In every state: ${nameOf(map.cells[0][1])}.` : 'The states are too scattered to map.'));
      return () => {};
    }
    frame.style.height = count === 1 ? '160px' : '';
    const indexes = [...map.variables.keys()];
    const pairs = count === 1 ? [[0]] : indexes.flatMap(i => indexes.slice(i + 1).map(j => [i, j]));
    return () => {
      const chart = chartIn(frame);
      const show = view => {
        bar.replaceChildren(...controls(map, view, show));
        chart.setOption(mapOptions(map, view), true);
      };
      show(richest(pairs.map(axes => bestView(map, axes))));
    };
  }

  function plotOptions(plot) {
    const looks = [
      ['bound', data.proved ? 'proved bound' : 'claimed bound',
        {type: 'line', z: 1, color: '#d55e00', symbol: 'rect', symbolSize: [plot.points.length > 1 ? 4 : 60, 4]}],
      ['optimum', plot.optimum,
        {type: 'scatter', symbolSize: 12, color: '#0072b2', itemStyle: {color: 'none', borderColor: '#0072b2', borderWidth: 1.5}}],
      ['strategy', 'this strategy, at worst', {type: 'scatter', symbolSize: 6, color: '#009e73'}],
    ];
    // A value from part of the process is only a lower bound.
    const mark = found => (found?.value === undefined
      ? '-' : {value: found.value, ...(found.exact ? {} : {symbol: 'triangle'})});
    const series = looks
      .map(([key, name, look]) => ({...look, name, data: plot.points.map(point => mark(point[key]))}))
      .filter(each => each.data.some(value => value !== '-'));
    const describe = point => [
      plot.axis ? `${plot.axis} = ${point.label}` : point.label,
      ...looks.filter(([key]) => point[key])
        .map(([key, name]) => `${name}: ${point[key].exact ? '' : 'at least '}${point[key].text}`),
    ];
    return {
      animation: false,
      grid: {...GRID, left: 8},
      legend: {top: 6},
      tooltip: {trigger: 'axis', formatter: ([{dataIndex}]) => lines(describe(plot.points[dataIndex]))},
      xAxis: axis(plot.axis, 28, {data: plot.points.map(point => point.label)}),
      yAxis: {type: 'value'},
      series,
    };
  }

  function captionOf(plot) {
    const has = test => plot.points.some(point => [point.bound, point.optimum, point.strategy].some(test));
    return [
      plot.others && `From ${plot.others}.`,
      has(value => value?.exact === false) && 'Triangles are lower bounds.',
      has(value => value?.text === 'inf') && 'Infinite values are not drawn.',
    ].filter(Boolean).join(' ');
  }

  function addPlots(plots) {
    const bar = element('div', 'controls');
    const frame = figure('plot', 'The bound against exact values', bar);
    return () => {
      const chart = chartIn(frame);
      const show = chosen => {
        const picker = plots.length > 1 ? [select('across', plots.map(plot => plot.axis), chosen, show)] : [];
        bar.replaceChildren(...picker, captionOf(plots[chosen]));
        chart.setOption(plotOptions(plots[chosen]), true);
      };
      // The first plot in which the values move much, or else the first of all.
      show(Math.max(0, plots.findIndex(plot => new Set(plot.points.map(p => p.optimum?.text)).size > 2)));
    };
  }

  const figures = data.maps.map(addMap);
  if (data.plots.length > 0) {
    figures.push(addPlots(data.plots));
  }
  figures.forEach(draw => draw());
})();
