// Makes a slider of the list of screens, and keeps the commands in step with it. The page is whole
// without this.
"use strict";
(() => {
  const byId = (id) => document.getElementById(id);
  const list = byId("commands");
  if (!list) return;

  const timed = (items) =>
    [...items].map((span) => ({ item: span.parentNode, ms: Number(span.textContent) }));
  const screens = timed(document.querySelectorAll("#screens > li > span"));
  const commands = timed(list.querySelectorAll("li > span"));
  const cells = document.querySelectorAll("#glass > svg > use");
  const slider = byId("slider");

  function drawGlass(index) {
    const shapes = [];
    for (const { item } of screens.slice(0, index + 1))
      for (const [, cell, shape] of item.dataset.cells.matchAll(/(\d+):(\d+)/g))
        shapes[cell] = shape;
    cells.forEach((cell, i) => cell.setAttribute("href", `#shape${shapes[i]}`));
  }

  function show(index) {
    const { item, ms } = screens[index];
    const previous = index > 0 ? screens[index - 1].ms : -1;
    slider.value = index;
    byId("back").disabled = index === 0;
    byId("forward").disabled = index === screens.length - 1;
    byId("position").textContent = `Screen ${index + 1} of ${screens.length}, from ${ms} ms`;
    byId("text").replaceChildren(item.querySelector("pre").cloneNode(true));
    drawGlass(index);
    for (const command of commands)
      command.item.classList.toggle("current", command.ms > previous && command.ms <= ms);
  }

  function scrollTo(command) {
    if (command) list.scrollTop = command.item.offsetTop - list.clientHeight / 2;
  }

  function slideTo(index) {
    show(index);
    scrollTo(commands.findLast((command) => command.ms <= screens[index].ms) ?? commands[0]);
  }

  function showAt(ms) {
    show(Math.max(0, screens.findLastIndex((screen) => screen.ms <= ms)));
  }

  slider.addEventListener("input", () => slideTo(slider.valueAsNumber));
  byId("back").addEventListener("click", () => slideTo(slider.valueAsNumber - 1));
  byId("forward").addEventListener("click", () => slideTo(slider.valueAsNumber + 1));
  list.addEventListener("click", (event) => {
    const command = commands.find(({ item }) => item.contains(event.target));
    if (command) showAt(command.ms);
  });
  for (const link of document.querySelectorAll("a[data-ms]"))
    link.addEventListener("click", () => {
      const ms = Number(link.dataset.ms);
      showAt(ms);
      scrollTo(commands.find((command) => command.ms >= ms));
    });

  slider.max = screens.length - 1;
  byId("controls").hidden = screens.length < 2;
  list.classList.add("live");
  slideTo(screens.length - 1);
})();
