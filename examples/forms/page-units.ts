// The same rectangle, drawn in pixels and then in millimetres.
import { GraphicsUnit, Pens, Size } from "tscorlib/System/Drawing";
import { Application, Form, PaintEventHandler, type PaintEventArgs } from "tscorlib/System/Windows/Forms";

function Form_Paint(_sender: unknown, e: PaintEventArgs): void {
  e.Graphics.DrawRectangle(Pens.Black, 5, 5, 50, 20);
  e.Graphics.PageUnit = GraphicsUnit.Millimeter;
  e.Graphics.TranslateTransform(20, 20);
  e.Graphics.DrawRectangle(Pens.Black, 5, 5, 50, 20);
}

const form = new Form();
form.Text = "Page units";
form.ClientSize = new Size(320, 200);
form.add_Paint(new PaintEventHandler(Form_Paint));
Application.Run(form);
