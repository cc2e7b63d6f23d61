// Draws the damage at a chosen step of a capacity curve, from the data of figures/progression.py.
const data = JSON.parse(document.getElementById("explorer-data").textContent);
const explorer = document.getElementById("explorer");
const [select, slider, readout] = ["select", "input", "output"].map((tag) => explorer.querySelector(tag));
const CHART = { width: 900, height: 210, left: 70, right: 20, top: 10, bottom: 42 };

function add(parent, tag, attributes = {}, text = "") {
  const element = parent.appendChild(document.createElementNS("http://www.w3.org/2000/svg", tag));
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.textContent = text;
  return element;
}

function localised(value, decimals) {
  const digits = { minimumFractionDigits: decimals ?? 0, maximumFractionDigits: decimals ?? 6 };
  return value.toLocaleString(document.documentElement.lang, { ...digits, useGrouping: false });
}

function shaded(grade, light) {
  const channels = data.states[grade][1].match(/\w\w/g).map((hex) => Math.round(light * parseInt(hex, 16)));
  return `rgb(${channels})`;
}

// Returns a function that colours the view by the grade of each subject and of each spot.
function drawView(view) {
  const points = [...view.faces.flatMap((face) => face[3]), ...Object.values(view.grid).flat()];
  const bounds = (axis) => [Math.min, Math.max].map((pick) => points.reduce((a, p) => pick(a, p[axis]), points[0][axis]));
  const [[left, right], [top, bottom]] = [bounds(0), bounds(1)];
  const unit = Math.max(right - left, bottom - top) / 100;
  const viewBox = [left - 3 * unit, top - 3 * unit, right - left + 6 * unit, bottom - top + 6 * unit];
  const svg = add(explorer.querySelector(".views"), "svg", { viewBox, "stroke-width": unit / 8 });
  for (const ends of Object.values(view.grid)) add(svg, "polyline", { points: ends, class: "rule" });
  const polygons = view.faces.map(([subject, kind, , corners]) => {
    const polygon = add(svg, "polygon", { points: corners, class: kind });
    add(polygon, "title", {}, data.subjects[subject]);
    return polygon;
  });
  for (const [name, [, [x, y]]] of Object.entries(view.grid)) {
    add(svg, "circle", { cx: x, cy: y, r: 2.2 * unit, class: "bubble" });
    add(svg, "text", { x, y: y + unit, "font-size": 2.8 * unit }, name);
  }
  const dots = view.spots.map(([cx, cy]) => add(svg, "circle", { cx, cy, r: 0.8 * unit, class: "spot" }));
  return (subjects, spots) => {
    view.faces.forEach(([subject, kind, light], index) => {
      polygons[index].style.color = shaded(subjects[subject] ?? 0, light);
      polygons[index].style.display = kind === "joint" && !subjects[subject] ? "none" : "";
    });
    dots.forEach((dot, index) => {
      dot.style.fill = shaded(spots[index] ?? 0, 1);
      dot.style.display = spots[index] ? "" : "none";
    });
  };
}

// Returns a function that moves the mark to a step.
function drawCurve(run) {
  const holder = explorer.querySelector(".curve");
  holder.replaceChildren();
  const svg = add(holder, "svg", { viewBox: [0, 0, CHART.width, CHART.height], "font-size": 12 });
  const base = CHART.height - CHART.bottom;
  const x = (value) => CHART.left + (value / run.ticks[0].at(-1)) * (CHART.width - CHART.left - CHART.right);
  const y = (value) => base - (value / run.ticks[1].at(-1)) * (base - CHART.top);
  for (const tick of run.ticks[0]) add(svg, "text", { x: x(tick), y: base + 16 }, localised(tick));
  for (const tick of run.ticks[1]) {
    add(svg, "polyline", { points: [x(0), y(tick), CHART.width - CHART.right, y(tick)], class: "faint" });
    add(svg, "text", { x: x(0) - 6, y: y(tick) + 4, class: "end" }, localised(tick));
  }
  for (const [state, target] of Object.entries(run.targets)) {
    add(svg, "polyline", { points: [x(target), base, x(target), CHART.top], class: "rule" });
    add(svg, "text", { transform: `translate(${x(target) + 12} ${base - 18}) rotate(-90)` }, state);
  }
  add(svg, "text", { x: CHART.width / 2, y: CHART.height - 6 }, data.labels[0]);
  add(svg, "text", { transform: `translate(14 ${base / 2}) rotate(-90)` }, data.labels[1]);
  add(svg, "polyline", { points: run.curve.map(([at, shear]) => [x(at), y(shear)]), class: "line" });
  const mark = add(svg, "circle", { r: 5, class: "mark" });
  return (step) => mark.setAttribute("transform", `translate(${x(run.curve[step][0])} ${y(run.curve[step][1])})`);
}

const views = data.views.map(drawView);

function show(run, moveMark) {
  const step = slider.valueAsNumber;
  const [subjects, spots] = [{}, {}];
  for (const [, grade, subject, spot] of run.events.filter((event) => event[0] <= step)) {
    subjects[subject] = Math.max(subjects[subject] ?? 0, grade);
    spots[spot] = Math.max(spots[spot] ?? 0, grade);
  }
  for (const colour of views) colour(subjects, spots);
  moveMark(step);
  readout.value = `${step}: ${localised(run.curve[step][0], 4)} m · ${localised(run.curve[step][1], 0)} kN`;
}

function chooseRun() {
  const run = data.runs[select.selectedIndex];
  const moveMark = drawCurve(run);
  slider.max = run.curve.length - 1;
  slider.value = run.step;
  slider.oninput = () => show(run, moveMark);
  show(run, moveMark);
}

for (const run of data.runs) select.add(new Option(run.name, run.id));
select.selectedIndex = data.first;
select.onchange = chooseRun;
chooseRun();
explorer.hidden = false;
