// The script of the page that `to_html` writes. Users' text reaches the page only through
// textContent and fillText, never as markup.
#pragma once

#include <string_view>

namespace polypath::io::detail {

inline constexpr std::string_view page_common = R"js(
'use strict';
const $ = id => document.getElementById(id);
const data = JSON.parse($('data').textContent);
const isPlan = (data.discs ?? []).length > 0;
const state = {chosen: 0, paths: [], time: 0, end: 0, playing: false, agent: -1};
const accent = '#d55e00';
const colourOf = agent => `hsl(${(205 + agent * 137.5) % 360} 70% 42%)`;
const agentName = agent => data.agents[agent] ?? `agent ${agent}`;

function unpack([start, length, ...choices]) {
  const path = [start];
  for (let used = 0; path.length < length;) {
    const next = data.next[path.at(-1)];
    path.push(next[next.length > 1 ? choices[used++] : 0]);
  }
  return path;
}

// Clears a canvas to the size of `like` on the screen, and returns a pen that draws in CSS pixels.
function freshPen(canvas, like = canvas) {
  canvas.width = Math.max(1, like.clientWidth * devicePixelRatio);
  canvas.height = Math.max(1, like.clientHeight * devicePixelRatio);
  const pen = canvas.getContext('2d');
  pen.scale(devicePixelRatio, devicePixelRatio);
  return Object.assign(pen, {font: '12px system-ui, sans-serif', textAlign: 'center',
                             lineJoin: 'round', lineCap: 'round'});
}

function line(pen, points, colour, width) {
  pen.beginPath();
  for (const [x, y] of points) pen.lineTo(x, y);
  Object.assign(pen, {strokeStyle: colour, lineWidth: width}).stroke();
}

function disc(pen, [x, y], radius, fill, rim, width = 1.5) {
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  if (fill) Object.assign(pen, {fillStyle: fill}).fill();
  if (rim) Object.assign(pen, {strokeStyle: rim, lineWidth: width}).stroke();
}

function label(pen, text, x, y, textAlign = 'center') {
  Object.assign(pen, {textAlign, fillStyle: '#222'}).fillText(text, x, y);
}

function nearest(count, distanceOf) {
  let best = 0;
  for (let i = 1; i < count; ++i) if (distanceOf(i) < distanceOf(best)) best = i;
  return best;
}
)js";

