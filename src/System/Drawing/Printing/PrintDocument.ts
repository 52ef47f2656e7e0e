import type { PDFDocument, SKRSContext2D } from "@napi-rs/canvas";
import { Component } from "../../ComponentModel/Component.js";
import { defineEvents, raise } from "../../ComponentModel/internal/events/events.js";
import type { Handler } from "../../ComponentModel/Handler.js";
import { InvalidOperationException } from "../../InvalidOperationException.js";
import { File } from "../../IO/File.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Graphics, onSurface } from "../Graphics.js";
import { Rectangle } from "../Rectangle.js";
import { skia } from "../internal/rendering/canvas.js";
import { PageSettings } from "./PageSettings.js";
import { PrinterSettings } from "./PrinterSettings.js";
import { PrintEventArgs } from "./PrintEventArgs.js";
import { PrintPageEventArgs } from "./PrintPageEventArgs.js";

const PRINTER_DPI = 600;
const POINTS_PER_INCH = 72;
/** Stops a handler that never clears HasMorePages before it fills the memory. */
const MOST_PAGES = 100_000;

export interface PrintDocument {
  /** Adds a handler that is called before the first page. */
  add_BeginPrint(handler: Handler<PrintEventArgs>): void;
  /** Removes a BeginPrint handler. */
  remove_BeginPrint(handler: Handler<PrintEventArgs>): void;
  /** Adds a handler that paints a page. */
  add_PrintPage(handler: Handler<PrintPageEventArgs>): void;
  /** Removes a PrintPage handler. */
  remove_PrintPage(handler: Handler<PrintPageEventArgs>): void;
  /** Adds a handler that is called after the last page, also when printing failed. */
  add_EndPrint(handler: Handler<PrintEventArgs>): void;
  /** Removes an EndPrint handler. */
  remove_EndPrint(handler: Handler<PrintEventArgs>): void;
}

/**
 * Prints up to 100,000 pages to a PDF file. It needs the package @napi-rs/canvas.
 *
 * @example
 * ```ts
 * import { Brushes, Font } from "tscorlib/System/Drawing";
 * import { PrintDocument } from "tscorlib/System/Drawing/Printing";
 * import { File } from "tscorlib/System/IO";
 *
 * const report = new PrintDocument();
 * report.DocumentName = "Report";
 * report.add_PrintPage((_sender, e) => e.Graphics.DrawString("Total: 42", new Font("Arial", 12), Brushes.Black, e.MarginBounds));
 * report.Print();
 * console.log(File.Exists("Report.pdf")); // true
 * ```
 */
export class PrintDocument extends Component {
  static override [fullName] = "System.Drawing.Printing.PrintDocument";

  static {
    defineEvents(this, "BeginPrint", "PrintPage", "EndPrint");
  }

  /** The title of the PDF and, by default, the name of its file. */
  DocumentName = "document";
  /** The paper and margins. A change during printing applies from the next page on. */
  DefaultPageSettings: PageSettings = new PageSettings();
  /** The file to write. */
  PrinterSettings: PrinterSettings = new PrinterSettings();
  /** Whether (0, 0) is the corner of the margins, rather than of the sheet. */
  OriginAtMargins = false;

  /** Raises BeginPrint, PrintPage for as long as it sets `HasMorePages`, and EndPrint, and writes the file. */
  Print(): void {
    const start = new PrintEventArgs();
    this.OnBeginPrint(start);
    try {
      const pdf = start.Cancel ? null : this.#render();
      if (pdf) File.WriteAllBytes(outputPathOf(this.PrinterSettings, this.DocumentName), pdf);
    } finally {
      this.OnEndPrint(new PrintEventArgs(start.Cancel));
    }
  }

  /** Raises BeginPrint. */
  protected OnBeginPrint(e: PrintEventArgs): void {
    raise(this, "BeginPrint", e);
  }

  /** Raises PrintPage. */
  protected OnPrintPage(e: PrintPageEventArgs): void {
    raise(this, "PrintPage", e);
  }

  /** Raises EndPrint. */
  protected OnEndPrint(e: PrintEventArgs): void {
    raise(this, "EndPrint", e);
  }

  /** Null when a handler cancelled. */
  #render(): Uint8Array | null {
    const pdf = new (skia().PDFDocument)({ title: this.DocumentName });
    for (let pages = 0; pages < MOST_PAGES; pages++) {
      const { Cancel, HasMorePages } = this.#printPage(pdf);
      if (Cancel) return null;
      if (!HasMorePages) return pdf.close();
    }
    throw new InvalidOperationException(
      `The document goes on past ${MOST_PAGES} pages, which is the limit: is HasMorePages ever false?`,
    );
  }

  #printPage(pdf: PDFDocument): PrintPageEventArgs {
    const settings = this.DefaultPageSettings.Clone();
    const { Bounds, Margins } = settings;
    const inner = Rectangle.FromLTRB(
      Margins.Left,
      Margins.Top,
      Bounds.Width - Margins.Right,
      Bounds.Height - Margins.Bottom,
    );
    const [inchesWide, inchesHigh] = [Bounds.Width / 100, Bounds.Height / 100];
    const context = pdf.beginPage(inchesWide * POINTS_PER_INCH, inchesHigh * POINTS_PER_INCH) as SKRSContext2D;
    context.scale(POINTS_PER_INCH / PRINTER_DPI, POINTS_PER_INCH / PRINTER_DPI);
    if (this.OriginAtMargins) context.translate((inner.X * PRINTER_DPI) / 100, (inner.Y * PRINTER_DPI) / 100);
    const size = { width: inchesWide * PRINTER_DPI, height: inchesHigh * PRINTER_DPI };
    const graphics = Graphics[onSurface]({
      ...size,
      dpiX: PRINTER_DPI,
      dpiY: PRINTER_DPI,
      isPrinter: true,
      open: () => context,
    });
    const page = new PrintPageEventArgs(graphics, inner, Bounds, settings);
    try {
      this.OnPrintPage(page);
    } finally {
      graphics.Dispose(); // The page's memory goes with it.
      pdf.endPage();
    }
    return page;
  }
}

export function outputPathOf({ PrintFileName }: PrinterSettings, documentName: string): string {
  if (PrintFileName !== "") return PrintFileName;
  const name = documentName.replace(/[\p{Cc}<>:"/\\|?*]/gu, "_") || "document";
  let path = `${name}.pdf`;
  for (let number = 2; File.Exists(path); number++) path = `${name} (${number}).pdf`;
  return path;
}
