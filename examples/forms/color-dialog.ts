// A click on the form opens a ColorDialog, and the form takes the colour.
import { Application, ColorDialog, DialogResult, Form } from "tscorlib/System/Windows/Forms";

const form = new Form();
form.Text = "Click to choose a colour";
form.add_Click(() => {
  const dialog = new ColorDialog();
  dialog.Color = form.BackColor;
  if (dialog.ShowDialog() === DialogResult.OK) form.BackColor = dialog.Color;
});
Application.Run(form);