inline constexpr std::string_view page_plot = R"js(
const plot = {
  canvas: $('plot'),
  base: document.createElement('canvas'),
  parallel: data.objectives.length > 3,
  axes: data.objectives.map((name, k) => {
    const values = data.solutions.map(each => Number(each.cost[k]));
    const [low, high] = [1, -1].map(sign => nearest(values.length, i => sign * values[i]));
    const range = values[high] - values[low] || 1;
    return {name, least: data.solutions[low]?.cost[k], most: data.solutions[high]?.cost[k],
            shares: values.map(value => (value - values[low]) / range)};
  }),
  x(share) { return (this.parallel ? 45 : 90) + share * (this.canvas.clientWidth - (this.parallel ? 90 : 130)); },
  y(share) { return 40 + (1 - share) * (this.canvas.clientHeight - 100); },
  axisX(k) { return this.x(k / (this.axes.length - 1)); },
  points(i) {
    if (this.parallel) return this.axes.map((axis, k) => [this.axisX(k), this.y(axis.shares[i])]);
    return [[this.x(this.axes[0].shares[i]), this.y(this.axes[1].shares[i])]];
  },
  drawScatter(pen) {
    const [across, up, shade] = this.axes;
    const [left, bottom] = [this.x(0) - 12, this.y(0) + 12];
    line(pen, [[left, this.y(1) - 12], [left, bottom], [this.x(1) + 12, bottom]], '#444', 1);
    label(pen, across.least, this.x(0), bottom + 16);
    label(pen, across.most, this.x(1), bottom + 16);
    label(pen, across.name, this.x(0.5), bottom + 34);
    label(pen, up.least, left - 6, this.y(0) + 4, 'right');
    label(pen, up.most, left - 6, this.y(1) + 4, 'right');
    label(pen, up.name, 12, 20, 'left');
    if (shade) label(pen, `${shade.name}: ${shade.least} dark, ${shade.most} light`, this.x(1), 20, 'right');
    data.solutions.forEach((_, i) => disc(pen, this.points(i)[0], data.solutions.length > 300 ? 2 : 4.5,
                                          `hsl(205 70% ${shade ? 18 + 62 * shade.shares[i] : 40}%)`));
  },
  drawParallel(pen) {
    const faint = `hsl(205 70% 40% / ${Math.max(0.02, Math.min(0.6, 30 / data.solutions.length))})`;
    data.solutions.forEach((_, i) => line(pen, this.points(i), faint, 1));
    this.axes.forEach((axis, k) => {
      const x = this.axisX(k);
      line(pen, [[x, this.y(0)], [x, this.y(1)]], '#444', 1);
      label(pen, axis.most, x, this.y(1) - 8);
      label(pen, axis.least, x, this.y(0) + 16);
      label(pen, axis.name, x, this.y(0) + 34 + 14 * (k % 2));
    });
  },
  layOut() {
    if ($('front').hidden) return;
    this[this.parallel ? 'drawParallel' : 'drawScatter'](freshPen(this.base, this.canvas));
  },
  draw() {
    if ($('front').hidden) return;
    const pen = freshPen(this.canvas);
    pen.drawImage(this.base, 0, 0, this.canvas.clientWidth, this.canvas.clientHeight);
    const points = this.points(state.chosen);
    line(pen, points, accent, 2.5);
    for (const point of points) disc(pen, point, this.parallel ? 4 : 7, accent, '#fff');
  },
  pick(x, y) {
    return nearest(data.solutions.length, i => {
      const points = this.points(i);
      if (!this.parallel) return Math.hypot(points[0][0] - x, points[0][1] - y);
      const k = Math.max(1, points.findIndex(([at], j) => at >= x || j === points.length - 1));
      const [[x0, y0], [x1, y1]] = [points[k - 1], points[k]];
      return Math.abs(y0 + (y1 - y0) * Math.max(0, Math.min(1, (x - x0) / (x1 - x0))) - y);
    });
  },
};
)js";

