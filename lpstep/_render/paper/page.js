// Without this script the page shows everything at once.
const words = document.body.dataset;
const sections = [...document.querySelectorAll("main > section")];
const nav = document.body.appendChild(document.createElement("nav"));
let position = 0, stepwise = true;

function button(parent, id, action) {
  const element = parent.appendChild(document.createElement("button"));
  element.className = id;
  element.textContent = words[id];
  element.onclick = () => { action(); show(); };
  return element;
}

function go(by) {
  position = Math.max(0, Math.min(sections.length - 1, position + by));
  scrollTo(0, 0);
}

const back = button(nav, "back", () => go(-1));
const counter = nav.appendChild(document.createElement("span"));
const next = button(nav, "next", () => go(1));
const all = button(nav, "all", () => {
  stepwise = !stepwise;
  iterations.forEach(section => section.classList.toggle("covered", stepwise));
});
const iterations = sections.filter(section => section.dataset.stage);
for (const section of iterations) {
  section.classList.add("covered");
  const toggle = button(section, "uncover", () => section.classList.toggle("covered"));
  section.insertBefore(toggle, section.querySelector(".answer"));
}

// The picture shows the path as far as the reader has come.
function reached() {
  if (!stepwise || position === sections.length - 1) return Infinity;
  const last = sections.slice(0, position + 1).findLast(section => section.dataset.stage);
  if (!last) return -1;
  return Number(last.dataset.stage) + (last === sections[position] && last.classList.contains("covered") ? 0 : 1);
}

function show() {
  sections.forEach((section, k) => section.classList.toggle("later", stepwise && k !== position));
  for (const section of iterations) {
    section.querySelector("button").textContent = section.classList.contains("covered") ? words.uncover : words.cover;
  }
  for (const shape of document.querySelectorAll("aside [data-stage]")) {
    shape.classList.toggle("later", Number(shape.dataset.stage) > reached());
  }
  back.disabled = !stepwise || position === 0;
  next.disabled = !stepwise || position === sections.length - 1;
  counter.textContent = stepwise ? `${position + 1} / ${sections.length}` : "";
  all.textContent = stepwise ? words.all : words.stepwise;
}

addEventListener("keydown", event => {
  const pressed = { ArrowLeft: back, ArrowRight: next }[event.key];
  if (pressed && !event.altKey) pressed.click();
});
show();
