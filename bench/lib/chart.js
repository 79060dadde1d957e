/** Draws renders a second: one panel a page, one bar an engine. */
import { createEngine } from './gopherview.js';
import { inBench } from './pages.js';
import { figure } from './report.js';

const COLUMNS = 3;
const MARGIN = 20;
const HEADER = 72;
const PANEL_WIDTH = 280;
const LONGEST_BAR = 116;
const ROW_HEIGHT = 19;

/** `microseconds` is by page and then by engine; `sizes` is each page's bytes. */
export function drawChart(microseconds, sizes) {
  const pages = Object.entries(microseconds);
  const panelHeight = Object.keys(pages[0][1]).length * ROW_HEIGHT + 48;

  const panels = pages.map(([page, row], at) => {
    const ranked = Object.entries(row).sort(([, a], [, b]) => a - b);
    const [[, fastest]] = ranked;
    return {
      page,
      kilobytes: Math.round(sizes[page] / 1000),
      x: MARGIN + (at % COLUMNS) * PANEL_WIDTH,
      y: HEADER + Math.floor(at / COLUMNS) * panelHeight,
      bars: ranked.map(([engine, us], rank) => ({
        engine,
        rate: figure(1e6 / us),
        y: 24 + rank * ROW_HEIGHT,
        width: Math.max(1, Math.round((LONGEST_BAR * fastest) / us)),
      })),
    };
  });

  return createEngine({ root: inBench('lib') }).render('chart.tmpl', {
    width: 2 * MARGIN + COLUMNS * PANEL_WIDTH,
    height: HEADER + Math.ceil(pages.length / COLUMNS) * panelHeight,
    panels,
  });
}