inline constexpr std::string_view page_map = R"js(
const map = {
  canvas: $('map'),
  base: document.createElement('canvas'),
  view: {x: 0, y: 0, zoom: 1},
  toScreen(x, y) { return [this.view.x + x * this.view.zoom, this.view.y + y * this.view.zoom]; },
  place(i) { return this.toScreen(data.at[2 * i], data.at[2 * i + 1]); },
  fit() {
    const [width, height] = [this.canvas.clientWidth, this.canvas.clientHeight];
    const zoom = Math.min((width - 12) / data.size[0], (height - 12) / data.size[1]);
    this.view = {x: (width - data.size[0] * zoom) / 2, y: (height - data.size[1] * zoom) / 2, zoom};
  },
  strokeSegments(pen, count, endsOf, colour, width) {
    Object.assign(pen, {strokeStyle: colour, lineWidth: width}).beginPath();
    for (let i = 0; i < count; ++i) {
      for (const [from, to] of endsOf(i)) { pen.moveTo(...from); pen.lineTo(...to); }
      if (i % 500 === 499) { pen.stroke(); pen.beginPath(); }
    }
    pen.stroke();
  },
  // What does not move is drawn once, and only stretched while the view is being changed.
  layOut() {
    const pen = freshPen(this.base, this.canvas);
    const {roads, obstacles, unit} = data;
    this.baseView = {...this.view};
    pen.fillStyle = '#5a5a5a';
    for (let i = 0; i < obstacles.length; i += 3) {
      const [x, y] = this.toScreen(obstacles[i] * unit, obstacles[i + 1] * unit);
      pen.fillRect(x, y, obstacles[i + 2] * unit * this.view.zoom, unit * this.view.zoom + 0.6);
    }
    if (obstacles.length > 0 || isPlan) {
      pen.strokeStyle = '#bbb';
      pen.strokeRect(this.view.x, this.view.y, ...data.size.map(side => side * this.view.zoom));
    }
    const end = i => this.toScreen(roads[i], roads[i + 1]);
    this.strokeSegments(pen, roads.length / 4, i => [[end(4 * i), end(4 * i + 2)]], '#cfcfca',
                        roads.length > 8000 ? 0.7 : 2);
    if (isPlan) return;
    this.strokeSegments(pen, data.next.length, i => data.next[i].map(j => [this.place(i), this.place(j)]),
                        '#6aa5cd', 1.8);
  },
  draw() {
    const pen = freshPen(this.canvas);
    const grown = this.view.zoom / this.baseView.zoom;
    pen.drawImage(this.base, this.view.x - this.baseView.x * grown, this.view.y - this.baseView.y * grown,
                  this.canvas.clientWidth * grown, this.canvas.clientHeight * grown);
    if (isPlan) this.drawAgents(pen);
    else if (state.paths.length > 0) this.drawRoute(pen, state.paths[0].map(i => this.place(i)));
    if (data.names.length > 80) return;
    data.names.forEach((name, i) => {
      const [x, y] = this.place(i);
      if (typeof name !== 'string') return;
      Object.assign(pen, {strokeStyle: '#f7f7f4', lineWidth: 3}).strokeText(name, x, y - 10);
      label(pen, name, x, y - 10);
    });
  },
  drawRoute(pen, points) {
    line(pen, points, accent, 4);
    disc(pen, points[0], 6, '#222', '#fff');
    disc(pen, points.at(-1), 6, '#fff', '#222');
  },
  // Where an agent is on the screen now; null once it has vanished.
  agentAt(agent) {
    const path = state.paths[agent];
    const times = data.solutions[state.chosen].times[agent];
    const timeOf = i => times ? times[i] : i;
    const last = path.length - 1;
    if (state.time >= timeOf(last)) return data.vanish && state.time > timeOf(last) ? null : this.place(path[last]);
    const i = times ? times.findIndex(time => time > state.time) - 1 : Math.floor(state.time);
    const share = (state.time - timeOf(i)) / (timeOf(i + 1) - timeOf(i));
    const [from, to] = [this.place(path[i]), this.place(path[i + 1])];
    return from.map((value, k) => value + share * (to[k] - value));
  },
  drawAgents(pen) {
    const few = state.paths.length <= 30;
    state.paths.forEach((path, agent) => {
      if (!few && agent !== state.agent) return;
      const {radius, goals} = data.discs[agent];
      pen.globalAlpha = state.agent < 0 || agent === state.agent ? 0.75 : 0.2;
      line(pen, path.map(i => this.place(i)), colourOf(agent), 2);
      for (let i = 0; i < goals.length; i += 2) {
        disc(pen, this.toScreen(goals[i], goals[i + 1]), Math.max(3, radius * this.view.zoom), null, colourOf(agent));
      }
    });
    pen.globalAlpha = 1;
    state.paths.forEach((_, agent) => {
      const at = this.agentAt(agent);
      const radius = data.discs[agent].radius * this.view.zoom;
      if (at) disc(pen, at, radius, colourOf(agent), agent === state.agent ? '#000' : null);
      if (at && radius > 9) Object.assign(pen, {fillStyle: '#fff'}).fillText(agent, at[0], at[1] + 4);
    });
  },
  pick(x, y) {
    const distances = state.paths.map((_, agent) => {
      const at = this.agentAt(agent);
      return at ? Math.hypot(at[0] - x, at[1] - y) - data.discs[agent].radius * this.view.zoom : Infinity;
    });
    const best = nearest(distances.length, i => distances[i]);
    return distances[best] < 6 ? best : -1;
  },
  move(dx, dy, factor = 1, x = 0, y = 0) {
    const {view} = this;
    this.view = {x: x + (view.x - x) * factor + dx, y: y + (view.y - y) * factor + dy, zoom: view.zoom * factor};
    this.draw();
    clearTimeout(this.pending);
    this.pending = setTimeout(() => { this.layOut(); this.draw(); }, 150);
  },
};
)js";

