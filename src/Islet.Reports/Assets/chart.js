// <islet-chart spec="…" height="…"> draws a plotly chart, and draws it again when an attribute or its width changes. So the same markup
// works in a static page and under Blazor, without any interop.
//
// Beside plotly's `data` and `layout`, a spec may hold `minWidth`, below which the chart scrolls sideways, and `timeline` (timeline.js).
// With the attribute `pickable`, a click on a point puts its `customdata` into `value` and raises `change`.
// A timeline asks for days in the same way.
(() => {
  "use strict";

  const PRINT_WIDTH = 680, PRINT_HALF_WIDTH = 326; // A4 less the margins in report.css, and a column of its .pair
  const NARROW_WIDTH = 520;
  const PRINT_HEIGHT = 0.8, LEAST_PRINT_HEIGHT = 180; // lower charts leave smaller gaps at the foot of a page
  const INK = "#1c2530", MUTED = "#56616d", GRID = "#e7eaed", AXIS = "#aab2ba";
  const CONFIG = { displayModeBar: false, showTips: false, typesetMath: false, doubleClick: "autosize", showAxisDragHandles: false };
  let printing = false;

  function template(family, narrow) {
    const size = printing ? 10.5 : narrow ? 11 : 12;
    const axis = {
      automargin: true, fixedrange: true, gridcolor: GRID, linecolor: AXIS, tickcolor: AXIS, zerolinecolor: AXIS, ticklen: 4,
      exponentformat: narrow ? "B" : "none", minexponent: 4, separatethousands: true, hoverformat: ",.4~r",
      title: { standoff: 8, font: { size } },
    };
    return {
      layout: {
        font: { family, size, color: MUTED },
        margin: { l: narrow ? 44 : 64, r: 12, t: 8, b: 22 },
        paper_bgcolor: "rgba(0,0,0,0)", plot_bgcolor: "rgba(0,0,0,0)",
        showlegend: false, dragmode: false, barmode: "relative", bargap: 0.28, hovermode: "closest",
        hoverlabel: { bgcolor: "#fff", bordercolor: AXIS, align: "left", namelength: -1, font: { family, size: 12, color: INK } },
        annotationdefaults: { font: { color: INK } },
        xaxis: { ...axis, showgrid: false, zeroline: false, showline: true, spikethickness: 1, spikecolor: MUTED },
        yaxis: { ...axis, ticklabelstandoff: 4, spikethickness: 1, spikecolor: MUTED },
      },
      data: {
        // A printer draws even the thinnest outline a dot wide, which would hide a small bar.
        bar: [{ marker: { line: { color: "#fff", width: printing ? 0 : 0.25 } } }],
        heatmap: [{ colorbar: { thickness: 10, outlinewidth: 0, ypad: 0, title: { side: "right", font: { size } } } }],
      },
    };
  }

  // Fitting the margins to the labels takes a second drawing, and would make the plot jitter as its data changes. With room for every
  // label, plotly need not measure them either.
  function fixMargins(layout, narrow) {
    layout.margin = { l: narrow ? 52 : 72, r: 24, t: 8, b: 38 };
    for (const axis of [layout.xaxis, layout.yaxis, layout.yaxis2]) {
      if (axis) Object.assign(axis, { automargin: false, exponentformat: "B", tickangle: 0, ticklabeloverflow: "allow" });
    }
  }

  class Chart extends HTMLElement {
    static observedAttributes = ["spec", "height"];
    #plot; #scroller; #spec; #timeline; #width; #queued = false; #listening = false;
    #observer = new ResizeObserver(() => this.clientWidth !== this.#width && this.#queue());

    connectedCallback() {
      this.#observer.observe(this);
      this.#queue();
    }

    disconnectedCallback() {
      this.#observer.disconnect();
      this.#listening = false;
      if (this.#plot) Plotly.purge(this.#plot);
    }

    attributeChangedCallback() {
      this.#spec = undefined;
      this.#queue();
    }

    // Changes that arrive faster than they can be drawn are drawn once.
    #queue() {
      if (this.#queued) return;
      this.#queued = true;
      this.removeAttribute("drawn");
      setTimeout(() => {
        this.#queued = false;
        this.draw();
      });
    }

    draw() {
      this.#width = this.clientWidth;
      if (!this.isConnected || (this.#width === 0 && !printing)) return;
      if (!this.#plot) this.#build();
      if (!this.#spec) this.#read();
      if (this.#timeline?.wantedDays) return this.#tell(this.#timeline.wantedDays);

      const paperWidth = this.closest(".pair") ? PRINT_HALF_WIDTH : PRINT_WIDTH;
      const width = printing ? paperWidth : Math.max(this.#width, this.#spec.minWidth ?? 0);
      const { data, layout } = this.#timeline?.view(width) ?? structuredClone(this.#spec);
      if (this.#timeline) fixMargins(layout, width < NARROW_WIDTH);
      if (width < NARROW_WIDTH && layout.xaxis?.dtick === "M1") layout.xaxis.ticklabelstep = 2;
      const full = Number(this.getAttribute("height"));
      const shrinks = printing && data[0]?.type !== "sankey" && full * PRINT_HEIGHT >= LEAST_PRINT_HEIGHT && !layout.yaxis?.ticktext;
      Object.assign(layout, {
        width, height: shrinks ? full * PRINT_HEIGHT : full, template: template(getComputedStyle(this).fontFamily, width < NARROW_WIDTH),
      });
      const scrolls = this.#scroller.classList.toggle("scrolls", !printing && width > this.#width);
      this.#scroller.tabIndex = scrolls ? 0 : -1; // so that the arrow keys can scroll it
      Plotly.react(this.#plot, data, layout, CONFIG).then(() => this.toggleAttribute("drawn", !this.#queued));
      if (!this.#listening) this.#listen();
    }

    #build() {
      this.#scroller = this.appendChild(document.createElement("div"));
      this.#plot = this.#scroller.appendChild(document.createElement("div"));
      this.#plot.setAttribute("role", "img");
    }

    #read() {
      this.#spec = JSON.parse(this.getAttribute("spec"));
      this.#plot.setAttribute("aria-label", this.getAttribute("label"));
      if (this.#spec.timeline) {
        this.#timeline ??= new IsletTimeline(this, () => this.#queue());
        this.#timeline.load(this.#spec);
      }
    }

    #listen() {
      this.#listening = true;
      this.#plot.on("plotly_relayout", change => this.#timeline?.zoomed(change));
      this.#plot.on("plotly_click", ({ points }) => {
        const picked = points[0]?.customdata;
        if (this.hasAttribute("pickable") && Number.isInteger(picked)) this.#tell(String(picked));
      });
    }

    #tell(value) {
      this.value = value;
      this.dispatchEvent(new Event("change", { bubbles: true }));
    }
  }

  // Paper has another width than the screen, and nobody can unfold a table there.
  let unfolded = [];
  function setPrinting(on) {
    printing = on;
    if (on) unfolded = [...document.querySelectorAll(".islet details:not([open])")];
    for (const details of unfolded) details.open = on;
    for (const chart of document.querySelectorAll("islet-chart")) chart.draw();
    if (on) document.querySelectorAll(".islet .wide > table").forEach(fitToPaper);
  }

  // Nobody can scroll a table on paper either.
  function fitToPaper(table) {
    table.style.width = "min-content";
    const ems = table.offsetWidth / parseFloat(getComputedStyle(table).fontSize);
    table.style.width = "";
    if (ems > 0) table.style.setProperty("--fit", `${0.97 * PRINT_WIDTH / ems}px`);
  }

  addEventListener("beforeprint", () => setPrinting(true));
  addEventListener("afterprint", () => setPrinting(false));
  customElements.define("islet-chart", Chart);
})();
