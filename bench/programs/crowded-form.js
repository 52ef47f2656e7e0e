// A form with 200 controls, on which a click changes one label.
import { Size } from "tscorlib/System/Drawing";
import { Application, Button, CheckBox, Form, Label, TextBox } from "tscorlib/System/Windows/Forms";

const form = Object.assign(new Form(), { ClientSize: new Size(800, 500) });
const controls = Array.from({ length: 200 }, (_, i) => new [Button, Label, TextBox, CheckBox][i % 4]());
controls.forEach((control, i) =>
  Object.assign(control, { Name: `c${i}`, Text: "0", Parent: form }).SetBounds(
    (i % 10) * 80,
    Math.floor(i / 10) * 25,
    75,
    23,
  ),
);
controls[0].add_Click(() => (controls[1].Text = String(Number(controls[1].Text) + 1)));
Application.Run(form);