inline constexpr std::string_view page_controls = R"js(
function arrivalOf(agent) {
  return data.solutions[state.chosen].times[agent]?.at(-1) ?? state.paths[agent].length - 1;
}

function describe() {
  const nameOf = i => Array.isArray(data.names[i]) ? `(${data.names[i].join(', ')})` : data.names[i];
  const steps = path => path.map(nameOf).join(' \u203a ');
  if (!isPlan) return state.paths.length > 0 ? steps(state.paths[0]) : '';
  if (state.agent < 0) return `${state.paths.length} agents. Click one to follow it; scroll to zoom.`;
  return `${agentName(state.agent)} arrives at ${arrivalOf(state.agent)}: ${steps(state.paths[state.agent])}`;
}

function setTime(time) {
  $('time').value = state.time = Math.min(time, state.end);
  $('clock').textContent = `${state.time.toFixed(1)} / ${state.end.toFixed(1)}`;
  map.draw();
}

function choose(number) {
  const solution = data.solutions[number];
  Object.assign(state, {chosen: number, paths: solution.paths.map(unpack)});
  $('time').max = state.end = state.paths.reduce((end, _, agent) => Math.max(end, arrivalOf(agent)), 0);
  $('choice').value = number;
  $('number').textContent = `${number + 1} of ${data.solutions.length}`;
  $('cost').textContent = solution.cost.map((value, k) => `${data.objectives[k]} ${value}`).join(' \u00b7 ');
  $('detail').textContent = describe();
  plot.draw();
  setTime(state.time);
}

function play(playing) {
  state.playing = playing;
  $('play').textContent = playing ? 'Pause' : 'Play';
  cancelAnimationFrame(state.frame);
  if (!playing) return;
  if (state.time >= state.end) state.time = 0;
  let last = performance.now();
  const frame = () => {
    const now = performance.now();
    setTime(state.time + (now - last) / 1000 * $('speed').value);
    last = now;
    if (state.time < state.end) state.frame = requestAnimationFrame(frame);
    else play(false);
  };
  state.frame = requestAnimationFrame(frame);
}

function layOut() {
  map.fit();
  for (const part of [map, plot]) { part.layOut(); part.draw(); }
}

const count = data.solutions.length;
$('title').textContent = data.title || 'polypath';
$('summary').textContent = `${count} solution${count === 1 ? '' : 's'}, ${data.status}` +
    `${data.reason && ` (${data.reason})`}, by ${data.algorithm} in ${data.seconds.toFixed(3)} s`;
$('front').hidden = count === 0 || data.objectives.length < 2;
$('player').hidden = !isPlan;
$('choice').max = count - 1;
$('choice').oninput = event => choose(Number(event.target.value));
$('time').oninput = event => { play(false); setTime(Number(event.target.value)); };
$('play').onclick = () => play(!state.playing);
plot.canvas.onclick = event => choose(plot.pick(event.offsetX, event.offsetY));
map.canvas.onpointermove = event => event.buttons === 1 && map.move(event.movementX, event.movementY);
map.canvas.ondblclick = layOut;
map.canvas.onwheel = event => {
  event.preventDefault();
  map.move(0, 0, event.deltaY < 0 ? 1.25 : 0.8, event.offsetX, event.offsetY);
};
map.canvas.onclick = event => {
  if (!isPlan) return;
  state.agent = map.pick(event.offsetX, event.offsetY);
  $('detail').textContent = describe();
  map.draw();
};
onresize = layOut;
$('cost').textContent = '\u00a0';
layOut();
if (count > 0) choose(0);
)js";

}  // namespace polypath::io::detail
