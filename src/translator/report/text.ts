// The report as a compiler would print it.
import { causes } from "./causes.js";
import type { Finding, Report } from "./report.js";

/** How many further places are listed under one message. */
const placesShown = 12;

/** Keeps a source's control characters from acting on the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]|\p{Bidi_Control}/gu, "\ufffd");

const placeOf = ({ file, line, column }: Finding): string => `${file}:${line}:${column}`;

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** The report as text: its findings by cause, and then the share of statements that were translated. */
export function formatReport(report: Report): string {
  return `${formatFindings([...report.gaps, ...report.notes])}${printable(summaryOf(report))}\n`;
}

export function formatFindings(findings: readonly Finding[]): string {
  const sections = Object.entries(causes).flatMap(([cause, { heading, remedy }]) => {
    const own = findings.filter((finding) => finding.cause === cause);
    if (own.length === 0) return [];
    const byMessage = new Map<string, Finding[]>();
    for (const finding of own) {
      const same = byMessage.get(finding.message);
      if (same) same.push(finding);
      else byMessage.set(finding.message, [finding]);
    }
    const entries = [...byMessage.values()].map((same) => entryOf(same, remedy));
    return [`${heading} (${own.length})${remedy && `. ${remedy}`}`, ...entries];
  });
  return printable(sections.map((section) => `${section}\n\n`).join(""));
}

function entryOf(same: readonly Finding[], usualRemedy: string): string {
  const [first, ...others] = same as [Finding, ...Finding[]];
  const lines = [`${placeOf(first)}: ${first.message}`];
  const source = first.source.trimStart();
  if (source !== "") {
    const offset = first.column - first.sourceColumn - (first.source.length - source.length);
    lines.push(`    ${source.trimEnd().replaceAll("\t", " ")}`, `    ${" ".repeat(Math.max(0, offset))}^`);
  }
  if (first.remedy !== usualRemedy) lines.push(`  ${first.remedy}`);
  if (others.length > 0) {
    const rest = others.length > placesShown ? `, and ${others.length - placesShown} more that --json lists` : "";
    lines.push(`  Also at ${others.slice(0, placesShown).map(placeOf).join(", ")}${rest}`);
  }
  return lines.join("\n");
}

function summaryOf({ name, gaps, statements: { total, translated } }: Report): string {
  // Rounded down, so that 100% means all.
  const share = total === 0 ? 100 : Math.floor((1000 * translated) / total) / 10;
  const gapCount = gaps.length === 0 ? "no gaps" : counted(gaps.length, "gap");
  return `${name}: ${gapCount}, and ${translated} of ${counted(total, "statement")} translated (${share}%).`;
}
