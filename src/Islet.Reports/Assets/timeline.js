// A window on a year of series, with the controls that move it. Plotly is handed only the points in view, as daily means where the
// window is long, so that a redraw stays quick. A spec's `timeline` has `start` (ms), `pointsPerDay` and `hardestDay`; each trace has a
// packed `y`, which is the mean of a step or, with `atStepEnd`, a level. New data leaves the window where it is.
// With `days`, the traces hold only the days from its first number to before its second, and a server sends others on request.
window.IsletTimeline = class {
  static #DAY_MS = 86400000;
  static #YEAR_DAYS = 365;
  static #LONGEST_DETAILED_DAYS = 45;
  static #DATE = new Intl.DateTimeFormat("en-GB", { day: "numeric", month: "long", timeZone: "UTC" });
  #spec; #from; #days; #changed; #caption; #slider; #spans = new Map();

  constructor(host, changed) {
    this.#changed = changed;
    const bar = document.createElement("div");
    bar.className = "timeline";
    const add = (parent, tag, properties) => parent.appendChild(Object.assign(document.createElement(tag), properties));
    const button = (parent, textContent, onclick, ariaLabel = null) =>
      add(parent, "button", { type: "button", textContent, onclick, ariaLabel });

    this.#caption = add(bar, "output", {});
    button(add(bar, "span", { className: "buttons" }), "Hardest week", () => this.#show(this.#spec.timeline.hardestDay, 7));
    const spans = add(bar, "span", { className: "buttons" });
    for (const [name, days] of [["Day", 1], ["Week", 7], ["Month", 30], ["Year", 365]]) {
      this.#spans.set(days, button(spans, name, () => this.#show(Math.round(this.#from + (this.#days - days) / 2), days)));
    }

    const mover = add(bar, "span", { className: "buttons mover" });
    button(mover, "‹", () => this.#show(this.#from - this.#days, this.#days), "Earlier");
    this.#slider = add(mover, "input", { type: "range", min: 0, ariaLabel: "First day shown" });
    this.#slider.oninput = () => this.#show(this.#slider.valueAsNumber, this.#days);
    button(mover, "›", () => this.#show(this.#from + this.#days, this.#days), "Later");
    host.prepend(bar);
  }

  load(spec) {
    this.#spec = spec;
    this.#from ??= spec.timeline.hardestDay;
    this.#days ??= 7;
  }

  // Follows a zoom by the mouse; a double click shows the year.
  zoomed(change) {
    const day = text => (IsletTimeline.#parse(text) - this.#spec.timeline.start) / IsletTimeline.#DAY_MS;
    if (change["xaxis.autorange"]) {
      this.#show(0, IsletTimeline.#YEAR_DAYS);
    } else if ("xaxis.range[0]" in change) {
      const from = day(change["xaxis.range[0]"]);
      this.#show(from, day(change["xaxis.range[1]"]) - from);
    }
  }

  // The days to ask a server for, with one more at each end; nothing where the spec has just those, or has no server.
  get wantedDays() {
    const { days } = this.#spec.timeline, end = Math.ceil(this.#from + this.#days) + 1;
    const wanted = String([Math.max(Math.floor(this.#from) - 1, 0), Math.min(end, IsletTimeline.#YEAR_DAYS)]);
    return days && String(days) !== wanted ? wanted : undefined;
  }

  view(width) {
    const { start, pointsPerDay, days } = this.#spec.timeline, skipped = (days?.[0] ?? 0) * pointsPerDay;
    const merged = this.#days > IsletTimeline.#LONGEST_DETAILED_DAYS ? pointsPerDay : 1;
    const perDay = pointsPerDay / merged;
    const first = Math.floor(this.#from * perDay), end = Math.ceil((this.#from + this.#days) * perDay);
    const time = days => new Date(start + Math.round(days * IsletTimeline.#DAY_MS)).toISOString().slice(0, 19).replace("T", " ");

    // One more point closes the last step. A level belongs to the end of its step, so it is drawn one point later.
    const data = this.#spec.data.flatMap(({ atStepEnd, y: packed, ...trace }) => {
      const shift = atStepEnd && merged === 1 ? 1 : 0, last = IsletTimeline.#YEAR_DAYS * perDay - 1;
      const pointAt = i => Math.max(0, Math.min(first + i - shift, last));
      const from = pointAt(0) * merged - skipped, to = (pointAt(end - first) + 1) * merged - skipped;
      const values = IsletTimeline.#unpack(packed.bdata, from, to);
      const y = Array.from({ length: end - first + 1 }, (_, i) => IsletTimeline.#mean(values, (pointAt(i) - pointAt(0)) * merged, merged));
      const idle = trace.stackgroup && y.every(value => value === 0);
      return idle ? [] : { ...trace, y, x0: time(first / perDay), dx: IsletTimeline.#DAY_MS / perDay };
    });

    const layout = structuredClone(this.#spec.layout);
    layout.dragmode = matchMedia("(pointer: coarse)").matches ? false : "zoom"; // a finger scrolls the page
    Object.assign(layout.xaxis, {
      range: [time(this.#from), time(this.#from + this.#days)], fixedrange: false, ticks: "outside", nticks: Math.min(width / 45, 13) | 0,
      hoverformat: perDay === 1 ? "%-d %b" : "%-d %b, %H:%M",
      tickformatstops: [
        { dtickrange: [null, 0.9 * IsletTimeline.#DAY_MS], value: "%H:%M\n%-d %b" },
        { dtickrange: [0.9 * IsletTimeline.#DAY_MS, 20 * IsletTimeline.#DAY_MS], value: "%-d %b" },
        { dtickrange: [20 * IsletTimeline.#DAY_MS, null], value: "%b" },
      ],
    });
    this.#describe(perDay);
    return { data, layout };
  }

  #show(from, days) {
    this.#days = Math.min(Math.max(days, Math.min(1, 4 / this.#spec.timeline.pointsPerDay)), IsletTimeline.#YEAR_DAYS);
    this.#from = Math.min(Math.max(from, 0), IsletTimeline.#YEAR_DAYS - this.#days);
    this.#changed();
  }

  #describe(perDay) {
    const date = day => IsletTimeline.#DATE.format(this.#spec.timeline.start + day * IsletTimeline.#DAY_MS);
    const dates = [...new Set([date(this.#from), date(this.#from + this.#days - 1e-6)])].join(" to ");
    const means = { 1: "daily", 24: "hourly" }[perDay] ?? `${1440 / perDay}-minute`;
    this.#caption.textContent = `${dates}, ${means} means`;
    Object.assign(this.#slider, { max: Math.floor(IsletTimeline.#YEAR_DAYS - this.#days), value: this.#from, ariaValueText: dates });
    for (const [days, button] of this.#spans) button.ariaPressed = days === this.#days;
  }

  // Decodes only the values that are asked for: every 16 characters hold 3 of them.
  static #unpack(base64, first, end) {
    const text = atob(base64.slice(16 * Math.floor(first / 3), 16 * Math.ceil(end / 3))), bytes = new Uint8Array(text.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
    return new Float32Array(bytes.buffer).subarray(first % 3);
  }

  static #mean(values, first, count) {
    let sum = 0;
    for (let i = first; i < first + count; i++) sum += values[i];
    return Math.abs(sum) < 1e-6 ? 0 : sum / count;
  }

  // Plotly leaves off the trailing parts of a time that are zero.
  static #parse(text) {
    const [year, month, day, hour = 0, minute = 0] = text.split(/[- :]/).map(Number);
    return Date.UTC(year, month - 1, day, hour, minute);
  }
};
